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
