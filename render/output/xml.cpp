#include "render/output/xml.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "render/text/unicode.hpp"

namespace lamina::render {
void XmlText::flush() { text_.append(buffer_.data(), std::exchange(used_, 0)); }

XmlText& XmlText::append_past_buffer(std::string_view markup) {
  flush();
  text_ += markup;
  return *this;
}

/// Integer arithmetic is several times as fast as formatting a double, and numbers are most of SVG.
template <std::int64_t denominator>
void XmlText::append_fixed(double number) {
  constexpr double largest = 1e18;
  const double scaled = std::isfinite(number) ? number * denominator : 0;
  const double size = std::min(std::abs(scaled), largest);
  auto parts = static_cast<std::int64_t>(size);
  parts += size - static_cast<double>(parts) >= 0.5 ? 1 : 0;
  constexpr std::size_t longest = 32;
  if (buffer_.size() - used_ < longest) flush();
  char* end = buffer_.data() + used_;
  if (scaled < 0 && parts != 0) *end++ = '-';
  end = std::to_chars(end, end + 20, parts / denominator).ptr;
  std::int64_t fraction = parts % denominator;
  if (fraction != 0) *end++ = '.';
  for (std::int64_t place = denominator / 10; fraction != 0; place /= 10) {
    *end++ = static_cast<char>('0' + fraction / place);
    fraction %= place;
  }
  used_ = end - buffer_.data();
}

XmlText& XmlText::operator<<(Escaped escaped) {
  const auto is_plain = [](char c) {
    return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"';
  };
  if (std::ranges::all_of(escaped.text, is_plain)) return *this << escaped.text;
  flush();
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
  append_fixed<100>(number);
  return *this;
}

XmlText& XmlText::operator<<(Precise number) {
  append_fixed<100'000'000>(number.value);
  return *this;
}

}  // namespace lamina::render
