// The attributes through which Graphviz's text formats give a layout back: `pos`, `bb`, `lp` and
// their kin. As in Graphviz, y grows upwards from the bottom of the drawing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/picture/picture.hpp"

namespace lamina::engine {

struct Attachment {
  std::string_view name{};
  std::string value{};
};
using Attachments = std::vector<Attachment>;

Attachments graph_attachments(const Picture& picture);
Attachments cluster_attachments(const Picture& picture, ClusterId cluster);
Attachments node_attachments(const Picture& picture, NodeId node);
Attachments edge_attachments(const Picture& picture, EdgeId edge);

/// True for attributes that only a layout writes. In the input they tell of an earlier one.
bool is_layout_result(std::string_view name);

}  // namespace lamina::engine
