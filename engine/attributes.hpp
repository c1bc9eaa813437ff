// Typed access to the attribute strings of one object. An empty value counts as none; one that
// makes no sense gives a warning that names it, and counts as none too.
#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>

#include "engine/dot/document.hpp"
#include "engine/geometry.hpp"
#include "engine/text.hpp"
#include "engine/warnings.hpp"
#include "render/color/color.hpp"
#include "render/scene.hpp"

namespace lamina::engine {

/// A number outside it is brought inside. That is silent only from zero up to `least`, since
/// `width=0` is the usual way to ask for as little as possible.
struct Range {
  double least = 0;
  double most = 0;
};

inline constexpr Range inch_range{0, 10'000};
inline constexpr Range point_range{0, 65'535};
inline constexpr Range angle_range{-36'000, 36'000};
inline constexpr Range font_size_range{1, 10'000};

/// The words of a `style` attribute.
struct Style {
  render::Dash dash = render::Dash::solid;
  double pen_width = 1;
  bool invisible = false;
  bool filled = false;
  bool rounded = false;
  bool diagonals = false;
  bool striped = false;
  bool wedged = false;
  bool radial = false;
  bool tapered = false;
};

class Attributes {
 public:
  Attributes(std::span<const dot::Attribute> all, Warnings& warnings)
      : all_(all), warnings_(warnings) {}

  std::span<const dot::Attribute> all() const { return all_; }

  /// The value as written, even if empty; null if there is none.
  const dot::Word* find(std::string_view name) const;
  std::string_view text(std::string_view name) const;
  /// For a value that is copied to every line or element of a label, such as the name of a font.
  /// One of over 1,000 bytes gives a warning and counts as none.
  std::string_view short_text(std::string_view name) const;
  bool has(std::string_view name) const { return !text(name).empty(); }
  /// The first of several synonyms that has a value, or else the last.
  std::string_view first_of(std::initializer_list<std::string_view> names) const;

  /// As in Graphviz, whatever follows the number is ignored.
  std::optional<double> number(std::string_view name, Range range) const;
  std::optional<int> integer(std::string_view name, Range range) const;
  /// "x,y" or one number for both, in inches; the result is in points.
  std::optional<Size> inches(std::string_view name) const;
  bool flag(std::string_view name, bool fallback = false) const;

  template <class Value>
  struct Choice {
    std::string_view name;
    Value value;
  };

  /// Names match in any case.
  template <class Value>
  std::optional<Value> choice(std::string_view name,
                              std::initializer_list<Choice<Value>> choices) const {
    const std::string_view value = trimmed(text(name));
    if (value.empty()) return std::nullopt;
    for (const Choice<Value>& known : choices) {
      if (same_ignoring_case(value, known.name)) return known.value;
    }
    warn_unknown(name, value);
    return std::nullopt;
  }

  /// Left, centre or right, and top, centre or bottom, by the first letter.
  std::optional<Side> side_across(std::string_view name) const;
  std::optional<Side> side_down(std::string_view name) const;

  /// Empty if there is no value. `fallback` stands in for each colour that is unknown.
  render::ColorList colors(std::string_view name, render::Color fallback) const;
  render::Color color(std::string_view name, render::Color fallback) const;

  /// With `penwidth` applied.
  Style style() const;

  void warn_unknown(std::string_view name, std::string_view value,
                    std::string_view outcome = "the default is used") const;

 private:
  double clamped(std::string_view name, double value, Range range) const;
  std::optional<Side> side(std::string_view name, char start, char end) const;

  std::span<const dot::Attribute> all_;
  Warnings& warnings_;
};

}  // namespace lamina::engine
