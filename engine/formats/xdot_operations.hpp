// Drawing operations as the attributes of -Txdot.
#pragma once

#include "engine/formats/operations.hpp"

namespace lamina::engine {

/// Adds `_draw_`, `_ldraw_` and the other attributes of one object.
void attach_operations(Attachments& all, const Operations& operations, render::GroupKind kind,
                       int source);

}  // namespace lamina::engine
