// The text that was given for an option, and the ways to read it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "lamina/options.hpp"

namespace lamina::engine {

/// Each function throws std::invalid_argument, as "NAME must be WANTED, not 'TEXT'", for text that
/// it cannot read. No number may be negative.
struct OptionValue {
  std::string_view option;
  std::string_view form;  ///< The value as --help shows it.
  std::string_view text;

  std::uint64_t whole(std::uint64_t most, std::string_view wanted) const;
  double number(std::string_view wanted) const;
  double positive(std::string_view wanted) const;
  /// Two positive numbers with `separator` between them, as in 16:9 or 800x600.
  lamina::Size pair(char separator, std::string_view wanted) const;
  /// WIDTH:HEIGHT, or their ratio.
  double ratio() const;
  /// For a switch: true or false, or DOT's other words for them.
  bool is_on() const;
  std::string strategy(Phase phase) const;

  /// For a form such as "fast|normal|best", which names the enumerators in their order.
  template <class Enum>
  Enum choice() const {
    return static_cast<Enum>(index_in_form());
  }

  [[noreturn]] void reject(std::string_view wanted) const;

 private:
  int index_in_form() const;
};

}  // namespace lamina::engine
