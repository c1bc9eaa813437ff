// A Scene's operations as the xdot operations of Graphviz's JSON format.
#pragma once

#include <cstddef>

#include "engine/formats/json_writer.hpp"
#include "lamina/render/scene.hpp"

namespace lamina::engine {

/// Adds `_draw_`, `_ldraw_` and the other keys of one group to the open object. The graph's own
/// group is given the page's background.
void write_operations(JsonWriter& json, const render::Scene& scene, std::size_t group);

}  // namespace lamina::engine
