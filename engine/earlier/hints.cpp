// From a record, by name, to the hints of a Graph.
#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "engine/earlier/record.hpp"
#include "layout/model/hints.hpp"

namespace lamina::engine {
namespace {

/// What SVG would show of the node at the origin, without its outside label.
NodeInk ink_at_origin(const ModelNode& node) {
  using Kind = render::Operation::Kind;
  render::Scene scene;
  scene.begin_group({});
  draw_shape(scene, node.style->shape, node.outline, {}, node.style->look);
  draw_label(scene, node.label, {});
  NodeInk ink;
  for (const render::Operation& operation : scene.operations(0)) {
    if (operation.kind == Kind::text) {
      const render::TextRun run = scene.text(operation);
      if (!run.text.empty()) ink.texts.push_back(to_layout(run.position));
    } else if (operation.kind == Kind::ellipse || operation.kind == Kind::image) {
      const Rect area = scene.rect(operation);
      include(ink.figures, std::array{to_layout(area.top_left()), to_layout(area.bottom_right())});
    } else if (operation.draws()) {
      for (const Point point : scene.points(operation))
        include(ink.figures, std::array{to_layout(point)});
    }
  }
  return ink;
}

std::optional<lamina::Point> middle_of(const NodeInk& ink, std::size_t most_texts) {
  std::optional<Box> box = ink.figures;
  if (!box) include(box, std::span(ink.texts).first(std::min(most_texts, ink.texts.size())));
  return box ? std::optional(box->centre()) : std::nullopt;
}

/// A node's ink need not lie evenly round its centre. It is taken to have lain as it does now.
std::optional<lamina::Point> centre_of(const Model& model, NodeId id, const Record& record) {
  const std::string& name = model.document.nodes[id].name->text;
  if (const auto found = record.centres.find(name); found != record.centres.end())
    return found->second;
  const auto found = record.inks.find(name);
  if (found == record.inks.end()) return std::nullopt;
  const NodeInk own = ink_at_origin(model.nodes[id]);
  const std::size_t texts = model.nodes[id].outside_label ? own.texts.size() : SIZE_MAX;
  const std::optional<lamina::Point> middle = middle_of(found->second, texts);
  return middle ? std::optional(*middle - middle_of(own, texts).value_or(lamina::Point())) : middle;
}

/// Hands out the items of each name in turn.
template <class Item>
class Dispenser {
 public:
  explicit Dispenser(const std::unordered_map<std::string, std::vector<Item>>& items)
      : items_(items) {}

  const Item* next(const std::string& name) {
    const auto found = items_.find(name);
    if (found == items_.end()) return nullptr;
    std::size_t& taken = taken_[&found->second];
    return taken < found->second.size() ? &found->second[taken++] : nullptr;
  }

 private:
  const std::unordered_map<std::string, std::vector<Item>>& items_;
  std::unordered_map<const void*, std::size_t> taken_;
};

/// Between the page and a drawing that flows down, as the layout turns them.
lamina::Point turned_to(Direction direction, lamina::Point point) {
  if (direction == Direction::up || direction == Direction::left) point.y = -point.y;
  const bool sideways = direction == Direction::left || direction == Direction::right;
  return sideways ? lamina::Point{point.y, point.x} : point;
}

lamina::Point turned_from(Direction direction, lamina::Point point) {
  return direction == Direction::left ? lamina::Point{point.y, -point.x}
                                      : turned_to(direction, point);
}

bool has_own_direction(const Graph& graph, ClusterId cluster, Direction whole) {
  while (cluster != none && !graph.cluster(cluster).direction)
    cluster = graph.cluster(cluster).parent;
  return cluster != none && graph.cluster(cluster).direction != whole;
}

/// A picture does not say which way it flows. It is taken to flow as `present`, unless most of its
/// edges say otherwise and nearly all agree on another way.
Direction earlier_direction(const Graph& graph, Direction present) {
  std::vector<bool> is_ranked(graph.node_count(), false);
  for (const RankSet& set : graph.rank_sets()) {
    for (const NodeId node : set.nodes) is_ranked[node] = true;
  }
  std::array<int, 4> forward{};
  int edges = 0;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edge(id);
    const Node& tail = graph.node(graph.tail(id));
    const Node& head = graph.node(graph.head(id));
    const bool is_turned = has_own_direction(graph, tail.cluster, present);
    if (!tail.hint || !head.hint || edge.hint.empty() || !edge.constraint || edge.min_length == 0 ||
        (is_ranked[graph.tail(id)] && is_ranked[graph.head(id)]) || tail.cluster != head.cluster ||
        is_turned || &tail == &head)
      continue;
    ++edges;
    for (int way = 0; way < 4; ++way)
      forward[way] += turned_from(static_cast<Direction>(way), *head.hint - *tail.hint).y > 1;
  }
  const auto best = std::ranges::max_element(forward);
  const bool is_clear = 2 * forward[static_cast<int>(present)]<edges&& * best> 0.8 * edges;
  return is_clear ? static_cast<Direction>(best - forward.begin()) : present;
}

Graph with_turned_hints(const Graph& graph, Direction from, Direction to) {
  const auto turn = [&](lamina::Point point) { return turned_to(to, turned_from(from, point)); };
  return detail::changed_copy(graph, [&]<class Object>(int, Object& object) {
    if constexpr (std::is_same_v<Object, Edge>) {
      for (lamina::Point& point : object.hint) point = turn(point);
    } else if constexpr (std::is_same_v<Object, Node>) {
      if (object.hint) object.hint = turn(*object.hint);
    } else if (const auto box = std::exchange(object.hint, std::nullopt)) {
      include(object.hint,
              std::array{turn({box->left, box->top}), turn({box->right, box->bottom})});
    }
  });
}

}  // namespace

Graph hinted_graph(const Model& model, Direction direction, const Record& record,
                   std::vector<std::string>& warnings) {
  Dispenser curves(record.curves);
  Dispenser boxes(record.boxes);
  Graph graph = detail::changed_copy(model.graph, [&]<class Object>(int id, Object& object) {
    if constexpr (std::is_same_v<Object, Node>) {
      object.hint = centre_of(model, id, record);
    } else if constexpr (std::is_same_v<Object, Edge>) {
      // SVG leaves invisible edges out, and a visible twin must not lose its curve to one.
      if (!object.visible && !record.inks.empty()) return;
      if (const auto* curve = curves.next(edge_name(model.document, id))) object.hint = *curve;
    } else if (const Box* box =
                   boxes.next(model.document.subgraphs[model.clusters[id].subgraph].name)) {
      object.hint = *box;
    }
  });
  if (!detail::has_hints(graph) && graph.node_count() > 0)
    warnings.emplace_back("the earlier drawing has none of the graph's nodes; it is drawn afresh");
  const Direction earlier = earlier_direction(graph, direction);
  if (earlier != direction) return with_turned_hints(graph, earlier, direction);
  return graph;
}

}  // namespace lamina::engine
