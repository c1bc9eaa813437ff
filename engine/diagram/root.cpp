// The attributes of the root graph: options for the layout, and the picture as a whole.
#include "engine/diagram/builder.hpp"
#include "engine/options/setting.hpp"

namespace lamina::engine {
namespace {

constexpr Range gap_range{0.02, inch_range.most};
constexpr double default_pack_margin = 8;

Routing read_routing(const Attributes& root) {
  if (root.find("splines") && !root.has("splines")) return Routing::omitted;
  if (same_ignoring_case(root.text("splines"), "none")) return Routing::omitted;
  if (const auto flag = parse_flag(root.text("splines"))) {
    return *flag ? Routing::spline : Routing::line;
  }
  return root
      .choice<Routing>("splines", {{"spline", Routing::spline},
                                   {"compound", Routing::spline},
                                   {"line", Routing::line},
                                   {"polyline", Routing::polyline},
                                   {"ortho", Routing::orthogonal},
                                   {"curved", Routing::curved}})
      .value_or(Routing::spline);
}

/// `pack` gives the margin round each part, so parts are twice that apart.
std::optional<double> read_pack(const Attributes& root) {
  std::string_view text = root.text("pack");
  if (const auto margin = take_number(text)) {
    return *margin < 0 ? std::nullopt : std::optional(2 * std::min(*margin, point_range.most));
  }
  if (root.flag("pack") || root.has("packmode")) return 2 * default_pack_margin;
  return std::nullopt;
}

bool is_landscape(const Attributes& root) {
  if (const auto angle = root.number("rotate", angle_range)) return *angle == 90;
  if (root.has("orientation")) return to_lower(root.text("orientation").front()) == 'l';
  return root.flag("landscape");
}

void read_size_and_ratio(const Attributes& root, Canvas& canvas) {
  if (const auto size = root.inches("size"); size && size->width > 0 && size->height > 0) {
    canvas.size_limit = size;
    canvas.grow_to_limit = trimmed(root.text("size")).ends_with('!');
  }
  using Stretch = Canvas::Stretch;
  if (std::string_view text = root.text("ratio"); take_number(text).value_or(0) > 0) {
    canvas.stretch = Stretch::to_ratio;
    canvas.ratio = root.number("ratio", {0.001, 1000}).value_or(1);
    return;
  }
  const auto stretch = root.choice<Stretch>("ratio", {{"fill", Stretch::fill},
                                                      {"expand", Stretch::expand},
                                                      {"compress", Stretch::none},
                                                      {"auto", Stretch::none}});
  if (stretch && canvas.size_limit) canvas.stretch = *stretch;
}

}  // namespace

std::optional<Direction> read_direction(const Attributes& attributes, std::string_view name) {
  using enum Direction;
  return attributes.choice<Direction>(
      name, {{"TB", down}, {"TD", down}, {"BT", up}, {"LR", right}, {"RL", left}});
}

Choices read_choices(const Attributes& root, const ReadOptions& reading, Warnings& warnings) {
  Options options{.direction = read_direction(root, "rankdir").value_or(Direction::down),
                  .routing = read_routing(root),
                  .pack = read_pack(root)};
  if (const auto gap = root.number("nodesep", gap_range)) options.node_gap = *gap * points_per_inch;
  options.equal_layers = root.text("ranksep").find("equally") != std::string_view::npos;
  if (trimmed(root.text("ranksep")) != "equally") {
    const auto gap = root.number("ranksep", gap_range);
    if (gap) options.layer_gap = *gap * points_per_inch;
  }
  options.cluster_layers = root.flag("newrank") ? ClusterLayers::any : ClusterLayers::own;
  options.balance =
      root.choice<Balance>("TBbalance", {{"min", Balance::first}, {"max", Balance::last}})
          .value_or(Balance::even);
  options.fidelity = reading.fidelity;
  Choices choices{options};
  apply_own_options(choices, root, reading.settings, warnings);
  return choices;
}

Canvas read_canvas(const Builder& builder) {
  const Attributes root = builder.root();
  const Names names{.graph = builder.model.document.name};
  Canvas canvas{
      .page = {.pad = root.inches("pad").value_or(render::Page().pad),
               .margin = root.inches("margin").value_or(Size()),
               .dpi = root.number(root.first_of({"dpi", "resolution"}), {0, 10'000}).value_or(0),
               .landscape = is_landscape(root),
               .stylesheet = builder.resources.vetted_url(std::string(root.text("stylesheet"))),
               .svg_id = std::string(root.text("svgid"))},
      .background = {.fill = root.colors("bgcolor", render::white),
                     .gradient_angle = root.number("gradientangle", angle_range).value_or(0),
                     .radial = root.style().radial},
      .title = builder.label(root, "label", read_label_style(root), names),
      .title_alignment = {root.side_across("labeljust").value_or(Side::middle),
                          root.side_down("labelloc") == Side::start ? Side::start : Side::end},
      .identity = builder.identity(root, main_link(root), names),
      .edges_first =
          root.choice<bool>("outputorder",
                            {{"breadthfirst", false}, {"nodesfirst", false}, {"edgesfirst", true}})
              .value_or(false)};
  read_size_and_ratio(root, canvas);
  return canvas;
}

}  // namespace lamina::engine
