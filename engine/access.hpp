// What the engine may do with Diagrams and Drawings, and its callers may not.
#pragma once

#include <memory>
#include <utility>

#include "lamina/engine.hpp"

namespace lamina::engine {

struct Access {
  static Diagram diagram(std::shared_ptr<const Model> model) { return Diagram(std::move(model)); }
  static const Picture& picture(const Drawing& drawing) { return *drawing.picture_; }
};

inline const Picture& picture_of(const Drawing& drawing) { return Access::picture(drawing); }

/// Lays out and writes, and gives the warnings of both after those of reading.
Output draw_diagram(const Diagram& diagram, const Options& options, std::string_view format);

}  // namespace lamina::engine
