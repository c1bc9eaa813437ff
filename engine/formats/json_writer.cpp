#include "engine/formats/json_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace lamina::engine {

void append_number(std::string& out, double value, int decimals) {
  long long unit = 1;
  for (int i = 0; i < decimals; ++i) unit *= 10;
  std::array<char, 32> digits{};
  const auto append = [&](auto number) {
    out.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
  };
  // Integers print several times faster than doubles, so those are kept for what does not fit.
  const double scaled = std::abs(value) * static_cast<double>(unit);
  if (!(scaled < 1e18)) return append(std::isfinite(value) ? value : 0.0);
  const long long units = std::llround(scaled);
  if (value < 0 && units != 0) out += '-';
  append(units / unit);
  long long fraction = units % unit;
  if (fraction != 0) out += '.';
  while (fraction != 0) {
    unit /= 10;
    out += static_cast<char>('0' + fraction / unit);
    fraction %= unit;
  }
}

void JsonWriter::new_line() {
  out_ += '\n';
  out_.append(2 * levels_.size(), ' ');
}

void JsonWriter::begin_value() {
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  if (!std::exchange(levels_.back().empty, false)) out_ += ',';
  if (levels_.back().spread == Spread::line_each) new_line();
}

JsonWriter& JsonWriter::open(char bracket, Spread spread) {
  begin_value();
  out_ += bracket;
  levels_.push_back({bracket == '{' ? '}' : ']', spread});
  return *this;
}

JsonWriter& JsonWriter::close() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (level.spread == Spread::line_each && !level.empty) new_line();
  out_ += level.closer;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  out_ += ':';
  if (levels_.back().spread == Spread::line_each) out_ += ' ';
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
  const auto special = [](unsigned char c) { return c < ' ' || c == '"' || c == '\\'; };
  begin_value();
  out_ += '"';
  while (true) {
    const std::size_t plain = std::ranges::find_if(text, special) - text.begin();
    out_ += text.substr(0, plain);
    if (plain == text.size()) break;
    const char c = text[plain];
    out_ += '\\';
    if (c == '\n' || c >= ' ') {
      out_ += c == '\n' ? 'n' : c;
    } else {
      out_.append(c < 16 ? "u000" : "u001").push_back("0123456789abcdef"[c % 16]);
    }
    text.remove_prefix(plain + 1);
  }
  out_ += '"';
  return *this;
}

JsonWriter& JsonWriter::number(double value, int decimals) {
  begin_value();
  append_number(out_, value, decimals);
  return *this;
}

JsonWriter& JsonWriter::boolean(bool value) {
  begin_value();
  out_ += value ? "true" : "false";
  return *this;
}

}  // namespace lamina::engine
