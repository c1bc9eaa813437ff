// Appends the pieces of an XML document to a string.
#pragma once

#include <string>
#include <string_view>

namespace lamina::render {

/// Text to be escaped, for content or for an attribute in double quotes. It may be any bytes.
struct Escaped {
  std::string_view text{};
};

/// A number that needs more than the usual two decimals.
struct Precise {
  double value = 0;
};

class XmlText {
 public:
  /// Markup, as it stands.
  XmlText& operator<<(std::string_view markup) {
    text_ += markup;
    return *this;
  }
  XmlText& operator<<(char markup) {
    text_ += markup;
    return *this;
  }
  XmlText& operator<<(Escaped escaped);
  /// With at most two decimals and never an exponent; 0 if it is not finite.
  XmlText& operator<<(double number);
  XmlText& operator<<(Precise number);
  /// Adds ` name="value"`, or nothing if the value is empty.
  XmlText& attribute(std::string_view name, std::string_view value) {
    return value.empty() ? *this : *this << ' ' << name << "=\"" << Escaped{value} << '"';
  }

  std::string take() { return std::move(text_); }

 private:
  std::string text_;
};

}  // namespace lamina::render
