// What the engine may do with Diagrams and Drawings, and its callers may not.
#pragma once

#include <memory>
#include <utility>

#include "lamina/engine.hpp"

namespace lamina::engine {

struct Access {
  static Diagram diagram(std::shared_ptr<const Model> model) { return Diagram(std::move(model)); }
  static const std::shared_ptr<const Model>& model(const Diagram& diagram) {
    return diagram.model_;
  }
  static const Record& record(const EarlierDrawing& earlier) { return *earlier.record_; }
  static const Picture& picture(const Drawing& drawing) { return *drawing.picture_; }
};

inline const Picture& picture_of(const Drawing& drawing) { return Access::picture(drawing); }

/// Gives the warnings of reading and of the layout before those of writing.
Output write_with_warnings(const Diagram& diagram, const Drawing& drawing, std::string_view format);

}  // namespace lamina::engine
