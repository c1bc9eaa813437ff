// What the engine throws for input that it cannot draw.
#pragma once

#include <stdexcept>
#include <string>

#pragma GCC visibility push(default)
namespace lamina {

/// `what()` names the cause, without file or line.
class InputError : public std::runtime_error {
 public:
  InputError(int line, const std::string& cause) : std::runtime_error(cause), line_(line) {}

  /// Counted from 1; 0 if the fault lies in no one line.
  int line() const { return line_; }

 private:
  int line_;
};

}  // namespace lamina
#pragma GCC visibility pop
