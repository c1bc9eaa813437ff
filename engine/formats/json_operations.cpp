#include "engine/formats/json_operations.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "engine/geometry.hpp"

namespace lamina::engine {
namespace {

using render::Operation;
using render::Role;

/// Writes one list of operations. Like xdot, it names a style only where that changes.
class OperationList {
 public:
  OperationList(JsonWriter& json, const render::Scene& scene) : json_(json), scene_(scene) {}

  void add(const Operation& operation) {
    using Kind = Operation::Kind;
    switch (operation.kind) {
      case Kind::ellipse: return ellipse(scene_.rect(operation), scene_.paint(operation));
      case Kind::polygon: return path("p", "P", scene_.points(operation), scene_.paint(operation));
      case Kind::polyline: return path("L", "L", scene_.points(operation), scene_.paint(operation));
      case Kind::bezier: return path("b", "B", scene_.points(operation), scene_.paint(operation));
      case Kind::text: return text(scene_.text(operation), scene_.text_style(operation));
      case Kind::image: return image(scene_.rect(operation), scene_.image(operation));
      case Kind::begin_link:
      case Kind::end_link: return;
    }
  }

  void background() {
    const auto [width, height] = scene_.page.size;
    path("p", "P", std::array<Point, 4>{{{0, height}, {0, 0}, {width, 0}, {width, height}}},
         {{.color = render::transparent}, scene_.page.background});
  }

 private:
  JsonWriter& begin(std::string_view op) { return json_.open('{').key("op").string(op); }
  JsonWriter& xy(Point point) {
    return json_.number(point.x).number(scene_.page.size.height - point.y);
  }
  JsonWriter& array(std::string_view key) { return json_.key(key).open('['); }

  void color(std::string_view op, render::Color value) {
    begin(op).key("grad").string("none").key("color").string(to_hex(value)).close();
  }

  void gradient(const render::Gradient& fill) {
    const bool radial = fill.radius > 0;
    begin("C").key("grad").string(radial ? "radial" : "linear");
    const auto place = [&](std::string_view key, Point point, double radius) {
      array(key);
      xy(point);
      if (radial) json_.number(radius);
      json_.close();
    };
    const auto stop = [&](double offset, render::Color value) {
      json_.open('{').key("frac").number(offset, 3).key("color").string(to_hex(value)).close();
    };
    place("p0", fill.start, 0);
    place("p1", fill.end, fill.radius);
    array("stops");
    stop(fill.from_offset, fill.from);
    stop(fill.to_offset, fill.to);
    json_.close().close();
  }

  /// True if the shape is filled.
  bool use(const render::Paint& paint) {
    if (std::exchange(pen_.width, paint.pen.width) != pen_.width) {
      std::string style = "setlinewidth(";
      append_number(style, pen_.width);
      begin("S").key("style").string(style + ')').close();
    }
    if (std::exchange(pen_.dash, paint.pen.dash) != pen_.dash) {
      constexpr std::array names{"solid", "dashed", "dotted"};
      begin("S").key("style").string(names[static_cast<int>(pen_.dash)]).close();
    }
    color("c", paint.pen.color);
    if (paint.fill.kind == render::Fill::Kind::solid) color("C", paint.fill.color);
    if (paint.fill.kind == render::Fill::Kind::gradient) gradient(scene_.gradient(paint.fill));
    return paint.fill.kind != render::Fill::Kind::none;
  }

  void ellipse(Rect bounds, const render::Paint& paint) {
    begin(use(paint) ? "E" : "e");
    array("rect");
    xy(bounds.centre).number(bounds.size.width / 2).number(bounds.size.height / 2).close().close();
  }

  void path(std::string_view hollow, std::string_view filled, std::span<const Point> points,
            const render::Paint& paint) {
    begin(use(paint) ? filled : hollow);
    array("points");
    for (const Point point : points) {
      json_.open('[');
      xy(point).close();
    }
    json_.close().close();
  }

  void text(const render::TextRun& run, const render::TextStyle& style) {
    begin("F").key("size").number(style.font.size).key("face").string(style.font.name).close();
    color("c", style.color);
    const int flags = (style.font.bold ? 1 : 0) | (style.font.italic ? 2 : 0) |
                      (style.underline ? 4 : 0) | (style.script == render::Script::super ? 8 : 0) |
                      (style.script == render::Script::sub ? 16 : 0) | (style.strike ? 32 : 0) |
                      (style.overline ? 64 : 0);
    if (std::exchange(font_flags_, flags) != flags) {
      begin("t").key("fontchar").number(flags).close();
    }
    constexpr std::array alignments{"l", "c", "r"};
    begin("T");
    array("pt");
    xy(run.position).close().key("align").string(alignments[static_cast<int>(run.anchor)]);
    json_.key("width").number(run.width).key("text").string(run.text).close();
  }

  void image(Rect bounds, const render::Image& picture) {
    begin("I");
    array("pos");
    xy({bounds.top_left().x, bounds.bottom_right().y}).close();
    array("size").number(bounds.size.width).number(bounds.size.height).close();
    json_.key("name").string(picture.name).close();
  }

  JsonWriter& json_;
  const render::Scene& scene_;
  render::Pen pen_;
  int font_flags_ = 0;
};

}  // namespace

void write_operations(JsonWriter& json, const render::Scene& scene, std::size_t group) {
  constexpr std::array<std::pair<Role, std::string_view>, 6> keys{{{Role::body, "_draw_"},
                                                                   {Role::label, "_ldraw_"},
                                                                   {Role::head, "_hdraw_"},
                                                                   {Role::tail, "_tdraw_"},
                                                                   {Role::head_label, "_hldraw_"},
                                                                   {Role::tail_label, "_tldraw_"}}};
  const std::span<const Operation> operations = scene.operations(group);
  for (const auto& [role, key] : keys) {
    const bool page = role == Role::body && scene.group(group).kind == render::GroupKind::graph;
    if (!page && std::ranges::find(operations, role, &Operation::role) == operations.end())
      continue;
    json.key(key).open('[');
    OperationList list(json, scene);
    if (page) list.background();
    for (const Operation& operation : operations) {
      if (operation.role == role) list.add(operation);
    }
    json.close();
  }
}

}  // namespace lamina::engine
