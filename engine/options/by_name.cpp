#include <stdexcept>

#include "engine/options/table.hpp"
#include "engine/text.hpp"

namespace lamina::engine {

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
