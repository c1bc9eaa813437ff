#include "engine/attributes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace lamina::engine {
namespace {

constexpr Range pen_range{0, 1000};

bool apply_style_word(std::string_view word, Style& style) {
  constexpr std::array<std::pair<std::string_view, bool Style::*>, 9> switches{{
      {"invis", &Style::invisible},
      {"invisible", &Style::invisible},
      {"filled", &Style::filled},
      {"rounded", &Style::rounded},
      {"diagonals", &Style::diagonals},
      {"striped", &Style::striped},
      {"wedged", &Style::wedged},
      {"radial", &Style::radial},
      {"tapered", &Style::tapered},
  }};
  for (const auto& [name, member] : switches) {
    if (word == name) return style.*member = true;
  }
  if (word == "solid") {
    style.dash = render::Dash::solid;
  } else if (word == "dashed") {
    style.dash = render::Dash::dashed;
  } else if (word == "dotted") {
    style.dash = render::Dash::dotted;
  } else if (word == "bold") {
    style.pen_width = 2;
  } else if (word == "unfilled") {
    style.filled = false;
  } else {
    return false;
  }
  return true;
}

}  // namespace

const dot::Word* Attributes::find(std::string_view name) const {
  for (const dot::Attribute attribute : all_) {
    if (attribute.name->text == name) return attribute.value;
  }
  return nullptr;
}

std::string_view Attributes::text(std::string_view name) const {
  const dot::Word* value = find(name);
  return value ? std::string_view(value->text) : std::string_view();
}

std::string_view Attributes::short_text(std::string_view name) const {
  constexpr std::size_t longest = 1000;
  const std::string_view value = text(name);
  if (value.size() <= longest) return value;
  warnings_.add(std::string(name) + " " + in_quotes(value) + " is past the limit of " +
                std::to_string(longest) + " bytes and is ignored");
  return {};
}

std::string_view Attributes::first_of(std::initializer_list<std::string_view> names) const {
  return *std::find_if(names.begin(), names.end() - 1, [&](auto name) { return has(name); });
}

double Attributes::clamped(std::string_view name, double value, Range range) const {
  if (value > range.most || value < std::min(range.least, 0.0)) {
    const auto limit = static_cast<long long>(value > range.most ? range.most : range.least);
    warnings_.add(std::string(name) + " " + in_quotes(text(name)) + " is past the limit of " +
                  std::to_string(limit) + ", which is used instead");
  }
  // Products of smaller numbers underflow, and Cairo refuses a scale that it cannot invert.
  constexpr double negligible = 1e-9;
  return std::clamp(std::abs(value) < negligible ? 0 : value, range.least, range.most);
}

std::optional<double> Attributes::number(std::string_view name, Range range) const {
  std::string_view value = text(name);
  if (value.empty()) return std::nullopt;
  if (const auto parsed = take_number(value)) return clamped(name, *parsed, range);
  warnings_.add(std::string(name) + " " + in_quotes(value) + " is not a number and is ignored");
  return std::nullopt;
}

std::optional<int> Attributes::integer(std::string_view name, Range range) const {
  const auto value = number(name, range);
  return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<Size> Attributes::inches(std::string_view name) const {
  const auto x = number(name, inch_range);
  if (!x) return std::nullopt;
  const std::size_t comma = text(name).find(',');
  std::string_view rest = comma == std::string_view::npos ? "" : text(name).substr(comma + 1);
  const double y = clamped(name, take_number(rest).value_or(*x), inch_range);
  return Size{*x * points_per_inch, y * points_per_inch};
}

bool Attributes::flag(std::string_view name, bool fallback) const {
  const std::string_view value = text(name);
  if (value.empty()) return fallback;
  if (const auto parsed = parse_flag(value)) return *parsed;
  warn_unknown(name, value);
  return fallback;
}

std::optional<Side> Attributes::side(std::string_view name, char start, char end) const {
  const std::string_view value = trimmed(text(name));
  if (value.empty()) return std::nullopt;
  const char letter = to_lower(value.front());
  if (letter == start) return Side::start;
  if (letter == end) return Side::end;
  if (letter == 'c' || letter == 'm') return Side::middle;
  warn_unknown(name, value);
  return std::nullopt;
}

std::optional<Side> Attributes::side_across(std::string_view name) const {
  return side(name, 'l', 'r');
}

std::optional<Side> Attributes::side_down(std::string_view name) const {
  return side(name, 't', 'b');
}

render::ColorList Attributes::colors(std::string_view name, render::Color fallback) const {
  if (!has(name)) return {};
  auto parsed = render::parse_color_list(text(name), short_text("colorscheme"), fallback);
  for (const std::string& unknown : parsed.unknown) warn_unknown("color", unknown);
  return std::move(parsed.colors);
}

render::Color Attributes::color(std::string_view name, render::Color fallback) const {
  const render::ColorList list = colors(name, fallback);
  return list.empty() ? fallback : list.front().color;
}

Style Attributes::style() const {
  Style style;
  const std::string lower = lower_case(text("style"));
  const std::vector<std::string_view> words = split(lower, ", \t\n()");
  for (std::size_t i = 0; i < words.size(); ++i) {
    std::string_view argument = i + 1 < words.size() ? words[i + 1] : "";
    if (const auto width = take_number(argument); width && words[i] == "setlinewidth") {
      style.pen_width = clamped("style", *width, pen_range);
      ++i;
    } else if (!apply_style_word(words[i], style)) {
      warn_unknown("style", words[i], "it is ignored");
    }
  }
  style.pen_width = number("penwidth", pen_range).value_or(style.pen_width);
  return style;
}

void Attributes::warn_unknown(std::string_view name, std::string_view value,
                              std::string_view outcome) const {
  warnings_.add("unknown " + std::string(name) + " " + in_quotes(value) + "; " +
                std::string(outcome));
}

}  // namespace lamina::engine
