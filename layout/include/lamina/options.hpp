// How a graph is to be laid out.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/graph.hpp"

#pragma GCC visibility push(default)
namespace lamina {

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

/// How clusters get their layers.
enum class ClusterLayers {
  few,  ///< With all other nodes, but in few layers each.
  /// Each by its own edges alone, as in dot. An edge that enters or leaves one may then fall short
  /// of its `min_length`, or point backwards.
  own,
  any  ///< As if there were no clusters, as with dot's `newrank`.
};

/// Where a node goes that is pulled up and down alike: to the emptiest layer that it can, or the
/// first or last. Those two also take all nodes that no edge enters, or leaves.
enum class Balance { even, first, last };

/// How closely the arrangement of Graphviz's dot is kept, where we would choose another.
enum class Fidelity {
  off,    ///< Unconnected parts stand in written order, whatever the direction.
  loose,  ///< They stand as in dot: from the bottom up, if the flow is sideways.
  strict  ///< Also the top of each cycle, the order within clusters, and any order without
          ///< crossings.
};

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

/// The ways to make a drawing fit. See docs/fitting.md.
struct Means {
  bool pack = false;    ///< Lay out unconnected parts separately, and pack them.
  bool stack = false;   ///< Put the leaves and small subtrees of a fan in a block, on a spine.
  bool narrow = false;  ///< Press the nodes together, and spread full layers over several.
  bool fold = false;    ///< Cut a long drawing into columns.

  friend bool operator==(Means, Means) = default;
};

struct Options {
  int width = 0;  ///< The most nodes in one layer; 0 for no bound.
  Direction direction = Direction::down;
  Routing routing = Routing::spline;
  double node_gap = 18;       ///< Between neighbours in a layer.
  double layer_gap = 36;      ///< Between layers.
  bool equal_layers = false;  ///< Space the layers' centres evenly.
  /// Lay out unconnected parts separately, and pack them this far apart.
  std::optional<double> pack{};
  /// The most points across the flow. If the drawing cannot be made to fit, the narrowest one
  /// found comes with a warning.
  std::optional<double> max_width{};
  /// The width over the height to come near. `fit` takes its place.
  std::optional<double> aspect{};

  std::string cycles = "auto";
  std::string layering = "auto";
  std::string ordering = "auto";
  std::string placement = "auto";

  /// Replaces the cycles and layering phases: returns each node's layer, from 0. Edges may point
  /// either way, but must keep their `min_length`; rank sets and `width` must hold.
  std::function<std::vector<int>(const Graph& graph)> custom_layering{};
  /// Replaces the ordering strategy: returns every node once. Each layer follows that order, as far
  /// as clusters and flat edges allow. With either function, parts are not packed.
  std::function<std::vector<NodeId>(const Graph& graph, const std::vector<int>& layers)>
      custom_ordering{};

  /// The most dummy vertices: one for each layer, title or arc that an edge has to pass, and two
  /// for each layer of a cluster. They take about 170 bytes each, and a small graph can need very
  /// many.
  std::int64_t dummy_limit = 50'000'000;

  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  int threads = 1;  ///< 0 for one a core. The result does not depend on it.
  /// Seconds after which nothing more is improved. The drawing is still valid.
  std::optional<double> time_limit{};
  std::stop_token stop{};                 ///< Ends the improving in the same way, from any thread.
  std::function<void(Phase)> on_phase{};  ///< Called on the caller's thread as a phase begins.

  /// The box to fit at the largest scale. Nothing is scaled: a drawing that fits is left alone, and
  /// one that cannot comes with a warning and its Figures::scale.
  std::optional<Size> fit{};
  /// Those that `fit`, `aspect` and `max_width` may use.
  Means means{.pack = true, .stack = true, .narrow = true, .fold = true};

  // The next two apply to the layering "auto" without a `width`.
  ClusterLayers cluster_layers = ClusterLayers::few;
  Balance balance = Balance::even;
  Fidelity fidelity = Fidelity::off;
};

}  // namespace lamina
#pragma GCC visibility pop
