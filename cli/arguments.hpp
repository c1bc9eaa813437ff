// The command line. It is read by hand because it must be dot's, in which a value may touch its
// flag and the n-th -o belongs to the n-th -T.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/compare.hpp"
#include "lamina/engine.hpp"

namespace lamina::cli {

/// The name of standard input, and of standard output.
inline constexpr std::string_view standard_stream = "-";

/// What the program was called. Through a link named `dot` it follows dot's habits, not its own.
enum class Manner { lamina, dot };

/// `program` is the path by which it was started.
Manner manner_of(std::string_view program);

struct Target {
  std::string format{};
  std::string suffix{};               ///< What -O adds to the input's name.
  std::optional<std::string> path{};  ///< Absent under -O.
};

struct Arguments {
  enum class Action { draw, help, version, short_version, nothing };
  struct Diff {
    std::optional<int> depth{};
    bool exit_code = false;
  };

  Action action = Action::draw;
  Manner manner = Manner::lamina;
  std::vector<std::string> inputs{};
  std::vector<Target> targets{};
  ReadOptions reading{};
  WriteOptions writing{};
  std::optional<ComparisonOptions> comparison{};  ///< Under `lamina compare`.
  std::optional<Diff> diff{};                     ///< Under `lamina diff`.
  std::optional<std::string> like{};              ///< The file of an earlier drawing.
  bool quiet = false;
  std::vector<std::string> warnings{};
};

/// `words` is without the program's name. There is always at least one input and one target.
/// Throws std::invalid_argument for wrong usage.
Arguments parse_arguments(std::span<const char* const> words, Manner manner = Manner::lamina);

/// The option of the table that has this name, if any.
std::optional<OptionInfo> find_option(std::string_view name);

/// In lower case and without its dot. Empty if there is none.
std::string extension_of(std::string_view path);

std::string help_text();

}  // namespace lamina::cli
