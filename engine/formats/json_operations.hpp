// Drawing operations as the objects of Graphviz's JSON format.
#pragma once

#include "engine/formats/json_writer.hpp"
#include "engine/formats/operations.hpp"

namespace lamina::engine {

/// Adds `_draw_`, `_ldraw_` and the other keys of one object to the open JSON object.
void write_operations(JsonWriter& json, const Operations& operations, render::GroupKind kind,
                      int source);

}  // namespace lamina::engine
