// SVG in Graphviz's structure and coordinates, on which style sheets and other programs depend: y
// runs from minus the drawing's height at the top to 0 at the bottom.
#include <algorithm>
#include <array>
#include <charconv>
#include <set>
#include <utility>

#include "render/color/palettes.hpp"
#include "render/ink.hpp"
#include "render/output/dashes.hpp"
#include "render/output/formats.hpp"
#include "render/output/group_names.hpp"
#include "render/output/gzip.hpp"
#include "render/output/xml.hpp"
#include "render/shape/plane.hpp"
#include "render/text/script.hpp"
#include "render/text/typeface.hpp"
#include "render/text/unicode.hpp"

namespace lamina::render {
namespace {

using Kind = Operation::Kind;

/// The 64-bit FNV-1a hash, in hexadecimal.
std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  std::array<char, 16> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), hash, 16).ptr};
}

class SvgWriter {
 public:
  SvgWriter(const Scene& scene, const Viewport& viewport) : scene_(scene), viewport_(viewport) {}

  std::string document(bool standalone) {
    // Growing the text would briefly need it twice over, while pages that stay empty cost nothing.
    constexpr std::size_t bytes_a_group = 320;
    constexpr std::size_t bytes_a_point = 22;
    out_.reserve(bytes_a_group * scene_.group_count() + bytes_a_point * scene_.point_count());
    if (standalone) prologue();
    open_svg();
    const bool has_root = scene_.group_count() > 0 && scene_.group(0).kind == GroupKind::graph;
    open_group(has_root ? scene_.group(0) : Group{.kind = GroupKind::graph}, true);
    root_id_ = group_id_;
    if (has_root)
      group_contents(0, true);
    else
      background();
    for (std::size_t index = has_root ? 1 : 0; index < scene_.group_count(); ++index) {
      open_group(scene_.group(index), false);
      group_contents(index, false);
      out_ << "</g>\n";
    }
    out_ << "</g>\n</svg>\n";
    return out_.take();
  }

 private:
  /// A link that the operations being written lie in.
  struct OpenLink {
    const Link* link = nullptr;
    /// Whether the link's id has been given to an element.
    bool named = false;
  };

  double y(double down) const { return down - scene_.page.size.height; }

  void prologue() {
    out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n";
    if (!scene_.page.stylesheet.empty()) {
      out_ << "<?xml-stylesheet href=\"" << Escaped{scene_.page.stylesheet}
           << "\" type=\"text/css\"?>\n";
    }
  }

  void open_svg() {
    const auto [width, height] = viewport_.size;
    // Without geometricPrecision browsers hint glyphs, which makes text wider than it was measured.
    out_ << "<svg width=\"" << width << "pt\" height=\"" << height << "pt\"\n viewBox=\"0.00 0.00 "
         << width << ".00 " << height << ".00\" xmlns=\"http://www.w3.org/2000/svg\""
         << " xmlns:xlink=\"http://www.w3.org/1999/xlink\" text-rendering=\"geometricPrecision\"";
    out_.attribute("id", scene_.page.svg_id) << ">\n";
  }

  void open_group(const Group& group, bool root) {
    const auto kind = static_cast<std::size_t>(group.kind);
    const GroupNames& names = group_names[kind];
    const int position = group.source >= 0 ? group.source : groups_seen_[kind];
    ++groups_seen_[kind];
    group_id_ = group.id;
    if (group_id_.empty()) {
      group_id_ = std::string(names.id_stem) + std::to_string(root ? 0 : position + 1);
    }
    links_in_group_ = 0;
    out_ << "<g id=\"" << Escaped{group_id_} << "\" class=\"" << names.css_class;
    if (!group.classes.empty()) out_ << ' ' << Escaped{group.classes};
    if (root) {
      const Point shift = viewport_.to_drawing({}).centre;
      out_ << "\" transform=\"scale(" << Precise{viewport_.scale} << ' ' << Precise{viewport_.scale}
           << ") rotate(" << (viewport_.landscape ? "-90" : "0") << ") translate(" << -shift.x
           << ' ' << -y(shift.y) << ')';
    }
    out_ << "\">\n";
    if (!group.title.empty()) out_ << "<title>" << Escaped{group.title} << "</title>\n";
  }

  void group_contents(std::size_t index, bool root) {
    has_interior_ = scene_.group(index).kind != GroupKind::edge;
    if (const Link* link = scene_.group_link(index)) links_.push_back({link});
    if (root) {
      enter_link();
      background();
    }
    const Tint tint = tint_of(scene_, index);
    if (!tint.operations.empty()) draw_tint(tint);
    for (const Operation& operation : scene_.operations(index).subspan(tint.operations.size())) {
      draw(operation);
    }
    leave_link();
    links_.clear();
  }

  void background() {
    const Fill& fill = scene_.page.background;
    if (fill.kind == Fill::Kind::none ||
        (fill.kind == Fill::Kind::solid && !fill.color.visible())) {
      return;
    }
    open_shape("polygon", {{transparent}, fill});
    point_list(corners_of(viewport_.to_drawing(viewport_.whole())), true);
  }

  // Anchors may not nest, so an outer link is closed for an inner one and opened again after it.
  void enter_link() {
    if (in_anchor_ || links_.empty()) return;
    in_anchor_ = true;
    OpenLink& open = links_.back();
    const Link& link = *open.link;
    out_ << "<g";
    if (!open.named) {
      out_ << " id=\"a_" << Escaped{link.id.empty() ? group_id_ : link.id};
      if (link.id.empty() && links_in_group_++ > 0) out_ << '_' << std::to_string(links_in_group_);
      out_ << '"';
    }
    open.named = true;
    out_ << "><a";
    attribute("xlink:href", link.url);
    attribute("xlink:title", link.tooltip);
    attribute("target", link.target);
    // An unfilled node can be clicked inside its outline too.
    if (has_interior_) out_ << " pointer-events=\"visible\"";
    out_ << ">\n";
  }

  void leave_link() {
    if (in_anchor_) out_ << "</a>\n</g>\n";
    in_anchor_ = false;
  }

  void begin_link(const Operation& operation) {
    leave_link();
    links_.push_back({&scene_.link(operation)});
    enter_link();
    out_ << "<rect fill=\"none\" stroke=\"none\" pointer-events=\"visible\"";
    placement(scene_.rect(operation));
  }

  void figure(const Operation& operation, const Paint& paint) {
    if (operation.kind == Kind::ellipse) return ellipse(scene_.rect(operation), paint);
    if (operation.kind == Kind::bezier) return path(scene_.points(operation), paint);
    const bool closed = operation.kind == Kind::polygon;
    open_shape(closed ? "polygon" : "polyline", paint);
    point_list(scene_.points(operation), closed);
  }

  void draw_tint(const Tint& tint) {
    enter_link();
    out_ << "<g opacity=\"" << Precise{tint.opacity} << "\">\n";
    for (const Operation& operation : tint.operations) {
      figure(operation, made_opaque(scene_.paint(operation)));
    }
    out_ << "</g>\n";
  }

  void draw(const Operation& operation) {
    if (operation.draws()) enter_link();
    switch (operation.kind) {
      case Kind::ellipse:
      case Kind::polygon:
      case Kind::polyline:
      case Kind::bezier: return figure(operation, scene_.paint(operation));
      case Kind::text: return text(scene_.text(operation), scene_.text_style(operation));
      case Kind::image:
        out_ << "<image xlink:href=\"" << Escaped{scene_.image(operation).name}
             << "\" preserveAspectRatio=\"none\"";
        return placement(scene_.rect(operation));
      case Kind::begin_link: return begin_link(operation);
      case Kind::end_link:
        leave_link();
        if (!links_.empty()) links_.pop_back();
    }
  }

  void attribute(std::string_view name, std::string_view value) { out_.attribute(name, value); }

  void attribute(std::string_view name, double value) {
    out_ << ' ' << name << "=\"" << value << '"';
  }

  void position(std::string_view x_name, std::string_view y_name, Point point) {
    attribute(x_name, point.x);
    attribute(y_name, y(point.y));
  }

  void placement(Rect area) {
    position("x", "y", area.top_left());
    attribute("width", area.size.width);
    attribute("height", area.size.height);
    out_ << "/>\n";
  }

  /// Style sheets for dark pages select dot's defaults by these two names.
  void color(std::string_view name, Color value) {
    value = in_svg(value);
    const Color opaque{value.red, value.green, value.blue};
    out_ << ' ' << name << "=\"";
    if (!value.visible()) {
      out_ << "none\"";
      return;
    }
    out_ << (opaque == black ? "black" : opaque == white ? "white" : to_hex(opaque)) << '"';
    if (value != opaque)
      out_ << ' ' << name << "-opacity=\"" << Precise{value.alpha / 255.0} << '"';
  }

  /// Ids hold across a web page. This one follows from the gradient, so that drawings which are
  /// inlined side by side share an id only where they mean the same.
  std::string define(const Gradient& gradient) {
    XmlText document = std::exchange(out_, {});
    gradient_contents(gradient);
    const std::string contents = std::exchange(out_, std::move(document)).take();
    std::string id = root_id_ + "_gradient_" + fingerprint(contents);
    // The id goes into a url(), where most punctuation would need quoting.
    std::ranges::replace_if(
        id,
        [](char c) { return c < '0' || (c > '9' && c < 'A') || (c > 'Z' && c < 'a') || c > 'z'; },
        '_');
    if (gradient_ids_.insert(id).second) {
      const std::string_view element = gradient.radius > 0 ? "radialGradient" : "linearGradient";
      out_ << "<defs>\n<" << element << " id=\"" << id << '"' << contents;
      out_ << "</" << element << ">\n</defs>\n";
    }
    return id;
  }

  void gradient_contents(const Gradient& gradient) {
    attribute("gradientUnits", "userSpaceOnUse");
    if (gradient.radius > 0) {
      position("fx", "fy", gradient.start);
      position("cx", "cy", gradient.end);
      attribute("r", gradient.radius);
    } else {
      position("x1", "y1", gradient.start);
      position("x2", "y2", gradient.end);
    }
    out_ << ">\n";
    stop(gradient.from_offset, gradient.from);
    stop(gradient.to_offset, gradient.to);
  }

  void stop(double offset, Color value) {
    value = in_svg(value);
    out_ << "<stop offset=\"" << Precise{offset} << "\" stop-color=\""
         << to_hex({value.red, value.green, value.blue}) << "\" stop-opacity=\""
         << Precise{value.alpha / 255.0} << "\"/>\n";
  }

  void open_shape(std::string_view element, const Paint& paint) {
    if (paint.fill.kind == Fill::Kind::gradient) {
      const std::string id = define(scene_.gradient(paint.fill));
      out_ << '<' << element << " fill=\"url(#" << id << ")\"";
    } else {
      out_ << '<' << element;
      color("fill", paint.fill.kind == Fill::Kind::solid ? paint.fill.color : transparent);
    }
    color("stroke", paint.pen.color);
    if (paint.pen.width != 1) attribute("stroke-width", std::max(paint.pen.width, 0.0));
    if (paint.pen.dash != Dash::solid) {
      const auto [ink, gap] = dash_pattern(paint.pen);
      out_ << " stroke-dasharray=\"" << ink << ',' << gap << '"';
    }
  }

  void point(Point point) { out_ << point.x << ',' << y(point.y); }

  void point_list(std::span<const Point> points, bool closed) {
    out_ << " points=\"";
    point(points.front());
    for (const Point next : points.subspan(1)) {
      out_ << ' ';
      point(next);
    }
    if (closed) {
      out_ << ' ';
      point(points.front());
    }
    out_ << "\"/>\n";
  }

  void ellipse(Rect bounds, const Paint& paint) {
    open_shape("ellipse", paint);
    position("cx", "cy", bounds.centre);
    attribute("rx", bounds.size.width / 2);
    attribute("ry", bounds.size.height / 2);
    out_ << "/>\n";
  }

  void path(std::span<const Point> points, const Paint& paint) {
    open_shape("path", paint);
    out_ << " d=\"";
    for (std::size_t i = 0; i < points.size(); ++i) {
      out_ << (i == 0 ? 'M' : i == 1 ? 'C' : ' ');
      point(points[i]);
    }
    out_ << "\"/>\n";
  }

  void font(const TextStyle& style) {
    if (&style != last_style_) last_typeface_ = &find_typeface(style.font);
    last_style_ = &style;
    const FontRequest& request = last_typeface_->request;
    attribute("font-family", last_typeface_->css_families);
    if (request.weight == 700) {
      attribute("font-weight", "bold");
    } else if (request.weight != 400) {
      attribute("font-weight", request.weight);
    }
    if (request.condensed) attribute("font-stretch", "condensed");
    if (request.italic) attribute("font-style", "italic");
    attribute("font-size", drawn_size(style));

    std::string lines;
    if (style.underline) lines += " underline";
    if (style.overline) lines += " overline";
    if (style.strike) lines += " line-through";
    if (!lines.empty()) attribute("text-decoration", lines.substr(1));
  }

  void text(const TextRun& run, const TextStyle& style) {
    const std::string line = printable(run.text);
    if (line.empty()) return;
    constexpr std::array<std::string_view, 3> anchors{"start", "middle", "end"};
    out_ << "<text text-anchor=\"" << anchors[static_cast<std::size_t>(run.anchor)] << '"';
    position("x", "y", drawn_position(run, style));
    font(style);
    if (style.color != black) color("fill", style.color);
    if (line.front() == ' ' || line.back() == ' ' || line.find("  ") != std::string::npos) {
      out_ << " xml:space=\"preserve\"";
    }
    // The line takes its direction from its first letter, as in the other formats.
    if (has_right_to_left(line)) out_ << " unicode-bidi=\"plaintext\"";
    out_ << '>' << Escaped{line} << "</text>\n";
  }

  const Scene& scene_;
  const Viewport& viewport_;
  XmlText out_;
  std::string root_id_;
  std::string group_id_;
  std::array<int, group_names.size()> groups_seen_{};
  std::set<std::string> gradient_ids_;
  int links_in_group_ = 0;
  std::vector<OpenLink> links_;
  bool in_anchor_ = false;
  bool has_interior_ = false;
  const TextStyle* last_style_ = nullptr;
  const Typeface* last_typeface_ = nullptr;
};

}  // namespace

Picture write_svg(const Scene& scene, const Viewport& viewport, Format format) {
  std::string svg = SvgWriter(scene, viewport).document(format != Format::svg_inline);
  return {format == Format::svgz ? gzipped(svg) : std::move(svg)};
}

}  // namespace lamina::render
