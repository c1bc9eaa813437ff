// A graph as C builds it. Unlike in a Graph, what has been added can still be changed.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "lamina/graph.hpp"
#include "lamina/lamina.h"

namespace lamina::c_api {

struct DraftEdge {
  NodeId tail = none;
  NodeId head = none;
  Edge edge{};
};

enum class Kind { node, edge, cluster };

Kind kind_named(const char* name);

/// The cluster that C means by a number, among `count` of them.
ClusterId cluster_id(int number, int count);

/// What a caller gave for a property. Each function throws std::invalid_argument, naming the
/// property, if that is something else.
struct PropertyValue {
  std::string_view name;
  std::span<const double> numbers{};
  std::optional<std::string_view> word{};
  int clusters = 0;  ///< How many the graph has.

  double number() const;
  int whole() const;
  bool is_on() const;
  ClusterId cluster() const;
  Size size() const;
  /// These four take no numbers for none.
  std::optional<Size> any_size() const;
  std::optional<Point> any_point() const;
  std::optional<Box> any_box() const;
  std::vector<Point> points() const;

  /// `words` names the enumerators in their order.
  template <class Enum>
  Enum choice(std::initializer_list<std::string_view> words) const {
    return static_cast<Enum>(index_among(words));
  }

 private:
  void require_count(std::size_t count, const char* wanted) const;
  int index_among(std::initializer_list<std::string_view> words) const;
};

/// These throw std::invalid_argument for an unknown name.
void set_property(Node& node, const PropertyValue& value);
void set_property(Edge& edge, const PropertyValue& value);
void set_property(Cluster& cluster, const PropertyValue& value);

}  // namespace lamina::c_api

struct lamina_graph {
  std::vector<lamina::Node> nodes{};
  std::vector<lamina::c_api::DraftEdge> edges{};
  std::vector<lamina::Cluster> clusters{};
  std::vector<lamina::RankSet> rank_sets{};

  lamina::Graph finished() const;
};
