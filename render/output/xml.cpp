#include "render/output/xml.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "render/text/unicode.hpp"

namespace lamina::render {
namespace {

/// Integer arithmetic is several times as fast as formatting a double, and numbers are most of SVG.
template <std::int64_t denominator>
void append_fixed(std::string& text, double number) {
  constexpr double largest = 1e18;
  const double scaled = std::isfinite(number) ? number * denominator : 0;
  const auto parts = std::llround(std::min(std::abs(scaled), largest));
  std::array<char, 32> digits;
  char* end = digits.data();
  if (scaled < 0 && parts != 0) *end++ = '-';
  end = std::to_chars(end, digits.data() + 21, parts / denominator).ptr;
  std::int64_t fraction = parts % denominator;
  if (fraction != 0) *end++ = '.';
  for (std::int64_t place = denominator / 10; fraction != 0; place /= 10) {
    *end++ = static_cast<char>('0' + fraction / place);
    fraction %= place;
  }
  text.append(digits.data(), end - digits.data());
}

}  // namespace

XmlText& XmlText::operator<<(Escaped escaped) {
  while (!escaped.text.empty()) {
    const char32_t character = take_character(escaped.text);
    switch (character) {
      case '&': text_ += "&amp;"; break;
      case '<': text_ += "&lt;"; break;
      case '>': text_ += "&gt;"; break;
      case '"': text_ += "&quot;"; break;
      case '\n': text_ += "&#10;"; break;
      case '\r': text_ += "&#13;"; break;
      case '\t': text_ += "&#9;"; break;
      default:
        // XML has no way to write the other control characters.
        if (character >= ' ') append_character(text_, character);
    }
  }
  return *this;
}

XmlText& XmlText::operator<<(double number) {
  append_fixed<100>(text_, number);
  return *this;
}

XmlText& XmlText::operator<<(Precise number) {
  append_fixed<100'000'000>(text_, number.value);
  return *this;
}

}  // namespace lamina::render
