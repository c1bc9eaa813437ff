// Appends the pieces of an XML document to a string.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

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
    if (markup.size() > buffer_.size() - used_) return append_past_buffer(markup);
    std::copy_n(markup.data(), markup.size(), buffer_.data() + used_);
    used_ += markup.size();
    return *this;
  }
  XmlText& operator<<(char markup) {
    if (used_ == buffer_.size()) flush();
    buffer_[used_++] = markup;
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

  void reserve(std::size_t bytes) { text_.reserve(bytes); }
  std::string take() {
    flush();
    return std::move(text_);
  }

 private:
  void flush();
  XmlText& append_past_buffer(std::string_view markup);
  template <std::int64_t denominator>
  void append_fixed(double number);

  std::string text_;
  std::array<char, 4096> buffer_{};  ///< Most pieces are a few bytes, and appending each is slow.
  std::size_t used_ = 0;
};

}  // namespace lamina::render
