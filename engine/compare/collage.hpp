// Makes one Scene of pieces of others.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <memory>

#include "engine/geometry.hpp"
#include "render/scene.hpp"

namespace lamina::engine {

/// Other colours and pens for what is pasted. Either may be absent.
struct Restyling {
  std::function<render::Paint(render::Paint paint, render::Role role)> paint{};
  std::function<render::TextStyle(render::TextStyle style)> text{};
};

/// Images are embedded as data URLs, so that the result can be sent anywhere on its own.
class Collage {
 public:
  render::Scene scene{};

  /// Starts the group `as`, and fills it with a group of `from`, moved by `shift`. Ids of links are
  /// dropped, since the same object may be pasted many times.
  void paste(const render::Scene& from, std::size_t group, Point shift, render::Group as);
  /// Fills `area` with the background of `from`, moved by `shift`.
  void paste_background(const render::Scene& from, Point shift, Rect area);
  /// Add a group's operations, or one, to the present group.
  void paste_restyled(const render::Scene& from, std::size_t group, const Restyling& restyling);
  void paste_restyled(const render::Scene& from, const render::Operation& operation,
                      const Restyling& restyling, Point shift = {});

 private:
  render::Fill moved(const render::Scene& from, render::Fill fill, Point shift);
  std::shared_ptr<const render::Image> embedded(const render::Image& image);

  std::map<const render::Image*, std::shared_ptr<const render::Image>> images_;
};

std::array<Point, 4> corners_of(Rect area);

}  // namespace lamina::engine
