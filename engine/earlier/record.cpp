#include "engine/earlier/record.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/attributes.hpp"
#include "lamina/error.hpp"

namespace lamina::engine {

std::vector<lamina::Point> points_in(std::string_view text, double downwards) {
  constexpr double farthest = 1e8;
  std::vector<lamina::Point> points;
  std::optional<double> x;
  while (!text.empty()) {
    const bool may_be_number = is_digit(text[0]) || text[0] == '-' || text[0] == '.';
    const std::optional<double> number = may_be_number ? take_number(text) : std::nullopt;
    if (!number) {
      text.remove_prefix(std::min<std::size_t>(1, text.size()));
    } else if (std::abs(*number) > farthest) {
      throw InputError(0, "a coordinate of the drawing is beyond 10^8 points");
    } else if (x) {
      points.push_back({*std::exchange(x, std::nullopt), downwards * *number});
    } else {
      x = number;
    }
  }
  return points;
}

void include(std::optional<Box>& box, std::span<const lamina::Point> points) {
  for (const auto [x, y] : points) {
    const Box old = box.value_or(Box{x, y, x, y});
    box = {std::min(old.left, x), std::min(old.top, y), std::max(old.right, x),
           std::max(old.bottom, y)};
  }
}

Positions::Positions(std::string_view bounds) {
  const std::vector<lamina::Point> corners = points_in(bounds);
  if (corners.size() == 2 && corners[0].y > corners[1].y) downwards_ = 1;
}

void Positions::add_node(const std::string& name, std::string_view pos, Record& record) const {
  const std::vector<lamina::Point> points = points_in(pos, downwards_);
  if (!points.empty()) record.centres.emplace(name, points.front());
}

/// The tips of arrows come first, as "s,x,y" and "e,x,y". Merged edges have more curves, after ";".
void Positions::add_edge(const std::string& name, std::string_view pos, Record& record) const {
  pos = pos.substr(0, pos.find(';'));
  const auto tips = std::ranges::count(pos, 's') + (pos.find("e,") != std::string_view::npos);
  std::vector<lamina::Point> curve = points_in(pos, downwards_);
  curve.erase(curve.begin(), curve.begin() + std::min(tips, std::ssize(curve)));
  if (curve.size() % 3 != 1) curve.clear();
  record.curves[name].push_back(std::move(curve));
}

void Positions::add_cluster(const std::string& name, std::string_view bounds,
                            Record& record) const {
  std::optional<Box> box;
  include(box, points_in(bounds, downwards_));
  if (box) record.boxes[name].push_back(*box);
}

std::optional<Record> record_of(const dot::Document& document) {
  Warnings unheard;
  const auto text = [&](dot::AttributeRun run, std::string_view name) {
    return Attributes(document[run], unheard).text(name);
  };
  const std::string_view bounds = text(document.root, "bb");
  const Positions positions(bounds);
  Record record;
  for (const dot::Node& node : document.nodes)
    positions.add_node(node.name->text, text(node.attributes, "pos"), record);
  // A few positions may be meant for another engine.
  if (record.centres.size() < (bounds.empty() ? document.nodes.size() : 1)) return std::nullopt;
  for (EdgeId id = 0; id < std::ssize(document.edges); ++id)
    positions.add_edge(edge_name(document, id), text(document.edges[id].attributes, "pos"), record);
  for (const dot::Subgraph& subgraph : document.subgraphs)
    positions.add_cluster(subgraph.name, text(subgraph.attributes, "bb"), record);
  return record;
}

Record record_of(const Picture& picture) {
  const Model& model = picture.model();
  const Layout& layout = picture.layout();
  Record record;
  for (NodeId id = 0; id < model.graph.node_count(); ++id)
    record.centres.emplace(model.document.nodes[id].name->text, layout.nodes[id].centre);
  for (EdgeId id = 0; id < model.graph.edge_count(); ++id)
    record.curves[edge_name(model.document, id)].push_back(layout.edges[id].curve);
  for (ClusterId id = 0; id < model.graph.cluster_count(); ++id) {
    if (const std::optional<Box>& box = layout.clusters[id].box)
      record.boxes[model.document.subgraphs[model.clusters[id].subgraph].name].push_back(*box);
  }
  return record;
}

}  // namespace lamina::engine
