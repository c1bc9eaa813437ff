// Lays out any Boost.Graph graph that lists its vertices and edges. Only this header needs Boost.
//
//   lamina::layout_boost_graph(graph, get(&Task::size, graph), get(&Task::centre, graph));
#pragma once

#include <boost/container_hash/hash.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <type_traits>
#include <unordered_map>

#include "lamina/layout.hpp"

namespace lamina {
namespace detail {

inline Node as_node(Size size) { return {.size = size}; }
inline Node as_node(const Node& node) { return node; }
inline Edge as_edge(double weight) { return {.weight = weight}; }
inline Edge as_edge(const Edge& edge) { return edge; }

/// Puts the whole result in a map that takes it, and else the given part.
template <class Map, class Key, class Whole, class Part>
void put_result(Map& map, const Key& key, const Whole& whole, const Part& part) {
  using boost::put;
  if constexpr (std::is_same_v<typename boost::property_traits<Map>::value_type, Whole>) {
    put(map, key, whole);
  } else {
    put(map, key, part);
  }
}

/// Descriptors are hashed, so that the graph needs no vertex index.
template <class BoostGraph, class NodeMap, class EdgeFunction, class PositionMap>
Layout place_vertices(const BoostGraph& graph, NodeMap& node_map, const EdgeFunction& edge_for,
                      PositionMap& position_map, const Options& options) {
  using boost::get;
  using Vertex = typename boost::graph_traits<BoostGraph>::vertex_descriptor;
  Graph boxes;
  std::unordered_map<Vertex, NodeId, boost::hash<Vertex>> ids;
  for (const Vertex vertex : boost::make_iterator_range(vertices(graph))) {
    ids.emplace(vertex, boxes.add_node(as_node(get(node_map, vertex))));
  }
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    boxes.add_edge(ids.at(source(edge, graph)), ids.at(target(edge, graph)), edge_for(edge));
  }
  Layout result = layout(boxes, options);
  for (const auto& [vertex, id] : ids) {
    put_result(position_map, vertex, result.nodes[id], result.nodes[id].centre);
  }
  return result;
}

}  // namespace detail

/// `node_map` gives each vertex a Size, or a Node that is in no cluster. `position_map` receives
/// its centre as a Point, or its PlacedNode. An undirected edge runs from its source to its target.
/// The result is indexed in the order of vertices(graph) and edges(graph). Throws as Graph and
/// lamina::layout do, before anything is written.
template <class BoostGraph, class NodeMap, class PositionMap>
Layout layout_boost_graph(const BoostGraph& graph, NodeMap node_map, PositionMap position_map,
                          const Options& options = {}) {
  const auto plain_edge = [](const auto&) { return Edge{}; };
  return detail::place_vertices(graph, node_map, plain_edge, position_map, options);
}

/// `edge_map` also gives each edge a weight or an Edge, and `curve_map` receives its curve as a
/// std::vector<Point>, or its PlacedEdge.
template <class BoostGraph, class NodeMap, class PositionMap, class EdgeMap, class CurveMap>
Layout layout_boost_graph(const BoostGraph& graph, NodeMap node_map, PositionMap position_map,
                          EdgeMap edge_map, CurveMap curve_map, const Options& options = {}) {
  using boost::get;
  const auto mapped_edge = [&](const auto& edge) { return detail::as_edge(get(edge_map, edge)); };
  Layout result = detail::place_vertices(graph, node_map, mapped_edge, position_map, options);
  EdgeId id = 0;
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    const PlacedEdge& placed = result.edges[id++];
    detail::put_result(curve_map, edge, placed, placed.curve);
  }
  return result;
}

}  // namespace lamina
