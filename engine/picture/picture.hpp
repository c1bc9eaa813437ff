// A model with its layout, set on a page: what a Drawing holds, and what every format writes.
#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

#include "engine/diagram/model.hpp"
#include "lamina/layout.hpp"
#include "render/scene.hpp"

namespace lamina::engine {

class Picture;
struct Record;

/// Paints a picture anew, from its plain scene, with room of its own at the foot.
struct Overpaint {
  Size footer{};
  std::function<render::Scene(const Picture& picture, const render::Scene& plain)> paint{};
};

class Picture {
 public:
  /// Lays the model out, like an `earlier` drawing if there is one, and makes room for its title.
  Picture(std::shared_ptr<const Model> model, const Options& options,
          const Record* earlier = nullptr, Overpaint overpaint = {});

  const Model& model() const { return *model_; }
  const std::shared_ptr<const Model>& shared_model() const { return model_; }
  const Overpaint& overpaint() const { return overpaint_; }
  const Layout& layout() const { return layout_; }
  Direction direction() const { return direction_; }
  bool packed() const { return packed_; }

  /// Of the layout and the title together.
  Size size() const { return size_; }
  std::optional<Point> title_centre() const { return title_centre_; }
  /// From the layout's coordinates to the scene's.
  Point at(lamina::Point point) const { return Point{point.x, point.y} + origin_; }
  Rect at(const Box& box) const { return {at(box.centre()), {box.width(), box.height()}}; }

  /// Painted when first asked for, since comparing figures needs no picture.
  const render::Scene& scene() const;

  void add_writing_time(double seconds) const { writing_seconds_ += seconds; }
  double writing_seconds() const { return writing_seconds_; }

 private:
  std::shared_ptr<const Model> model_;
  Overpaint overpaint_;
  Layout layout_;
  Direction direction_;
  bool packed_;
  Size size_;
  Point origin_;
  std::optional<Point> title_centre_;
  mutable std::once_flag painted_;
  mutable render::Scene scene_;
  mutable std::atomic<double> writing_seconds_ = 0;
};

/// The graph's own group, then clusters, nodes and edges. Invisible objects have no group.
render::Scene paint(const Picture& picture);

}  // namespace lamina::engine
