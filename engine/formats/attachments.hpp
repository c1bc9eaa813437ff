// The attributes through which Graphviz's text formats give a layout back: `pos`, `bb`, `lp` and
// their kin.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/picture/picture.hpp"
#include "lamina/engine.hpp"

namespace lamina::engine {

/// A picture in the coordinates of the text formats. As in Graphviz, y grows upwards from the
/// bottom of the drawing, unless the options turn it.
struct Chart {
  const Picture& picture;
  WriteOptions options{};

  /// From the scene's coordinates.
  Point operator()(Point point) const {
    return {point.x, options.y_down ? point.y : picture.size().height - point.y};
  }
};

struct Attachment {
  std::string_view name{};
  std::string value{};
};
using Attachments = std::vector<Attachment>;

Attachments graph_attachments(const Chart& chart);
Attachments cluster_attachments(const Chart& chart, ClusterId cluster);
Attachments node_attachments(const Chart& chart, NodeId node);
Attachments edge_attachments(const Chart& chart, EdgeId edge);

/// Whether an attribute of the input is to be written beside these: it is neither replaced by one
/// of them nor left over from an earlier layout.
bool survives(std::string_view name, const Attachments& computed);

/// For each subgraph of the document, its cluster or `none`.
std::vector<ClusterId> clusters_by_subgraph(const Model& model);

/// True for attributes that only a layout writes. In the input they tell of an earlier one.
bool is_layout_result(std::string_view name);

}  // namespace lamina::engine
