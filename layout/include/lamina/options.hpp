// How a graph is to be laid out.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace lamina {

/// The way that edges point.
enum class Direction { down, up, right, left };

enum class Routing {
  spline,      ///< Smooth curves round the nodes.
  polyline,    ///< Straight pieces round the nodes.
  orthogonal,  ///< Horizontal and vertical pieces, each on a track of its own.
  line,        ///< One straight line, whatever is in the way.
  curved,      ///< One shallow arc, whatever is in the way.
  omitted      ///< No curves.
};

/// How much work is spent on improving a drawing. It is counted in steps, never in time.
enum class Effort { fast, normal, best };

enum class Phase { cycles, layering, ordering, placement, routing };

std::string_view name_of(Phase phase);

struct Strategy {
  std::string_view name;
  std::string_view summary;
};

/// The strategies that Options can name for a phase, "auto" first. Routing has none.
std::vector<Strategy> strategies(Phase phase);

/// Throws std::invalid_argument, listing the right names, unless the phase has this strategy.
void require_strategy(Phase phase, std::string_view name);

struct Options {
  int width = 0;  ///< The most nodes in one layer; 0 for no bound.
  Direction direction = Direction::down;
  Routing routing = Routing::spline;
  double node_gap = 18;       ///< Between neighbours in a layer.
  double layer_gap = 36;      ///< Between layers.
  bool equal_layers = false;  ///< Space the layers' centres evenly.
  /// Lay out unconnected parts separately, and pack them this far apart.
  std::optional<double> pack{};

  std::string cycles = "auto";
  std::string layering = "auto";
  std::string ordering = "auto";
  std::string placement = "auto";

  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  int threads = 1;  ///< 0 for one a core. The result does not depend on it.
  /// Seconds after which nothing more is improved. The drawing is still valid.
  std::optional<double> time_limit{};
  std::stop_token stop{};                 ///< Ends the improving in the same way, from any thread.
  std::function<void(Phase)> on_phase{};  ///< Called on the caller's thread as a phase begins.
};

}  // namespace lamina
