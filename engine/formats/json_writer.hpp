// Writes JSON straight into a string: a tree of values would cost more than the layout.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lamina::engine {

/// With at most `decimals` places, up to 9, and no trailing zeros.
void append_number(std::string& out, double value, int decimals = 2);

class JsonWriter {
 public:
  enum class Spread { one_line, line_each };

  /// `bracket` is '{' or '['.
  JsonWriter& open(char bracket, Spread spread = Spread::one_line);
  JsonWriter& close();
  JsonWriter& key(std::string_view name);
  JsonWriter& string(std::string_view text);
  JsonWriter& number(double value, int decimals = 2);
  JsonWriter& boolean(bool value);

  std::string finish() { return std::move(out_ += '\n'); }

 private:
  struct Level {
    char closer = '}';
    Spread spread = Spread::one_line;
    bool empty = true;
  };

  void begin_value();
  void new_line();

  std::string out_;
  std::vector<Level> levels_;
  bool after_key_ = false;
};

inline constexpr auto line_each = JsonWriter::Spread::line_each;

}  // namespace lamina::engine
