// Image maps, as Graphviz's cmapx and imap: one area to a line, which is how Doxygen and
// Sphinx read them. A browser takes the first area that holds the pointer, so small things come
// first.
#include <algorithm>
#include <utility>

#include "render/ink.hpp"
#include "render/output/formats.hpp"
#include "render/output/group_names.hpp"
#include "render/output/xml.hpp"
#include "render/shape/plane.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

constexpr int sides_per_curve = 6;

/// Empty unless the operation draws a closed figure.
Points closed_outline(const Scene& scene, const Operation& operation) {
  const std::span<const Point> points = scene.points(operation);
  if (operation.kind == Operation::Kind::polygon) return {points.begin(), points.end()};
  if (operation.kind == Operation::Kind::bezier && length(points.front() - points.back()) < 0.01) {
    return flattened(points, sides_per_curve);
  }
  Points outline;
  if (operation.kind == Operation::Kind::ellipse) {
    constexpr int sides = 4 * sides_per_curve;
    const Rect bounds = scene.rect(operation);
    for (int i = 0; i < sides; ++i) {
      outline.push_back(bounds.centre + on_ellipse(bounds.size, 2 * pi * i / sides));
    }
  }
  return outline;
}

/// The outline of a node or cluster: the one figure that holds all its others, or else a box.
Points silhouette(const Scene& scene, std::span<const Operation> operations) {
  const auto label = std::ranges::find(operations, Role::label, &Operation::role);
  const std::span<const Operation> body(operations.begin(), label);
  if (const std::optional<Rect> extent = extent_of(scene, body)) {
    for (const Operation& operation : body) {
      if (extent_of(scene, std::span(&operation, 1)) != extent) continue;
      if (Points outline = closed_outline(scene, operation); !outline.empty()) return outline;
    }
  }
  const std::optional<Rect> whole = extent_of(scene, operations);
  return whole ? corners_of(*whole) : Points();
}

/// The polygon that reaches `reach` to either side of a polyline.
Points band_along(const Points& line, double reach) {
  Points band(2 * line.size());
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Point way = line[std::min(i + 1, line.size() - 1)] - line[i == 0 ? 0 : i - 1];
    const Point aside = left_of(unit(way)) * reach;
    band[i] = line[i] + aside;
    band[band.size() - 1 - i] = line[i] - aside;
  }
  return band;
}

bool is_upright_box(const Points& corners) {
  if (corners.size() != 4) return false;
  for (std::size_t i = 0; i < 4; ++i) {
    const Point side = corners[(i + 1) % 4] - corners[i];
    if (side.x != 0 && side.y != 0) return false;
  }
  return true;
}

class MapWriter {
 public:
  MapWriter(const Scene& scene, const Viewport& viewport, Format format)
      : scene_(scene), viewport_(viewport), format_(format) {}

  std::string document() {
    if (format_ == Format::image_map) open_map();
    if (format_ == Format::server_map) out_ << "base referer\n";
    add_groups(GroupKind::node);
    add_groups(GroupKind::edge);
    add_groups(GroupKind::cluster);
    add_groups(GroupKind::graph);
    if (format_ == Format::image_map) out_ << "</map>\n";
    return out_.take();
  }

 private:
  void open_map() {
    const bool named = scene_.group_count() > 0 && scene_.group(0).kind == GroupKind::graph &&
                       !scene_.group(0).title.empty();
    // Sphinx knows a graph without a name by this one, and then makes up a name that is unique.
    const Escaped name{named ? std::string_view(scene_.group(0).title) : "%3"};
    out_ << "<map id=\"" << name << "\" name=\"" << name << "\">\n";
  }

  void add_groups(GroupKind kind) {
    // An inner cluster is painted after the one round it.
    const std::size_t count = scene_.group_count();
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t index = kind == GroupKind::cluster ? count - 1 - i : i;
      if (scene_.group(index).kind != kind) continue;
      add_inner_links(scene_.operations(index));
      if (const Link* link = scene_.group_link(index)) add_group_link(index, *link);
    }
  }

  void add_inner_links(std::span<const Operation> operations) {
    // A cell's link begins after its table's.
    for (std::size_t i = operations.size(); i-- > 0;) {
      const Operation& operation = operations[i];
      if (operation.kind != Operation::Kind::begin_link) continue;
      const Link& link = scene_.link(operation);
      unused_id_ = link.id;
      if (!link.empty()) add_area(link, corners_of(scene_.rect(operation)));
    }
  }

  void add_group_link(std::size_t index, const Link& link) {
    const Group& group = scene_.group(index);
    unused_id_ = group.id;
    if (unused_id_.empty()) {
      unused_id_ = group_names[static_cast<std::size_t>(group.kind)].id_stem;
      unused_id_ += std::to_string(group.kind == GroupKind::graph ? 0 : group.source + 1);
    }
    if (group.kind == GroupKind::graph) {
      add_area(link, corners_of(viewport_.to_drawing(viewport_.whole())));
    } else if (group.kind == GroupKind::edge) {
      for (const Operation& operation : scene_.operations(index)) add_edge_part(link, operation);
    } else {
      add_area(link, silhouette(scene_, scene_.operations(index)));
    }
  }

  void add_edge_part(const Link& link, const Operation& operation) {
    constexpr double least_reach = 3;  // In pixels: a thin line must not be hard to hit.
    if (operation.kind == Operation::Kind::text) {
      add_area(link, corners_of(ink_bounds(scene_, operation)));
    } else if (operation.kind == Operation::Kind::bezier && operation.role == Role::body) {
      const double reach =
          std::max(least_reach / viewport_.scale, scene_.paint(operation).pen.width / 2);
      add_area(link, band_along(flattened(scene_.points(operation), sides_per_curve), reach));
    } else {
      add_area(link, closed_outline(scene_, operation));
    }
  }

  void add_area(const Link& link, Points outline) {
    for (Point& corner : outline) {
      const Point pixel = viewport_.to_picture(corner);
      corner = {std::round(pixel.x), std::round(pixel.y)};
    }
    outline.erase(std::unique(outline.begin(), outline.end()), outline.end());
    if (outline.size() < 3) return;
    const bool box = is_upright_box(outline);
    if (box) outline = {bounds_of(outline).top_left(), bounds_of(outline).bottom_right()};
    const std::string_view shape = box ? "rect" : "poly";
    format_ == Format::server_map ? write_directive(link, shape, outline)
                                  : write_element(link, shape, outline);
  }

  void write_directive(const Link& link, std::string_view shape, const Points& outline) {
    if (link.url.empty()) return;
    out_ << shape << ' ' << percent_encoded(link.url);
    for (const Point corner : outline) out_ << ' ' << corner.x << ',' << corner.y;
    out_ << '\n';
  }

  void write_element(const Link& link, std::string_view shape, const Points& outline) {
    out_ << "<area shape=\"" << shape << '"';
    out_.attribute("id", std::exchange(unused_id_, {}));
    out_.attribute("href", link.url).attribute("target", link.target);
    out_.attribute("title", link.tooltip) << " alt=\"\" coords=";
    char separator = '"';
    for (const Point corner : outline) {
      out_ << std::exchange(separator, ',') << corner.x << ',' << corner.y;
    }
    out_ << "\"/>\n";
  }

  const Scene& scene_;
  const Viewport& viewport_;
  Format format_;
  XmlText out_;
  std::string unused_id_;  ///< Ids are unique, so only the first area of a link has one.
};

}  // namespace

Picture write_image_map(const Scene& scene, const Viewport& viewport, Format format) {
  return {MapWriter(scene, viewport, format).document()};
}

}  // namespace lamina::render
