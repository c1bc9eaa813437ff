// lamina's own options. A row of the table gives an option its flag, its `lamina_` attribute, its
// name in the C API, its line in --help and the manual page, and its completion in the shell.
#pragma once

#include <span>
#include <string_view>
#include <variant>

#include "engine/abridge/abridgement.hpp"
#include "engine/options/value.hpp"
#include "lamina/engine.hpp"

namespace lamina::engine {

/// What the options ask of one graph. An option that the layout does not read, since it acts while
/// the graph is read, has its field here and not in a public struct.
struct Choices {
  Options layout{};
  Abridgement abridgement{};
  bool cluster_directions = false;  ///< Whether `rankdir` counts on a cluster.
};

struct OptionRow {
  using SetLayout = void (*)(Options& to, OptionValue value);
  using SetReading = void (*)(Choices& to, OptionValue value);

  OptionInfo info;
  std::variant<SetLayout, SetReading> setter;

  bool is_for_layout() const { return std::holds_alternative<SetLayout>(setter); }
  /// Throws std::invalid_argument for a wrong value.
  void set(Choices& choices, std::string_view text) const;
};

std::span<const OptionRow> option_table();

/// Throws std::invalid_argument if there is none.
const OptionRow& option_named(std::string_view name);

}  // namespace lamina::engine
