#include "render/color/color.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "render/color/palettes.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

constexpr std::size_t digits_per_color = 6;

/// Reads rgb, rgba, rrggbb or rrggbbaa.
std::optional<Color> from_hex(std::string_view digits) {
  const std::size_t size = digits.size();
  if (size != 3 && size != 4 && size != 6 && size != 8) return std::nullopt;
  const std::size_t step = size <= 4 ? 1 : 2;
  std::array<std::uint8_t, 4> channels{0, 0, 0, 255};
  for (std::size_t i = 0; i * step < size; ++i) {
    const char* first = digits.data() + i * step;
    if (std::from_chars(first, first + step, channels[i], 16).ptr != first + step) return {};
    if (step == 1) channels[i] *= 0x11;
  }
  return Color{channels[0], channels[1], channels[2], channels[3]};
}

std::uint8_t to_byte(double level) { return static_cast<std::uint8_t>(std::lround(level * 255)); }

std::optional<Color> from_hsv(std::string_view text) {
  const std::vector<std::string_view> words = split(text, ", \t");
  if (words.size() != 3 && words.size() != 4) return std::nullopt;
  std::array<double, 4> hsva{0, 0, 0, 1};
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::optional<double> number = to_number(words[i]);
    if (!number) return std::nullopt;
    hsva[i] = std::clamp(*number, 0.0, 1.0);
  }
  // Each channel follows the same trapezoid round the hue circle, from its own starting sixth.
  const auto channel = [&](double start) {
    const double sixth = std::fmod(start + hsva[0] * 6, 6);
    return to_byte(hsva[2] * (1 - hsva[1] * std::clamp(std::min(sixth, 4 - sixth), 0.0, 1.0)));
  };
  return Color{channel(5), channel(3), channel(1), to_byte(hsva[3])};
}

class Palettes {
 public:
  explicit Palettes(std::string_view table) {
    for (const std::string_view entry : split(table, " ")) {
      const std::size_t colon = entry.find(':');
      digits_.emplace(entry.substr(0, colon), entry.substr(colon + 1));
    }
  }

  std::optional<Color> find(std::string_view name, std::size_t index = 0) const {
    const auto entry = digits_.find(name);
    if (entry == digits_.end() || index >= entry->second.size() / digits_per_color) return {};
    return from_hex(entry->second.substr(index * digits_per_color, digits_per_color));
  }

 private:
  std::unordered_map<std::string_view, std::string_view> digits_;
};

std::optional<std::size_t> to_index(std::string_view digits) {
  std::size_t index = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, index);
  if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
  return index;
}

std::optional<Color> x11_color(std::string_view name) {
  static const Palettes x11(x11_palettes);
  const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
  if (stem == name) return x11.find(name);
  const std::optional<std::size_t> shade = to_index(name.substr(stem.size()));
  if (!shade) return std::nullopt;
  if (stem != "gray" && stem != "grey") return *shade > 0 ? x11.find(stem, *shade) : std::nullopt;
  if (*shade > 100) return std::nullopt;
  // X11 rounds the halves at 50 and 90 per cent down, and the others up.
  const auto level =
      static_cast<std::uint8_t>((*shade * 255 + (*shade == 50 || *shade == 90 ? 0 : 50)) / 100);
  return Color{level, level, level};
}

std::optional<Color> svg_color(std::string_view name) {
  static const Palettes svg(svg_palettes);
  return svg.find(name);
}

std::optional<Color> brewer_color(std::string_view scheme, std::string_view name) {
  const std::optional<std::size_t> number = to_index(name);
  if (!number || *number == 0) return std::nullopt;
  static const Palettes graded(brewer_graded_palettes);
  static const Palettes qualitative(brewer_qualitative_palettes);
  if (const auto color = graded.find(scheme, *number - 1)) return color;
  // A family's name may itself end in a digit: set312 is set3 with twelve colours.
  for (std::size_t digits = 1; digits <= 2 && digits < scheme.size(); ++digits) {
    const std::string_view family = scheme.substr(0, scheme.size() - digits);
    const std::size_t size = to_index(scheme.substr(family.size())).value_or(0);
    if (*number <= size && qualitative.find(family, size - 1)) {
      return qualitative.find(family, *number - 1);
    }
  }
  return std::nullopt;
}

std::optional<Color> from_name(std::string_view name, std::string_view scheme) {
  if (name == "transparent" || name == "none" || name == "invis") return transparent;
  if (const auto color = scheme == "svg" ? svg_color(name) : brewer_color(scheme, name)) {
    return color;
  }
  if (const auto color = x11_color(name)) return color;
  if (const auto color = svg_color(name)) return color;
  // Not DOT, but people do leave the # out.
  return name.size() == digits_per_color ? from_hex(name) : std::nullopt;
}

/// The names to which X11 and SVG give different values.
constexpr std::array<std::string_view, 5> disputed_names{"gray", "green", "grey", "maroon",
                                                         "purple"};

}  // namespace

Color in_svg(Color color) {
  if (!std::exchange(color.darker_in_svg, false)) return color;
  const std::uint8_t alpha = std::exchange(color.alpha, 255);
  for (const std::string_view name : disputed_names) {
    if (x11_color(name) == color) color = svg_color(name).value_or(color);
  }
  color.alpha = alpha;
  return color;
}

std::optional<Color> parse_color(std::string_view text, std::string_view scheme) {
  if (const std::string_view bare = trim(text);
      bare.starts_with('.') || (!bare.empty() && is_digit(bare.front()))) {
    if (const auto color = from_hsv(bare)) return color;
  }
  std::string compact = lower_case(trim(text));
  std::erase(compact, ' ');
  std::string_view name = compact;
  if (take(name, "#")) return from_hex(name);
  if (take(name, "/")) {
    const std::size_t slash = name.find('/');
    if (slash == std::string_view::npos) return from_name(name, "x11");
    if (slash > 0) scheme = name.substr(0, slash);
    name.remove_prefix(slash + 1);
  }
  std::optional<Color> color = from_name(name, lower_case(scheme));
  if (color && std::ranges::count(disputed_names, compact) > 0) {
    color->darker_in_svg = color == x11_color(name);
  }
  return color;
}

std::string to_hex(Color color) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex = "#";
  for (const std::uint8_t channel : {color.red, color.green, color.blue, color.alpha}) {
    hex += digits[channel / 16];
    hex += digits[channel % 16];
  }
  if (color.alpha == 255) hex.resize(1 + digits_per_color);
  return hex;
}

ParsedColors parse_color_list(std::string_view text, std::string_view scheme, Color fallback) {
  ParsedColors parsed;
  text = trim(text);
  for (std::size_t start = 0; start <= text.size();) {
    const std::string_view entry = text.substr(start, text.find(':', start) - start);
    start += entry.size() + 1;
    const std::size_t semicolon = entry.find(';');
    const std::string_view name = trim(entry.substr(0, semicolon));
    const std::optional<Color> color = name.empty() ? fallback : parse_color(name, scheme);
    const std::string_view weight =
        semicolon == std::string_view::npos ? "" : trim(entry.substr(semicolon + 1));
    std::optional<double> share = to_number(weight);
    if (share && *share < 0) share.reset();
    if (share) share = std::min(*share, 1.0);
    if (!color || (!weight.empty() && !share)) parsed.unknown.emplace_back(color ? entry : name);
    parsed.colors.push_back({color.value_or(fallback), share});
  }
  return parsed;
}

}  // namespace lamina::render
