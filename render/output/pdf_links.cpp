#include "render/output/pdf_links.hpp"

#include <algorithm>
#include <array>

#include "render/output/painter.hpp"
#include "render/shape/plane.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

using Kind = Operation::Kind;

/// PDF wants ASCII, and Cairo's attribute syntax gives quotes and backslashes a meaning.
std::string quoted_uri(std::string_view url) {
  std::string uri = "'";
  for (const char c : percent_encoded(url)) {
    if (c == '\'') uri += '\\';
    uri += c;
  }
  return uri + "'";
}

/// A link's areas are rectangles, and one round a whole edge would cover its neighbours.
std::vector<Rect> areas_along(const Scene& scene, std::span<const Operation> edge) {
  constexpr int boxes_per_piece = 4;
  constexpr double reach = 2;
  std::vector<Rect> areas;
  for (const Operation& operation : edge) {
    if (operation.kind == Kind::text) areas.push_back(ink_bounds(scene, operation));
    if (operation.kind == Kind::polygon) areas.push_back(bounds_of(scene.points(operation)));
    if (operation.kind != Kind::bezier) continue;
    const Points line = flattened(scene.points(operation), boxes_per_piece);
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
      const Rect step = bounds_of(std::span(line).subspan(i, 2));
      areas.push_back({step.centre, grown(step.size, reach)});
    }
  }
  return areas;
}

std::vector<Rect> areas_of(const Scene& scene, std::size_t group) {
  const GroupKind kind = scene.group(group).kind;
  const Size page = scene.page.size;
  if (kind == GroupKind::graph) return {Rect::between({}, {page.width, page.height})};
  if (kind == GroupKind::edge) return areas_along(scene, scene.operations(group));
  const std::optional<Rect> extent = extent_of(scene, scene.operations(group));
  return extent ? std::vector{*extent} : std::vector<Rect>();
}

void add_link(cairo_t* context, const Link& link, Rect area) {
  if (link.url.empty() || !std::isfinite(area.size.width + area.size.height)) return;
  // Whole numbers read the same in every locale.
  std::string attributes = "rect=[";
  for (const double number :
       {area.top_left().x, area.top_left().y, area.size.width, area.size.height}) {
    attributes.append(" ").append(std::to_string(std::lround(number)));
  }
  attributes += " ] uri=" + quoted_uri(link.url);
  cairo::tag_begin(context, CAIRO_TAG_LINK, attributes.c_str());
  cairo::tag_end(context, CAIRO_TAG_LINK);
}

}  // namespace

void add_pdf_links(cairo_t* context, const Scene& scene, const Viewport& viewport) {
  for (std::size_t group = 0; group < scene.group_count(); ++group) {
    if (const Link* link = scene.group_link(group); link != nullptr && !link->url.empty()) {
      for (const Rect area : areas_of(scene, group))
        add_link(context, *link, viewport.to_picture(area));
    }
    for (const Operation& operation : scene.operations(group)) {
      if (operation.kind != Kind::begin_link) continue;
      add_link(context, scene.link(operation), viewport.to_picture(scene.rect(operation)));
    }
  }
}

}  // namespace lamina::render
