#include "layout/routing/routing.hpp"

#include <algorithm>

#include "layout/model/outline.hpp"
#include "layout/routing/edges.hpp"
#include "layout/routing/gaps.hpp"
#include "layout/routing/orthogonal.hpp"
#include "layout/routing/texts.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

class Router {
 public:
  Router(const Graph& graph, const RowPlan& plan, XCoordinates x, const Options& options,
         const WorkLimits& limits)
      : graph_(graph),
        plan_(plan),
        options_(options),
        limits_(limits),
        placed_(std::move(x)),
        texts_(texts_of(graph, plan)),
        headroom_(graph.cluster_count(), 0) {
    align_titles(plan.grid, graph, options.direction, placed_);
    for (NodeId node = plan.chains.border_ports.first;
         const BorderPort& port : plan.chains.border_ports.all) {
      const int cell = plan.grid.node_cell[node++];
      if (port.is_outside) placed_[cell] = placed_[cell - port.side];
    }
    if (options.routing == Routing::orthogonal) orthogonal_.emplace(graph, plan, placed_);
    stacked_ = stacked_chains(graph, plan.grid, plan.chains, placed_, options.threads);
    gaps_ = orthogonal_ ? orthogonal_->gaps()
                        : gaps_for_curves(graph, plan, placed_, stacked_, options);
    x_ = placed_;
    stack();
  }

  Layout route() {
    // Pinning one text moves edges, which may then leave another no place.
    const int rounds = count(plan_.grid.cells) < 2000 ? 6 : 3;
    const bool is_plain = !is_worth_care();
    if (has_many_labels()) pin(labels());
    for (int round = 1;; ++round) {
      const bool is_hurried = is_plain || limits_.interrupted();
      if (is_hurried || round == rounds) pin(identity(count(texts_)));
      if (is_hurried) {
        Layout layout = draw(curves(true));
        for (const Text& text : texts_) text.box_in(layout) = home_of(stage(), text);
        return layout;
      }
      const std::vector<Curve> chains = curves(false);
      Layout layout = draw(chains);
      const std::vector<int> homeless = place_texts(stage(), texts_, !avoids_obstacles(), layout);
      if (homeless.empty()) return layout;
      pin(homeless);
      if (!avoids_obstacles() || orthogonal_) continue;
      x_ = follow_curves(stage(), placed_, texts_, chains);
      if (widen_round_labels(stage(), pinned_texts(), gaps_)) stack();
    }
  }

 private:
  /// Not if the drawing is huge, or so many edges lie over one another that they are a texture.
  bool is_worth_care() const {
    constexpr double most_overlap = 30'000;
    if (is_huge(plan_.grid, limits_)) return false;
    double overlap = 0;
    for (const double chains : stacked_) overlap += chains * chains;
    return overlap <= most_overlap || limits_.effort() == Effort::best;
  }

  std::vector<int> labels() const {
    std::vector<int> found = identity(count(texts_));
    std::erase_if(found, [&](int id) { return texts_[id].cluster != none; });
    return found;
  }

  /// Among so many, some find no place in any round, and all would be pinned in the last.
  bool has_many_labels() const {
    constexpr int many_labels = 200;
    constexpr int many_cells = 4000;
    return avoids_obstacles() && limits_.effort() != Effort::best &&
           count(plan_.labels) > many_labels && count(plan_.grid.cells) > many_cells;
  }

  Stage stage() const {
    return {graph_, options_, plan_.grid, plan_.chains, plan_.surroundings, x_, bands_};
  }

  bool avoids_obstacles() const {
    return orthogonal_ || options_.routing == Routing::spline ||
           options_.routing == Routing::polyline;
  }

  void pin(const std::vector<int>& texts) {
    bool has_grown = false;
    for (const int id : texts) {
      texts_[id].pinned = true;
      const double lacking = headroom_lacking(stage(), texts_[id]);
      if (lacking <= 0) continue;
      headroom_[texts_[id].cluster] += lacking;
      has_grown = true;
    }
    x_ = placed_;
    if (has_grown) stack();
  }

  void stack() { bands_ = stack_rows(graph_, plan_.grid, x_, gaps_, headroom_, options_); }

  std::vector<Curve> curves(bool is_hurried) const {
    if (orthogonal_) return orthogonal_->curves(stage());
    if (!avoids_obstacles()) return direct_curves(stage());
    return is_hurried ? banded_curves(stage()) : free_curves(stage(), pinned_texts());
  }

  std::vector<PinnedText> pinned_texts() const {
    std::vector<PinnedText> pinned;
    for (const Text& text : texts_) {
      if (text.pinned && text.slot.cell != none)
        pinned.push_back({text.slot.cell, home_of(stage(), text)});
    }
    return pinned;
  }

  /// All but the texts.
  Layout draw(std::vector<Curve> chains) const {
    Layout layout;
    layout.nodes.reserve(graph_.node_count());
    for (NodeId id = 0; id < graph_.node_count(); ++id) {
      PlacedNode& node = layout.nodes.emplace_back();
      node.centre = stage().node_centre(id);
      if (const auto& label = plan_.surroundings.of_node[id].outside_label)
        node.outside_label = moved(*label, node.centre);
    }
    for (const std::optional<Box>& box : bands_.clusters) layout.clusters.push_back({box});
    layout.edges.resize(graph_.edge_count());
    for_each_index(graph_.edge_count(), options_.threads,
                   [&](EdgeId id) { draw_edge(stage(), chains, id, layout.edges[id]); });
    return layout;
  }

  const Graph& graph_;
  const RowPlan& plan_;
  const Options& options_;
  const WorkLimits& limits_;
  XCoordinates placed_;
  std::vector<Text> texts_;
  std::vector<double> headroom_;  ///< By cluster.
  std::optional<OrthogonalRouter> orthogonal_;
  std::vector<int> stacked_;  ///< By gap: how many chains lie over one another.
  std::vector<double> gaps_;
  XCoordinates x_;  ///< As placed, but with pinned labels near their edges.
  Bands bands_;
};

}  // namespace

Layout route(const Graph& graph, const RowPlan& plan, XCoordinates x, const Options& options,
             const WorkLimits& limits) {
  Layout layout = Router(graph, plan, std::move(x), options, limits).route();
  layout.nodes.resize(graph.node_count() - count(plan.chains.border_ports.all));
  if (options.routing != Routing::omitted) return layout;
  for (PlacedEdge& edge : layout.edges) {
    edge.curve.clear();
    edge.tail.arrow_tip = edge.head.arrow_tip = std::nullopt;
  }
  return layout;
}

}  // namespace lamina::detail
