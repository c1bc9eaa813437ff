// Colours, and DOT's ways of naming them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace lamina::render {

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;
  /// Set for the bare names green, gray, grey, maroon and purple, which are darker on the web than
  /// in X11. dot leaves names to the browser, so SVG shows the darker colour.
  bool darker_in_svg = false;

  constexpr bool visible() const { return alpha != 0; }
  friend constexpr bool operator==(Color, Color) = default;
};

constexpr Color black{0, 0, 0};
constexpr Color white{255, 255, 255};
constexpr Color light_grey{211, 211, 211};
constexpr Color transparent{255, 255, 255, 0};

/// Reads a name, `/scheme/name`, `#rgb`, `#rrggbb`, `#rrggbbaa` or `H,S,V[,A]`. A bare name is
/// looked up in `scheme` (x11, svg or a Brewer scheme such as blues9), then in X11 and SVG.
std::optional<Color> parse_color(std::string_view text, std::string_view scheme = {});

/// `#rrggbb`, or `#rrggbbaa` unless the colour is opaque.
std::string to_hex(Color color);

struct WeightedColor {
  Color color{};
  /// This colour's share of the whole, from 0 to 1. Those with none divide what is left.
  std::optional<double> share{};

  friend bool operator==(const WeightedColor&, const WeightedColor&) = default;
};
using ColorList = std::vector<WeightedColor>;

struct ParsedColors {
  ColorList colors{};
  /// The entries that could not be read. `fallback` stands in for them.
  std::vector<std::string> unknown{};
};

/// Reads `colour[;share]:colour[;share]...`. Empty text gives `fallback` alone.
ParsedColors parse_color_list(std::string_view text, std::string_view scheme = {},
                              Color fallback = black);

}  // namespace lamina::render
#pragma GCC visibility pop
