#include "engine/formats/attachments.hpp"

#include <algorithm>
#include <array>

#include "engine/formats/json_writer.hpp"

namespace lamina::engine {
namespace {

void append_point(std::string& out, const Chart& chart, Point point) {
  point = chart(point);
  append_number(out, point.x);
  out += ',';
  append_number(out, point.y);
}

std::string point_text(const Chart& chart, Point point) {
  std::string text;
  append_point(text, chart, point);
  return text;
}

std::string rect_text(const Chart& chart, Rect rect) {
  const Point first = rect.top_left();
  const Point last = rect.bottom_right();
  return point_text(chart, {first.x, last.y}) + ',' + point_text(chart, {last.x, first.y});
}

std::string inches_text(double points) {
  std::string text;
  append_number(text, points / points_per_inch, 5);
  return text;
}

void attach_centre(Attachments& all, std::string_view name, const Chart& chart,
                   const std::optional<Box>& box) {
  if (box) all.push_back({name, point_text(chart, chart.picture.at(box->centre()))});
}

void attach_title(Attachments& all, const Chart& chart, Rect title) {
  all.push_back({"lheight", inches_text(title.size.height)});
  all.push_back({"lp", point_text(chart, title.centre)});
  all.push_back({"lwidth", inches_text(title.size.width)});
}

}  // namespace

Attachments graph_attachments(const Chart& chart) {
  const Size size = chart.picture.size();
  Attachments all{{"bb", rect_text(chart, Rect::between({}, {size.width, size.height}))}};
  if (const auto centre = chart.picture.title_centre()) {
    attach_title(all, chart, {*centre, chart.picture.model().canvas.title->size});
  }
  return all;
}

Attachments cluster_attachments(const Chart& chart, ClusterId cluster) {
  const PlacedCluster& placed = chart.picture.layout().clusters[cluster];
  Attachments all;
  if (placed.box) all.push_back({"bb", rect_text(chart, chart.picture.at(*placed.box))});
  if (placed.title) attach_title(all, chart, chart.picture.at(*placed.title));
  return all;
}

Attachments node_attachments(const Chart& chart, NodeId node) {
  const ModelNode& drawn = chart.picture.model().nodes[node];
  const PlacedNode& placed = chart.picture.layout().nodes[node];
  const Point centre = chart.picture.at(placed.centre);
  Attachments all{{"height", inches_text(drawn.outline.room.height)},
                  {"pos", point_text(chart, centre)},
                  {"width", inches_text(drawn.outline.room.width)}};
  if (drawn.style->record) {
    std::string rects;
    for (const Field& field : drawn.label.fields) {
      if (!rects.empty()) rects += ' ';
      rects += rect_text(chart, {field.area.centre + centre, field.area.size});
    }
    all.push_back({"rects", std::move(rects)});
  }
  attach_centre(all, "xlp", chart, placed.outside_label);
  return all;
}

Attachments edge_attachments(const Chart& chart, EdgeId edge) {
  const PlacedEdge& placed = chart.picture.layout().edges[edge];
  Attachments all;
  if (!placed.curve.empty()) {
    std::string pos;
    const auto add = [&](std::string_view mark, lamina::Point point) {
      if (!pos.empty()) pos += ' ';
      append_point(pos += mark, chart, chart.picture.at(point));
    };
    if (placed.tail.arrow_tip) add("s,", *placed.tail.arrow_tip);
    if (placed.head.arrow_tip) add("e,", *placed.head.arrow_tip);
    for (const lamina::Point point : placed.curve) add("", point);
    all.push_back({"pos", std::move(pos)});
  }
  attach_centre(all, "lp", chart, placed.label);
  attach_centre(all, "head_lp", chart, placed.head.label);
  attach_centre(all, "tail_lp", chart, placed.tail.label);
  return all;
}

bool survives(std::string_view name, const Attachments& computed) {
  return !is_layout_result(name) && std::ranges::count(computed, name, &Attachment::name) == 0;
}

std::vector<ClusterId> clusters_by_subgraph(const Model& model) {
  std::vector<ClusterId> clusters(model.document.subgraphs.size(), none);
  for (ClusterId id = 0; id < std::ssize(model.clusters); ++id) {
    clusters[model.clusters[id].subgraph] = id;
  }
  return clusters;
}

bool is_layout_result(std::string_view name) {
  constexpr std::array<std::string_view, 10> names{
      "bb", "head_lp", "lheight", "lp", "lwidth", "pos", "rects", "tail_lp", "xdotversion", "xlp"};
  return name.ends_with("draw_") || std::ranges::count(names, name) > 0;
}

}  // namespace lamina::engine
