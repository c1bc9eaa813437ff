#include "engine/options/setting.hpp"

#include <algorithm>
#include <stdexcept>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

void apply_attribute(Choices& choices, const OptionRow& row, std::string_view text,
                     std::span<const Setting> settings) {
  switch (row.info.use) {
    case OptionUse::caller_only: throw std::invalid_argument("only the caller can set that");
    case OptionUse::single: return row.set(choices, text);
    case OptionUse::repeated:
      if (std::ranges::count(settings, row.info.name, &Setting::name) > 0) return;
      for (const std::string_view item : split(text, ",")) row.set(choices, item);
  }
}

}  // namespace

void OptionRow::set(Choices& choices, std::string_view text) const {
  const OptionValue value{info.name, info.value, trimmed(text)};
  if (is_for_layout()) {
    std::get<SetLayout>(setter)(choices.layout, value);
  } else {
    std::get<SetReading>(setter)(choices, value);
  }
}

const OptionRow& option_named(std::string_view name) {
  for (const OptionRow& row : option_table()) {
    if (row.info.name == name) return row;
  }
  throw std::invalid_argument("there is no option " + in_quotes(name));
}

void apply_own_options(Choices& choices, const Attributes& root, std::span<const Setting> settings,
                       Warnings& warnings) {
  constexpr std::string_view prefix = "lamina_";
  for (const dot::Attribute attribute : root.all()) {
    if (!attribute.name->text.starts_with(prefix) || attribute.value->text.empty()) continue;
    std::string name = attribute.name->text.substr(prefix.size());
    std::ranges::replace(name, '_', '-');
    try {
      apply_attribute(choices, option_named(name), attribute.value->text, settings);
    } catch (const std::invalid_argument& error) {
      warnings.add(in_quotes(attribute.name->text) + " is ignored: " + error.what());
    }
  }
  for (const Setting& setting : settings) option_named(setting.name).set(choices, setting.value);
}

}  // namespace lamina::engine

namespace lamina {

std::vector<OptionInfo> known_options() {
  std::vector<OptionInfo> known;
  for (const engine::OptionRow& row : engine::option_table()) known.push_back(row.info);
  return known;
}

void require_option(std::string_view name, std::string_view value) {
  engine::Choices trial;
  engine::option_named(name).set(trial, value);
}

void set_option(Options& options, std::string_view name, std::string_view value) {
  const engine::OptionRow& row = engine::option_named(name);
  if (!row.is_for_layout()) {
    throw std::invalid_argument(std::string(name) + " applies only while DOT is read");
  }
  engine::Choices choices{options};
  row.set(choices, value);
  options = std::move(choices.layout);
}

}  // namespace lamina
