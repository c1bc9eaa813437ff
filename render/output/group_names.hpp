// What Graphviz calls each kind of group, in SVG and in image maps.
#pragma once

#include <array>
#include <string_view>

namespace lamina::render {

struct GroupNames {
  std::string_view css_class{};
  std::string_view id_stem{};
};
/// By GroupKind.
inline constexpr std::array<GroupNames, 4> group_names{
    {{"graph", "graph"}, {"cluster", "clust"}, {"node", "node"}, {"edge", "edge"}}};

}  // namespace lamina::render
