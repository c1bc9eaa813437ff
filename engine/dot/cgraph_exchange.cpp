#include <algorithm>
#include <stdexcept>

#include "engine/access.hpp"
#include "engine/dot/cgraph_adapter.hpp"
#include "engine/dot/cgraph_copy.hpp"
#include "engine/formats/attachments.hpp"
#include "engine/stopwatch.hpp"
#include "lamina/cgraph.hpp"

namespace lamina::engine::dot {
namespace {

Document copy_callers(Agraph_t* graph, const ReadOptions& options) {
  if (!graph) throw std::invalid_argument("the graph is null");
  const auto lock = lock_cgraph();
  return copy_spelt_out(graph, options);
}

bool same_objects(const Document& a, const Document& b) {
  const auto name = [](const Node& node) { return std::string_view(node.name->text); };
  const auto ends = [](const Edge& edge) { return std::pair(edge.tail, edge.head); };
  return std::ranges::equal(a.nodes, b.nodes, {}, name, name) &&
         std::ranges::equal(a.edges, b.edges, {}, ends, ends) &&
         std::ranges::equal(a.subgraphs, b.subgraphs, {}, &Subgraph::name, &Subgraph::name);
}

/// By value, since older versions of cgraph take no constant strings.
void set_attribute(void* object, std::string name, std::string value) {
  std::string unset;
  agsafeset(object, name.data(), value.data(), unset.data());
}

void attach(void* object, std::span<const Attribute> present, const Attachments& results) {
  for (const Attribute old : present) {
    if (is_layout_result(old.name->text)) set_attribute(object, old.name->text, "");
  }
  for (const Attachment& result : results) {
    set_attribute(object, std::string(result.name), result.value);
  }
}

void attach_all(const Picture& picture, const Document& present, Agraph_t* root) {
  const auto lock = lock_cgraph();
  const CgraphObjects objects(root);
  const Chart chart{picture};
  attach(root, present[present.root], graph_attachments(chart));
  for (NodeId id = 0; id < std::ssize(objects.nodes); ++id) {
    attach(objects.nodes[id], present[present.nodes[id].attributes], node_attachments(chart, id));
  }
  for (EdgeId id = 0; id < std::ssize(objects.edges); ++id) {
    attach(objects.edges[id], present[present.edges[id].attributes], edge_attachments(chart, id));
  }
  const std::vector<ModelCluster>& clusters = picture.model().clusters;
  for (ClusterId id = 0; id < std::ssize(clusters); ++id) {
    const int index = clusters[id].subgraph;
    attach(objects.subgraphs[index].graph, present[present.subgraphs[index].attributes],
           cluster_attachments(chart, id));
  }
}

}  // namespace
}  // namespace lamina::engine::dot

namespace lamina {

Diagram read_cgraph(Agraph_s* graph, const ReadOptions& options) {
  engine::Stopwatch stopwatch;
  engine::Warnings warnings;
  engine::Allowance allowance(options.limits);
  auto model = build_model(engine::dot::copy_callers(graph, options), options, allowance, warnings);
  model->warnings = warnings.take();
  model->reading_seconds = stopwatch.lap();
  return engine::Access::diagram(std::move(model));
}

void attach_layout(const Drawing& drawing, Agraph_s* graph) {
  const engine::Picture& picture = engine::picture_of(drawing);
  const engine::dot::Document present = engine::dot::copy_callers(graph, {});
  if (!engine::dot::same_objects(present, picture.model().document)) {
    throw std::invalid_argument(
        "the graph's nodes, edges or subgraphs are not those of the drawing");
  }
  engine::dot::attach_all(picture, present, graph);
}

}  // namespace lamina
