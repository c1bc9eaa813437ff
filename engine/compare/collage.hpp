// Makes one Scene of pieces of others.
#pragma once

#include <array>
#include <map>
#include <memory>

#include "engine/geometry.hpp"
#include "render/scene.hpp"

namespace lamina::engine {

/// Images are embedded as data URLs, so that the result can be sent anywhere on its own.
class Collage {
 public:
  render::Scene scene{};

  /// Starts the group `as`, and fills it with a group of `from`, moved by `shift`. Ids of links are
  /// dropped, since the same object may be pasted many times.
  void paste(const render::Scene& from, std::size_t group, Point shift, render::Group as);
  /// Fills `area` with the background of `from`, moved by `shift`.
  void paste_background(const render::Scene& from, Point shift, Rect area);

 private:
  void paste(const render::Scene& from, const render::Operation& operation, Point shift);
  render::Fill moved(const render::Scene& from, render::Fill fill, Point shift);
  std::shared_ptr<const render::Image> embedded(const render::Image& image);

  std::map<const render::Image*, std::shared_ptr<const render::Image>> images_;
};

std::array<Point, 4> corners_of(Rect area);

}  // namespace lamina::engine
