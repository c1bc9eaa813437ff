// A Scene is a finished picture: groups of drawing operations, in painting order, on a page.
// Every output format draws the same Scene. The drawing spans (0, 0) to Page::size, y downwards.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/render/text.hpp"
#include "render/color/color.hpp"
#include "render/geometry.hpp"
#include "render/image/image.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

enum class Dash : std::uint8_t { solid, dashed, dotted };

/// A transparent pen draws no outline.
struct Pen {
  Color color = black;
  double width = 1;
  Dash dash = Dash::solid;

  friend bool operator==(const Pen&, const Pen&) = default;
};

/// Two colours blended along the line from `start` to `end`, or, if `radius` is positive, from the
/// point `start` out to the circle of that radius round `end`.
struct Gradient {
  Point start{};
  Point end{};
  double radius = 0;
  Color from{};
  Color to{};
  /// Where along the way, from 0 to 1, the blend begins and ends.
  double from_offset = 0;
  double to_offset = 1;
};

struct Fill {
  enum class Kind : std::uint8_t { none, solid, gradient };
  Kind kind = Kind::none;
  Color color = transparent;
  /// What Scene::add_gradient returned.
  std::int32_t gradient = -1;

  static constexpr Fill solid(Color color) { return {Kind::solid, color}; }
  friend bool operator==(const Fill&, const Fill&) = default;
};

struct Paint {
  Pen pen{};
  Fill fill{};

  friend bool operator==(const Paint&, const Paint&) = default;
};

enum class Anchor : std::uint8_t { start, middle, end };
enum class Script : std::uint8_t { normal, sub, super };

/// Subscripts and superscripts are drawn, and must be measured, at this share of their font's size.
inline constexpr double script_scale = 0.8;

struct TextStyle {
  Font font{};
  Color color = black;
  bool underline = false;
  bool overline = false;
  bool strike = false;
  /// The writers shrink scripts by `script_scale`, and move them off the baseline.
  Script script = Script::normal;
};

/// Text on one line, in one style.
struct TextRun {
  std::string_view text{};
  /// The anchor's place on the baseline.
  Point position{};
  Anchor anchor = Anchor::middle;
  /// As measured.
  double width = 0;
};

struct Link {
  std::string url{};
  std::string tooltip{};
  std::string target{};
  std::string id{};

  bool empty() const { return url.empty() && tooltip.empty(); }
};

enum class GroupKind : std::uint8_t { graph, cluster, node, edge };

struct Group {
  GroupKind kind = GroupKind::node;
  /// The index, among those of its kind, of the object that this group draws.
  std::int32_t source = -1;
  std::string title{};
  /// If empty, SVG makes one from the kind and the source: graph0, clust1, node1, edge1.
  std::string id{};
  /// Classes beside the kind's own.
  std::string classes{};
};

/// The part of its object that an operation draws: xdot's _draw_, _ldraw_, _hdraw_, _tdraw_,
/// _hldraw_ and _tldraw_.
enum class Role : std::uint8_t { body, label, head, tail, head_label, tail_label };

/// One step of drawing. The Scene's accessors give its data.
struct Operation {
  enum class Kind : std::uint8_t {
    ellipse,     // rect, paint
    polygon,     // points, paint
    polyline,    // points, paint
    bezier,      // points (3n + 1 of them), paint
    text,        // text, text_style
    image,       // rect, image
    begin_link,  // rect, link
    end_link,
  };
  Kind kind = Kind::polygon;
  Role role = Role::body;
  Anchor anchor = Anchor::middle;
  // Where the data lies in the Scene's pools.
  std::uint32_t resource = 0;
  std::uint32_t first_point = 0;
  std::uint32_t first_byte = 0;
  std::uint32_t count = 0;

  bool has_paint() const { return kind <= Kind::bezier; }
  bool draws() const { return kind <= Kind::image; }
  bool draws_arrow() const { return role == Role::head || role == Role::tail; }
};

/// The picture measures (size + 2 pad) * scale + 2 margin points, turned if `landscape`.
struct Page {
  Size size{};
  Size pad{4, 4};
  Size margin{};
  double scale = 1;
  /// Pixels per inch; 0 is 96 for bitmaps and 72 for SVG.
  double dpi = 0;
  /// A larger bitmap is scaled down. The default is a gigabyte for whoever opens the picture.
  double pixel_limit = 1 << 28;
  /// Turned a quarter anticlockwise.
  bool landscape = false;
  /// Covers the whole picture. A gradient spans what the caller gave it.
  Fill background = Fill::solid(white);
  std::string stylesheet{};
  /// The id of the `<svg>` element, if it is to have one.
  std::string svg_id{};
};

class Scene {
 public:
  Page page{};

  /// Starts the group that later operations belong to, with the role `body`. The link covers the
  /// whole group. Groups do not nest, except that SVG puts all others inside a first one of kind
  /// `graph`.
  void begin_group(Group group, Link link = {});
  /// Sets the role of later operations of this group.
  void set_role(Role role) { role_ = role; }

  void add_ellipse(Rect bounds, const Paint& paint);
  void add_polygon(std::span<const Point> corners, const Paint& paint);
  void add_polyline(std::span<const Point> points, const Pen& pen);
  /// A start, then two control points and an end for each piece. Closed if it ends at its start.
  void add_bezier(std::span<const Point> points, const Paint& paint);
  void add_text(const TextRun& run, const TextStyle& style);
  /// The image is stretched to fill `bounds`.
  void add_image(Rect bounds, std::shared_ptr<const Image> image);
  /// Makes the operations up to the matching end_link, which cover `area`, a link. Links may nest.
  void begin_link(Rect area, Link link);
  void end_link();
  Fill add_gradient(const Gradient& gradient);

  /// Makes room for about so many more.
  void reserve(std::size_t groups, std::size_t points);

  std::size_t point_count() const { return points_.size(); }
  std::size_t group_count() const { return groups_.size(); }
  const Group& group(std::size_t index) const { return groups_[index].group; }
  /// Null if the group has no link.
  const Link* group_link(std::size_t index) const;
  std::span<const Operation> operations(std::size_t group) const;

  std::span<const Point> points(const Operation& operation) const;
  Rect rect(const Operation& operation) const;
  const Paint& paint(const Operation& operation) const { return paints_[operation.resource]; }
  /// The run's text is valid until the Scene changes.
  TextRun text(const Operation& operation) const;
  const TextStyle& text_style(const Operation& operation) const {
    return text_styles_[operation.resource];
  }
  const Image& image(const Operation& operation) const { return *images_[operation.resource]; }
  const Link& link(const Operation& operation) const { return links_[operation.resource]; }
  const Gradient& gradient(const Fill& fill) const { return gradients_[fill.gradient]; }

 private:
  struct StoredGroup {
    Group group{};
    std::int32_t link = -1;
    std::uint32_t first_operation = 0;
  };
  struct Order {
    bool operator()(const Paint& a, const Paint& b) const;
    bool operator()(const TextStyle& a, const TextStyle& b) const;
  };

  Operation& add(Operation::Kind kind, std::span<const Point> points, std::size_t resource);
  void add_rect(Operation::Kind kind, Rect bounds, std::size_t resource);

  std::vector<StoredGroup> groups_;
  std::vector<Operation> operations_;
  std::vector<Point> points_;
  std::string characters_;
  // Most objects look alike, so each paint and style is kept once.
  std::vector<Paint> paints_;
  std::map<Paint, std::uint32_t, Order> paint_index_;
  std::vector<TextStyle> text_styles_;
  std::map<TextStyle, std::uint32_t, Order> text_style_index_;
  std::vector<Gradient> gradients_;
  std::vector<Link> links_;
  std::vector<std::shared_ptr<const Image>> images_;
  Role role_ = Role::body;
};

}  // namespace lamina::render
#pragma GCC visibility pop
