#include "engine/label/label.hpp"

#include <array>

namespace lamina::engine {
namespace {

struct MarkPainter {
  render::Scene& scene;
  Point origin;

  Rect moved(Rect rect) const { return {rect.centre + origin, rect.size}; }

  void operator()(const TextMark& mark) const {
    scene.add_text({mark.text, mark.position + origin, mark.anchor, mark.width}, *mark.style);
  }
  void operator()(const BoxMark& mark) const { draw_box(scene, moved(mark.box), mark.look); }
  void operator()(const LineMark& mark) const {
    scene.add_polyline(std::array{mark.from + origin, mark.to + origin}, mark.pen);
  }
  void operator()(const ImageMark& mark) const { scene.add_image(moved(mark.box), mark.image); }
  void operator()(const LinkMark& mark) const {
    mark.link ? scene.begin_link(moved(mark.area), *mark.link) : scene.end_link();
  }
};

}  // namespace

void draw_label(render::Scene& scene, const Label& label, Point centre) {
  for (const Mark& mark : label.marks) std::visit(MarkPainter{scene, centre}, mark);
}

}  // namespace lamina::engine
