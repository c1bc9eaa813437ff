// Chooses the fans to stack. The pipeline sees each stack as one node at the end of one edge.
#pragma once

#include <optional>

#include "layout/fitting/fans.hpp"
#include "layout/fitting/frame.hpp"
#include "layout/fitting/parts.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {

struct StackPlan {
  std::vector<Stack> stacks{};
  /// All stacks on one side share a layer, so that only one layer is as long as they are.
  bool gathered = false;
  Size size{};  ///< As foreseen, on the page.
};

/// The plan that promises most in the frame, by an estimate from the layers of the plain drawing.
/// It has no stacks if none promises a gain.
StackPlan plan_stacks(const Graph& upright_graph, const Fans& fans, const Layout& plain,
                      const Options& options, const Frame& frame);

class StackedGraph {
 public:
  /// It refers to the first four arguments.
  StackedGraph(const Graph& page_graph, const Graph& upright_graph, const Fans& fans,
               const Options& options, StackPlan plan);

  /// As on the page.
  const Graph& graph() const { return core_.graph; }
  /// The share of the nodes that are in stacks.
  double share() const { return 1 - 1.0 * count(core_.nodes) / page_graph_.node_count(); }

  /// From a layout of graph() to one of the whole.
  Layout unpacked(Layout drawn) const;

 private:
  void add_block(const Stack& stack, NodeId hub);

  const Graph& page_graph_;
  const Graph& upright_graph_;
  const Fans& fans_;
  const Options& options_;
  std::vector<Stack> stacks_;
  GraphPart core_;  ///< Its graph has a node and an edge more for each stack.
};

}  // namespace lamina::detail
