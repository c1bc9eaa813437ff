#include "layout/routing/ends.hpp"

#include <algorithm>

#include "layout/model/outline.hpp"
#include "layout/support/spacing_out.hpp"

namespace lamina::detail {
namespace {

/// Cosines of the cones. Beyond the first, an arrowhead's wing would cut into the node.
constexpr double off_outline = 0.3;
constexpr double off_border = 0.5;
constexpr double off_crowded_outline = 0.7;
constexpr double off_field = 0.78;
constexpr double off_corner = 0.7;
constexpr double off_compass = 0.995;

/// Between neighbouring ends, across their direction.
constexpr double between_lines = 4.5;
constexpr double between_parallels = 11;
constexpr double arrow_width_a_length = 0.8;
/// Ends that get less than this share of their room overlap whatever is done.
constexpr double hopeless_squeeze = 0.4;
/// A smaller node is a mere junction, at which all edges meet.
constexpr double least_node_to_spread = 12;

Endpoint at_apex(const Stage& stage, int chain, Way end) {
  const EdgeId edge = stage.chains[chain].edge;
  const Point apex = stage.centre(stage.grid.ends[chain][end]);
  const double own = stage.x[stage.grid.ends[chain][opposite(end)]];
  const double both =
      stage.node_centre(stage.graph.tail(edge)).x + stage.node_centre(stage.graph.head(edge)).x;
  return {.at = apex, .normal = {own < both / 2 ? -1.0 : 1.0, 0}, .cone = 1, .squares = true};
}

Endpoint at_gate(const Stage& stage, int chain, Way end) {
  return {.at = stage.exit_of(chain, end),
          .normal = {0, -1.0 * step_of(end)},
          .cone = off_border,
          .arrow = stage.edge_end(chain, end).arrow_length};
}

/// A port that faces away from the other end: up and over, until the chain can descend.
void add_hook(const ChainEnd& end, Point centre, Endpoint& point) {
  const Point port = point.at;
  const Point shaft = port + point.normal * point.arrow;
  const double rise = std::abs(centre.y + end.exit.y - shaft.y);
  const double run = std::min(std::abs(centre.x + end.exit.x - port.x) / 2, 1.3 * rise);
  point.at = {port.x + end.flank * run, centre.y + end.exit.y};
  point.stub = {port};
  if (point.arrow > 0) line_to(point.stub, shaft);
  const Point corner{port.x, point.at.y};
  point.stub.insert(point.stub.end(), {between(shaft, corner, quarter_circle_handle),
                                       between(point.at, corner, quarter_circle_handle), point.at});
  point.normal = {1.0 * end.flank, 0};
}

/// Where a chain is in the next layer from one of its ends.
double next_layer_x(const Stage& stage, int chain, Way way) {
  const ChainEnd& other = stage.chains[chain].end[opposite(way)];
  double x = stage.x[other.cell] + other.exit.x;
  for (const int dummy : stage.grid.dummies[chain]) {
    if (stage.grid.rows[stage.grid.cells[dummy].row].purpose != Row::layer) continue;
    x = stage.x[dummy];
    if (way == up) break;
  }
  return x;
}

/// A port that is as wide as all that its node holds picks out no place along it.
bool spans_node(const Node& node, const EdgeEnd& end) {
  return end.port.area && end.port.side == Compass::any && end.shared == none && end.clip &&
         end.port.area->width() > 0.9 * content_of(node).width();
}

Endpoint at_port(const Stage& stage, int chain, Way way) {
  const ChainEnd& end = stage.chains[chain].end[way];
  const EdgeEnd& given = stage.edge_end(chain, way);
  const PortAnchor& anchor = end.anchor;
  const Point centre = stage.node_centre(end.node);
  Endpoint point{.at = centre + anchor.point,
                 .normal = heading(anchor.side),
                 .cone = anchor.directed ? off_compass : off_field,
                 .squares = anchor.directed,
                 .arrow = given.arrow_length};
  if (anchor.slant != 0) {
    point.normal = unit({anchor.slant, point.normal.y});
    point.cone = off_corner;
  }
  if (end.flank == 0 && anchor.depth == 0 && stage.chains[chain].trunk == none &&
      spans_node(stage.graph.node(end.node), given)) {
    const double most = 0.3 * given.port.area.value_or(Box{}).width();
    point.at.x += std::clamp((next_layer_x(stage, chain, way) - point.at.x) / 5, -most, most);
    point.cone = off_outline;
  }
  const Routing style = stage.options.routing;
  if (style == Routing::line || style == Routing::omitted || style == Routing::curved) return point;

  if (style == Routing::polyline && end.flank != 0) {
    point.stub = {point.at};
    if (end.stub.size() > 1) line_to(point.stub, centre + end.stub.back());
    line_to(point.stub, point.at = centre + end.exit);
  } else if (end.stub.size() > 1) {
    point.arrow = std::max(point.arrow, anchor.depth);
    add_hook(end, centre, point);
  } else if (anchor.depth > 0) {
    point.stub = {point.at};
    line_to(point.stub, point.at = point.at + heading(anchor.side) * anchor.depth);
    point.normal = heading(anchor.side);
  } else {
    return point;
  }
  point.cone = 1;
  point.squares = true;
  point.arrow = 0;
  return point;
}

/// An edge to a wide node aims at the near part of it, so that the node is not a funnel.
Endpoint inside_node(const Stage& stage, int chain, Way way) {
  const ChainEnd& end = stage.chains[chain].end[way];
  const EdgeEnd& given = stage.edge_end(chain, way);
  const Node& node = stage.graph.node(end.node);
  const Point centre = stage.node_centre(end.node);
  const double freedom = 0.42 * std::max(0.0, node.size.width - node.size.height);
  const double shift =
      std::clamp((next_layer_x(stage, chain, way) - centre.x) / 5, -freedom, freedom);
  const bool is_blunt =
      contains(node, {0.4 * node.size.width * (shift < 0 ? -1 : 1), 0.25 * node.size.height}) &&
      contains(node, {0.4 * node.size.width * (shift < 0 ? -1 : 1), -0.25 * node.size.height});
  return {.at = centre + Point{given.clip && is_blunt ? shift : 0, 0}, .arrow = given.arrow_length};
}

/// The half of a node's hull that faces one way, measured from the left.
class HalfOutline {
 public:
  HalfOutline(const Node& node, Way way) {
    const double sign = step_of(way);
    std::vector<Point> turned;
    for (const Point corner : outline_corners(node)) {
      if (sign * corner.y > 0) turned.push_back({sign * corner.y, corner.x});
    }
    points_.push_back(leave_outline(node, {}, {-1, 0}).at);
    for (const Point point : half_hull(std::move(turned), 1))
      points_.push_back({point.y, sign * point.x});
    points_.push_back(leave_outline(node, {}, {1, 0}).at);
    for (int index = 1; index < count(points_); ++index)
      distances_.push_back(distances_.back() + length(points_[index] - points_[index - 1]));
  }

  double whole() const { return distances_.back(); }

  double distance_to(Point point) const {
    std::pair best(1e18, 0.0);
    for (int index = 1; index < count(points_); ++index) {
      const Point near = nearest_on_segment(points_[index - 1], points_[index], point);
      best = std::min(
          best, {length(near - point), distances_[index - 1] + length(near - points_[index - 1])});
    }
    return best.second;
  }

  Point point_at(double distance) const {
    const int index =
        static_cast<int>(std::lower_bound(distances_.begin() + 1, distances_.end() - 1, distance) -
                         distances_.begin());
    return points_[index - 1] +
           unit(points_[index] - points_[index - 1]) * (distance - distances_[index - 1]);
  }

 private:
  std::vector<Point> points_;
  std::vector<double> distances_{0};
};

class FanSpreader {
 public:
  FanSpreader(const Stage& stage, const Obstacles* obstacles, const Directions& directions,
              Endpoints& ends)
      : stage_(stage), obstacles_(obstacles), directions_(directions), ends_(ends) {}

  void spread(NodeId id, Way way) {
    node_ = &stage_.graph.node(id);
    centre_ = stage_.node_centre(id);
    end_ = opposite(way);
    fan_.clear();
    for (const int chain : stage_.chains.fan(id, way)) {
      if (!stage_.chains[chain].end[end_].stub.empty() || !stage_.edge_end(chain, end_).clip)
        continue;
      put(chain, leave_outline(*node_, ends_[chain][end_].at - centre_, directions_[chain][end_]));
      if (!stage_.chains[chain].unseen) fan_.push_back(chain);
    }
    spread_over_fields(stage_.chains.fan(id, way));
    const auto& taken = stage_.surroundings.of_node[id].flank_taken;
    if (fan_.empty() || (fan_.size() == 1 && taken[0] + taken[1] == 0)) return;
    if (std::max(node_->size.width, node_->size.height) < least_node_to_spread) return;

    const HalfOutline outline(*node_, way);
    wishes_.clear();
    for (int index = 0; index < count(fan_); ++index) {
      const int chain = fan_[index];
      // An edge that runs straight along the flow should stay so.
      const bool is_upright = std::abs(directions_[chain][end_].x) < 0.01;
      wishes_.push_back({outline.distance_to(ends_[chain][end_].at - centre_),
                         index > 0 ? gap_between(fan_[index - 1], chain) : 0,
                         is_upright ? 100.0 : 1.0});
    }
    const std::vector<Wish> natural = wishes_;
    const auto margin = [&](int side) {
      const double covered = is_hemmed_in(id, side) ? node_->size.height / 2 : 0;
      return std::min(std::max(taken[index_of(side)], covered) + between_lines / 2,
                      0.3 * outline.whole());
    };
    const double squeeze = space_out(wishes_, margin(-1), outline.whole() - margin(1));
    // Arrowheads that stand out from a round outline like rays have most room at their bases.
    const bool as_rays =
        squeeze < 1 && squeeze > hopeless_squeeze && node_->outline == Outline::ellipse;
    if (as_rays) {
      for (int index = 1; index < count(fan_); ++index)
        wishes_[index].gap = width_between(fan_[index - 1], fan_[index]);
      space_out(wishes_, margin(-1), outline.whole() - margin(1));
    }
    for (int index = 0; index < count(fan_); ++index) {
      if (index > 0 && is_merged(fan_[index - 1], fan_[index])) {
        ends_[fan_[index]][end_] = ends_[fan_[index - 1]][end_];
      } else if (std::abs(wishes_[index].at - natural[index].at) > 0.01) {
        put(fan_[index], leave_outline(*node_, {}, outline.point_at(wishes_[index].at)));
      }
      if (Endpoint& end = ends_[fan_[index]][end_]; as_rays && end.arrow > 0 && end.cone > 0)
        end.cone = off_crowded_outline;
    }
  }

 private:
  /// Whether a title or another node leaves no room for an arrow beside a node.
  bool is_hemmed_in(NodeId id, int side) const {
    const int next = obstacles_ ? obstacles_->next(stage_.grid.node_cell[id], side) : none;
    if (next == none || obstacles_->rim(next, side).empty()) return false;
    const Cell& cell = stage_.grid.cells[next];
    const auto room_to = [&](double x) { return std::abs(x - centre_.x) - node_->size.width / 2; };
    if (cell.is_border())
      return room_to(obstacles_->rim(next, -side).front().at.x) < between_parallels;
    return cell.role == Role::node &&
           room_to(stage_.x[next] - side * cell.extent.across(-side)) < between_lines;
  }

  /// Ends that name one field, but no point of it, stand side by side.
  void spread_over_fields(std::span<const int> fan) {
    const auto area_of = [&](int chain) {
      const ChainEnd& end = stage_.chains[chain].end[end_];
      const EdgeEnd& given = stage_.edge_end(chain, end_);
      const bool is_free = end.flank == 0 && given.clip && given.port.side == Compass::any &&
                           given.shared == none && ends_[chain][end_].stub.empty() &&
                           !stage_.chains[chain].unseen && stage_.chains[chain].trunk == none;
      return is_free ? given.port.area : std::nullopt;
    };
    for (int first = 0, end = 1; first < count(fan); first = end++) {
      const std::optional<Box> area = area_of(fan[first]);
      if (!area) continue;
      while (end < count(fan) && area_of(fan[end]) == area) ++end;
      const double pitch = std::min(between_parallels, 0.9 * area->width() / (end - first));
      wishes_.clear();
      for (int index = first; index < end; ++index)
        wishes_.push_back({ends_[fan[index]][end_].at.x, pitch});
      const double middle = centre_.x + area->centre().x;
      space_out(wishes_, middle - 0.45 * area->width(), middle + 0.45 * area->width());
      for (int index = first; index < end; ++index)
        ends_[fan[index]][end_].at.x = wishes_[index - first].at;
    }
  }

  void put(int chain, const OutlinePoint& point) {
    Endpoint& end = ends_[chain][end_];
    end.at = centre_ + point.at;
    end.normal = point.normal;
    const bool is_tiny = std::min(node_->size.width, node_->size.height) < least_node_to_spread;
    end.cone = is_tiny ? -1 : off_outline;
  }

  bool is_merged(int a, int b) const {
    const Chain& one = stage_.chains[a];
    return share_trunk(one, stage_.chains[b]) &&
           (one.hub == end_ || stage_.grid.ends[a] == stage_.grid.ends[b]);
  }

  double width_between(int a, int b) const {
    const auto width = [&](int chain) {
      return std::max(arrow_width_a_length * ends_[chain][end_].arrow,
                      between_lines + stage_.graph.edge(stage_.chains[chain].edge).thickness - 1);
    };
    return is_merged(a, b) ? 0 : (width(a) + width(b)) / 2;
  }

  /// Along the outline. Edges that meet it at a slant need more.
  double gap_between(int a, int b) const {
    if (is_merged(a, b)) return 0;
    double gap = width_between(a, b);
    const double squareness = (dot(ends_[a][end_].normal, directions_[a][end_]) +
                               dot(ends_[b][end_].normal, directions_[b][end_])) /
                              2;
    // Edges that part quickly are far enough apart at the bases of their arrowheads.
    const double parting = length(directions_[a][end_] - directions_[b][end_]);
    gap = std::max(gap / 2, gap - parting * std::min(ends_[a][end_].arrow, ends_[b][end_].arrow));
    if (stage_.grid.ends[a] != stage_.grid.ends[b]) return gap / std::max(0.6, squareness);
    return std::max(gap, between_parallels) / std::max(0.3, squareness);
  }

  const Stage& stage_;
  const Obstacles* obstacles_;
  const Directions& directions_;
  Endpoints& ends_;
  const Node* node_ = nullptr;
  Point centre_;
  Way end_ = up;
  std::vector<int> fan_;
  std::vector<Wish> wishes_;
};

}  // namespace

Endpoints aim_ends(const Stage& stage) {
  Endpoints ends(stage.chains.all.size());
  for (int chain = 0; chain < count(ends); ++chain) {
    for (const Way way : {up, down}) {
      const ChainEnd& end = stage.chains[chain].end[way];
      const auto find = end.node == none ? (end.is_gate() ? at_gate : at_apex)
                                         : (end.stub.empty() ? inside_node : at_port);
      ends[chain][way] = find(stage, chain, way);
    }
  }
  return ends;
}

void spread_ends(const Stage& stage, const Obstacles* obstacles, const Directions& directions,
                 Endpoints& ends) {
  FanSpreader spreader(stage, obstacles, directions, ends);
  for (NodeId node = 0; node < stage.graph.node_count(); ++node) {
    for (const Way way : {up, down}) spreader.spread(node, way);
  }
}

Curve with_stubs(Curve curve, const std::array<Endpoint, 2>& ends) {
  const Curve& first = ends[up].stub;
  const Curve& last = ends[down].stub;
  if (!first.empty()) curve.insert(curve.begin(), first.begin(), first.end() - 1);
  if (!last.empty()) curve.insert(curve.end(), last.rbegin() + 1, last.rend());
  return curve;
}

}  // namespace lamina::detail
