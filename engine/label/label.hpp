// A label that is ready to draw. Plain text, records and HTML-like tables all come down to this:
// a list of marks round the origin, and the cells at which edges can end.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "engine/geometry.hpp"
#include "render/scene.hpp"
#include "render/shape/shape.hpp"

namespace lamina::engine {

using SharedTextStyle = std::shared_ptr<const render::TextStyle>;

struct TextMark {
  std::string text{};
  SharedTextStyle style{};
  Point position{};
  render::Anchor anchor = render::Anchor::middle;
  double width = 0;
};

struct BoxMark {
  Rect box{};
  render::Look look{};
  /// What is left of the box after confine(); empty if all of it is.
  std::vector<Point> outline{};
};

struct LineMark {
  Point from{};
  Point to{};
  render::Pen pen{};
};

struct ImageMark {
  Rect box{};
  std::shared_ptr<const render::Image> image{};
};

/// Starts a link over `area`; one with no `link` ends the innermost.
struct LinkMark {
  Rect area{};
  std::shared_ptr<const render::Link> link{};
};

using Mark = std::variant<TextMark, BoxMark, LineMark, ImageMark, LinkMark>;

/// A record's field, or a table or cell that has a port.
struct Field {
  std::string port{};
  Rect area{};
};

struct Label {
  Size size{};
  std::vector<Mark> marks{};
  std::vector<Field> fields{};
};

/// Cuts the boxes and lines that lie in `bounds`, from the given mark on, to a convex outline that
/// rounds its corners. Those that spill out of `bounds` are left whole.
void confine(Label& label, std::size_t first_mark, Rect bounds, std::span<const Point> outline);

void draw_label(render::Scene& scene, const Label& label, Point centre);

}  // namespace lamina::engine
