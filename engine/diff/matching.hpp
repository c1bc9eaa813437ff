// Which objects of two versions of a graph are the same, and how they differ.
#pragma once

#include <string>
#include <vector>

#include "engine/diagram/model.hpp"

namespace lamina::engine {

/// Each object's twin in the other version, or `none`.
struct Twins {
  std::vector<int> of_before{};
  std::vector<int> of_after{};
};

struct Matching {
  Twins nodes{};
  Twins edges{};
  Twins clusters{};
};

/// Edges are twins if they join the same nodes, either way round in an undirected graph, and have
/// the same key. Among parallel ones, the most alike are paired first.
Matching match(const Model& before, const Model& after);

// What differs between twins, as Change::details.
std::vector<std::string> graph_details(const Model& before, const Model& after);
std::vector<std::string> node_details(const Model& before, NodeId was, const Model& after,
                                      NodeId is);
std::vector<std::string> edge_details(const Model& before, EdgeId was, const Model& after,
                                      EdgeId is);
std::vector<std::string> cluster_details(const Model& before, ClusterId was, const Model& after,
                                         ClusterId is);

const dot::Subgraph& subgraph_of(const Model& model, ClusterId cluster);
const std::string& tail_name(const Model& model, EdgeId edge);

/// An attribute of an edge, as it would be written if the edge were written the other way round.
void turn_round(std::string& name, std::string& value);

}  // namespace lamina::engine
