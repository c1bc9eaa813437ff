// Each self-loop goes round the loops before it and their labels, and has its own label outside.
#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/model/ports.hpp"
#include "layout/rows/surroundings.hpp"

namespace lamina::detail {
namespace {

constexpr double first_reach = 22;
constexpr double later_reach = 11;
constexpr double first_half_height = 11;
constexpr double later_half_height = 7;
/// Of a loop that starts and ends at the same port.
constexpr double half_opening = 10;
constexpr double corner_radius = 22;
constexpr std::array stacking_order{LabelPosition::tail, LabelPosition::middle,
                                    LabelPosition::head};

bool passes_through(const Curve& curve, const Box& box) {
  const std::vector<Point> line = flatten(curve);
  for (int index = 1; index < count(line); ++index) {
    if (distance_between(box, line[index - 1], line[index]) < 0.5) return true;
  }
  return false;
}

class LoopNester {
 public:
  LoopNester(const Node& node, const Options& options, NodeSurroundings& around)
      : node_(node), options_(options), around_(around), extent_(around.extent) {}

  Loop nest(const Edge& edge) {
    int sign = favoured_side(options_.direction);
    const auto anchor = [&](const EdgeEnd& end) {
      return port_anchor(node_, end.port, flank(sign), sign);
    };
    const auto uses = [&](Side side) {
      const auto is_there = [&](const std::optional<PortAnchor>& at) {
        return at && at->side == side;
      };
      return (is_there(anchor(edge.tail)) ? 1 : 0) + (is_there(anchor(edge.head)) ? 1 : 0);
    };
    if (uses(flank(-sign)) > uses(flank(sign))) sign = -sign;
    const std::optional<PortAnchor> tail = anchor(edge.tail);
    const std::optional<PortAnchor> head = anchor(edge.head);
    if (tail && head && tail->side == head->side && !is_flank(tail->side))
      return arch(edge, *tail, *head);
    return beside(edge, tail, head, sign);
  }

  /// A loop between ports may have to cross the label of an earlier one, and chains that of an
  /// arch. Such a label moves outside.
  void free_labels(const Edge& edge, Loop& loop, const std::vector<Loop>& all,
                   std::array<bool, 2> has_chains) {
    const bool is_struck = std::ranges::any_of(loop.labels, [&](const std::optional<Box>& label) {
      if (label && loop.flank == 0 && has_chains[label->top < 0 ? up : down]) return true;
      return label && std::ranges::any_of(all, [&](const Loop& other) {
               return passes_through(other.curve, *label);
             });
    });
    if (!is_struck) return;
    const Size stack = stack_of(edge);
    const int sign = loop.flank != 0 ? loop.flank : favoured_side(options_.direction);
    const Point centre{sign * (extent_.across(sign) + label_gap + stack.width / 2),
                       bounds_of(loop.curve).centre().y};
    put_labels(edge, Box::around(centre, stack), loop);
  }

 private:
  struct Flank {
    int loops = 0;
    double half_height = 0;  ///< Of the loops and labels so far.
  };

  bool orthogonal() const { return options_.routing == Routing::orthogonal; }

  /// The size of an edge's labels, stacked.
  static Size stack_of(const Edge& edge) {
    Size stack;
    for (const LabelPosition position : stacking_order) {
      const Size size = label_of(edge, position).value_or(Size{});
      stack = {std::max(stack.width, size.width), stack.height + size.height};
    }
    return stack;
  }

  void put_labels(const Edge& edge, const Box& stack, Loop& loop) {
    double top = stack.top;
    for (const LabelPosition position : stacking_order) {
      const std::optional<Size>& size = label_of(edge, position);
      if (!size) continue;
      loop.labels[static_cast<int>(position)] =
          Box::around({stack.centre().x, top + size->height / 2}, *size);
      top += size->height;
    }
    cover({stack.left, stack.top});
    cover({stack.right, stack.bottom});
  }

  void cover(Point point) {
    extent_.across(point.x) = std::max(extent_.across(point.x), std::abs(point.x));
    double& reach = extent_.along(point.y < 0 ? up : down);
    reach = std::max(reach, std::abs(point.y));
  }

  /// Rounds the corners, and cuts off what lies inside the node at ends that are not at a field.
  Loop loop_through(const Edge& edge, const std::vector<Point>& corners, int flank) {
    Loop loop{curve_through(bends_at(corners, orthogonal() ? 0 : corner_radius)), flank};
    for (const EdgeEnd* end : {&edge.head, &edge.tail}) {
      if (end->clip && !end->port.area)
        cut_end(loop.curve, [&](Point point) { return contains(node_, point); });
      std::ranges::reverse(loop.curve);
    }
    for (const Point point : flatten(loop.curve)) cover(point);
    return loop;
  }

  /// Both ports are on the top, or both on the bottom.
  Loop arch(const Edge& edge, const PortAnchor& tail, const PortAnchor& head) {
    const double sign = sign_of(tail.side);
    const double y = sign * (extent_.along(sign < 0 ? up : down) + first_reach);
    const double spread = std::abs(tail.point.x - head.point.x) < 1 ? half_opening : 0;
    std::vector<Point> corners{
        tail.point, {tail.point.x - spread, y}, {head.point.x + spread, y}, head.point};
    if (orthogonal()) {
      corners.front().x -= spread;
      corners.back().x += spread;
    }
    Loop loop = loop_through(edge, corners, 0);
    const Size stack = stack_of(edge);
    const Point centre{(tail.point.x + head.point.x) / 2, y + sign * (1 + stack.height / 2)};
    put_labels(edge, Box::around(centre, stack), loop);
    return loop;
  }

  /// The same as `leg`, for an end without a port.
  std::vector<Point> free_leg(int sign, double x, double lean) const {
    const Flank& so_far = flanks_[sign < 0 ? 0 : 1];
    const auto [width, height] = node_.size;
    const double y = lean * so_far.half_height;
    if (orthogonal() && std::abs(y) < 0.4 * height) return {{0, y}, {x, y}};
    if (orthogonal()) {
      const double inset = sign * 0.4 * width / so_far.loops;
      const double clear =
          lean * std::max(std::abs(y), height / 2 + later_reach + so_far.loops * later_half_height);
      return {{inset, 0}, {inset, clear}, {x, clear}};
    }
    // Outer loops start further back and further out, which keeps their arrowheads apart.
    const double outwards = 1 - 1.0 / so_far.loops;
    const Point start{
        sign * (std::max(0.0, (width - height) / 2) - 0.3 * outwards * std::min(width, height)),
        lean * 0.45 * outwards * height};
    return {contains(node_, start) ? start : Point{},
            {sign * (width / 2 + first_reach / 3), y},
            {x, y}};
  }

  /// From one end to the loop's outer line at `x`. `lean` is -1 for the upper end, else 1.
  std::vector<Point> leg(const std::optional<PortAnchor>& anchor, int sign, double x,
                         double lean) const {
    if (!anchor) return free_leg(sign, x, lean);
    const Point port = anchor->point;
    if (anchor->side == flank(sign)) return {port, {x, port.y}};

    if (!is_flank(anchor->side)) lean = sign_of(anchor->side);
    const double y = lean * (extent_.along(lean < 0 ? up : down) + first_reach);
    if (!is_flank(anchor->side)) return {port, {port.x, y}, {x, y}};
    const double behind = -sign * (extent_.across(-sign) + first_reach);
    return {port, {behind, port.y}, {behind, y}, {x, y}};
  }

  Loop beside(const Edge& edge, const std::optional<PortAnchor>& tail,
              const std::optional<PortAnchor>& head, int sign) {
    Flank& side = flanks_[sign < 0 ? 0 : 1];
    const bool first = side.loops++ == 0;
    side.half_height += first ? first_half_height : later_half_height;
    const double arrow = std::max(edge.tail.arrow_length, edge.head.arrow_length);
    const double x = sign * (extent_.across(sign) +
                             (first ? std::max(first_reach, arrow + later_reach) : later_reach));

    const double lean = (tail ? tail->point.y : 0) > (head ? head->point.y : 0) ? 1 : -1;
    std::vector<Point> corners = leg(tail, sign, x, lean);
    std::vector<Point> back = leg(head, sign, x, -lean);
    if (std::abs(corners.back().y - back.back().y) < 1) {
      for (int index = 1; index <= (orthogonal() ? 2 : 1); ++index) {
        corners.end()[-index].y -= half_opening;
        back.end()[-index].y += half_opening;
      }
    }
    const double middle = (corners.back().y + back.back().y) / 2;
    corners.insert(corners.end(), back.rbegin(), back.rend());
    Loop loop = loop_through(edge, corners, sign);
    if (!tail && !head)
      around_.flank_taken[sign < 0 ? 0 : 1] = std::abs(loop.curve.front().y) + later_half_height;

    const Size stack = stack_of(edge);
    const double offset = stack.width == 0 ? 0 : label_gap + stack.width / 2;
    put_labels(edge, Box::around({x + sign * offset, middle}, stack), loop);
    side.half_height = std::max(side.half_height, std::abs(middle) + stack.height / 2);
    return loop;
  }

  const Node& node_;
  const Options& options_;
  NodeSurroundings& around_;
  Extent& extent_;
  std::array<Flank, 2> flanks_{};
};

}  // namespace

std::vector<Loop> nest_loops(const Graph& graph, const Options& options,
                             std::span<const EdgeId> loops, std::array<bool, 2> has_chains,
                             NodeSurroundings& around) {
  std::vector<Loop> nested;
  if (loops.empty()) return nested;
  LoopNester nester(graph.node(graph.tail(loops.front())), options, around);
  for (const EdgeId edge : loops) nested.push_back(nester.nest(graph.edge(edge)));
  // Looking for struck labels is quadratic.
  constexpr int most_loops_to_check = 64;
  for (int index = 0; index < count(loops) && count(loops) <= most_loops_to_check; ++index)
    nester.free_labels(graph.edge(loops[index]), nested[index], nested, has_chains);
  return nested;
}

}  // namespace lamina::detail
