#include "engine/formats/operations.hpp"

#include <algorithm>
#include <utility>

#include "engine/formats/json_writer.hpp"

namespace lamina::engine {
namespace {

using render::Operation;
using render::Role;

/// Sends one list of operations. Like xdot, it names a style only where that changes.
class OperationList {
 public:
  OperationList(const Chart& chart, OperationSink& sink)
      : chart_(chart), scene_(chart.picture.scene()), sink_(sink) {}

  void add(const Operation& operation) {
    using Kind = Operation::Kind;
    switch (operation.kind) {
      case Kind::ellipse: return ellipse(scene_.rect(operation), scene_.paint(operation));
      case Kind::polygon: return path('p', 'P', scene_.points(operation), scene_.paint(operation));
      case Kind::polyline: return path('L', 'L', scene_.points(operation), scene_.paint(operation));
      case Kind::bezier: return path('B', 'b', scene_.points(operation), scene_.paint(operation));
      case Kind::text: return text(scene_.text(operation), scene_.text_style(operation));
      case Kind::image: return image(scene_.rect(operation), scene_.image(operation));
      case Kind::begin_link:
      case Kind::end_link: return;
    }
  }

  void background() {
    const auto [width, height] = scene_.page.size;
    path('p', 'P', std::array<Point, 4>{{{0, height}, {0, 0}, {width, 0}, {width, height}}},
         {{.color = render::transparent}, scene_.page.background});
  }

 private:
  /// True if the shape is filled.
  bool use(const render::Paint& paint) {
    if (std::exchange(pen_.width, paint.pen.width) != pen_.width) {
      std::string style = "setlinewidth(";
      append_number(style, pen_.width);
      sink_.style(style + ')');
    }
    if (std::exchange(pen_.dash, paint.pen.dash) != pen_.dash) {
      constexpr std::array names{"solid", "dashed", "dotted"};
      sink_.style(names[static_cast<int>(pen_.dash)]);
    }
    sink_.color('c', paint.pen.color);
    if (paint.fill.kind == render::Fill::Kind::solid) sink_.color('C', paint.fill.color);
    if (paint.fill.kind == render::Fill::Kind::gradient) {
      render::Gradient fill = scene_.gradient(paint.fill);
      fill.start = chart_(fill.start);
      fill.end = chart_(fill.end);
      sink_.gradient(fill);
    }
    return paint.fill.kind != render::Fill::Kind::none;
  }

  void ellipse(Rect bounds, const render::Paint& paint) {
    sink_.ellipse(use(paint) ? 'E' : 'e', {chart_(bounds.centre), bounds.size});
  }

  void path(char hollow, char filled, std::span<const Point> points, const render::Paint& paint) {
    std::vector<Point> charted(points.size());
    std::ranges::transform(points, charted.begin(), chart_);
    sink_.path(use(paint) ? filled : hollow, charted);
  }

  void text(render::TextRun run, const render::TextStyle& style) {
    sink_.font(style.font);
    sink_.color('c', style.color);
    const int flags = (style.font.bold ? 1 : 0) | (style.font.italic ? 2 : 0) |
                      (style.underline ? 4 : 0) | (style.script == render::Script::super ? 8 : 0) |
                      (style.script == render::Script::sub ? 16 : 0) | (style.strike ? 32 : 0) |
                      (style.overline ? 64 : 0);
    if (std::exchange(font_flags_, flags) != flags) sink_.font_flags(flags);
    run.position = chart_(run.position);
    sink_.text(run);
  }

  void image(Rect bounds, const render::Image& picture) {
    sink_.image(chart_({bounds.top_left().x, bounds.bottom_right().y}), bounds.size, picture.name);
  }

  const Chart& chart_;
  const render::Scene& scene_;
  OperationSink& sink_;
  render::Pen pen_;
  int font_flags_ = 0;
};

}  // namespace

Operations::Operations(const Chart& chart) : chart_(chart) {
  const render::Scene& scene = chart.picture.scene();
  for (std::size_t group = 0; group < scene.group_count(); ++group) {
    std::vector<int>& of_kind = groups_[static_cast<int>(scene.group(group).kind)];
    of_kind.resize(scene.group(group).source, none);
    of_kind.push_back(static_cast<int>(group));
  }
}

void Operations::send(render::GroupKind kind, int source, OperationSink& sink) const {
  constexpr std::array<std::pair<Role, std::string_view>, 6> keys{{{Role::body, "_draw_"},
                                                                   {Role::label, "_ldraw_"},
                                                                   {Role::head, "_hdraw_"},
                                                                   {Role::tail, "_tdraw_"},
                                                                   {Role::head_label, "_hldraw_"},
                                                                   {Role::tail_label, "_tldraw_"}}};
  const std::vector<int>& of_kind = groups_[static_cast<int>(kind)];
  if (source == none || source >= std::ssize(of_kind) || of_kind[source] == none) return;
  const std::span<const Operation> all = chart_.picture.scene().operations(of_kind[source]);
  for (const auto& [role, key] : keys) {
    const bool page = role == Role::body && kind == render::GroupKind::graph;
    if (!page && std::ranges::find(all, role, &Operation::role) == all.end()) continue;
    sink.begin_list(key);
    OperationList list(chart_, sink);
    if (page) list.background();
    for (const Operation& operation : all) {
      if (operation.role == role) list.add(operation);
    }
    sink.end_list();
  }
}

}  // namespace lamina::engine
