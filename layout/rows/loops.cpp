// Each self-loop goes round the loops before it and their labels, and has its own label outside.
#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/model/ports.hpp"
#include "layout/rows/surroundings.hpp"

namespace lamina::detail {
namespace {

constexpr double first_reach = 20;
constexpr double later_reach = 10;
constexpr double first_half_height = 12;
constexpr double later_half_height = 6;
/// Of a loop that starts and ends at the same port.
constexpr double half_opening = 10;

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
    if (tail && head && tail->side == head->side && !is_flank(tail->side)) {
      return arch(edge, *tail, *head);
    }
    return beside(edge, tail, head, sign);
  }

 private:
  bool orthogonal() const { return options_.routing == Routing::orthogonal; }

  /// The size of an edge's labels, stacked.
  static Size stack_of(const Edge& edge) {
    Size stack;
    for (const LabelPosition position :
         {LabelPosition::tail, LabelPosition::middle, LabelPosition::head}) {
      const Size size = label_of(edge, position).value_or(Size{});
      stack = {std::max(stack.width, size.width), stack.height + size.height};
    }
    return stack;
  }

  void put_labels(const Edge& edge, const Box& stack, Loop& loop) {
    double top = stack.top;
    for (const LabelPosition position :
         {LabelPosition::tail, LabelPosition::middle, LabelPosition::head}) {
      const std::optional<Size>& size = label_of(edge, position);
      if (!size) continue;
      loop.labels[static_cast<int>(position)] =
          Box::around({stack.centre().x, top + size->height / 2}, *size);
      top += size->height;
    }
    cover({stack.left, stack.top});
    cover({stack.right, stack.bottom});
    for (const Point corner : loop.corners) cover(corner);
  }

  void cover(Point point) {
    extent_.across(point.x) = std::max(extent_.across(point.x), std::abs(point.x));
    double& reach = extent_.along(point.y < 0 ? up : down);
    reach = std::max(reach, std::abs(point.y));
  }

  /// Both ports are on the top, or both on the bottom.
  Loop arch(const Edge& edge, const PortAnchor& tail, const PortAnchor& head) {
    const double sign = sign_of(tail.side);
    const double y = sign * (extent_.along(sign < 0 ? up : down) + first_reach);
    const double spread = std::abs(tail.point.x - head.point.x) < 1 ? half_opening : 0;
    Loop loop{{tail.point, {tail.point.x - spread, y}, {head.point.x + spread, y}, head.point}};
    if (orthogonal() && spread > 0) {
      loop.corners.front().x -= spread;
      loop.corners.back().x += spread;
    }
    const Size stack = stack_of(edge);
    const Point centre{(tail.point.x + head.point.x) / 2, y + sign * (1 + stack.height / 2)};
    put_labels(edge, Box::around(centre, stack), loop);
    return loop;
  }

  /// From one end to the loop's outer line at `x`. `lean` is -1 for the upper end, else 1.
  std::vector<Point> leg(const std::optional<PortAnchor>& anchor, int sign, double x,
                         double lean) const {
    const Flank& flank_so_far = flanks_[sign < 0 ? 0 : 1];
    const auto [width, height] = node_.size;
    if (!anchor) {
      const double y = lean * flank_so_far.half_height;
      if (orthogonal() && std::abs(y) < 0.4 * height) return {{0, y}, {x, y}};
      if (orthogonal()) {
        const double inset = sign * 0.4 * width / flank_so_far.loops;
        const double clear =
            lean * std::max(std::abs(y),
                            height / 2 + later_reach + flank_so_far.loops * later_half_height);
        return {{inset, 0}, {inset, clear}, {x, clear}};
      }
      const double origin =
          node_.outline == Outline::polygon ? 0 : std::max(0.0, (width - height) / 2);
      // Outer loops start further back and further out, which keeps their arrowheads apart.
      const double outwards = 1 - 1.0 / flank_so_far.loops;
      const Point start{sign * (origin - 0.3 * outwards * std::min(width, height)),
                        lean * 0.45 * outwards * height};
      return {contains(node_, start) ? start : Point{},
              {sign * (width / 2 + first_reach / 3), y},
              {x, y}};
    }
    if (anchor->side == flank(sign)) return {anchor->point, {x, anchor->point.y}};

    if (!is_flank(anchor->side)) lean = sign_of(anchor->side);
    const double y = lean * (extent_.along(lean < 0 ? up : down) + later_reach + 4);
    if (!is_flank(anchor->side)) return {anchor->point, {anchor->point.x, y}, {x, y}};
    const double behind = -sign * (extent_.across(-sign) + later_reach + 4);
    return {anchor->point, {behind, anchor->point.y}, {behind, y}, {x, y}};
  }

  Loop beside(const Edge& edge, const std::optional<PortAnchor>& tail,
              const std::optional<PortAnchor>& head, int sign) {
    Flank& side = flanks_[sign < 0 ? 0 : 1];
    const bool first = side.loops++ == 0;
    if (first) around_.fence[sign < 0 ? 0 : 1] = sign * extent_.across(sign);
    side.half_height += first ? first_half_height : later_half_height;
    const double x = sign * (extent_.across(sign) + (first ? first_reach : later_reach));

    const double tail_y = tail ? tail->point.y : 0;
    const double head_y = head ? head->point.y : 0;
    const double lean = tail_y > head_y ? 1 : -1;
    Loop loop{leg(tail, sign, x, lean)};
    std::vector<Point> back = leg(head, sign, x, -lean);
    if (std::abs(loop.corners.back().y - back.back().y) < 1) {
      loop.corners.back().y -= half_opening;
      back.back().y += half_opening;
      if (orthogonal()) {
        loop.corners[loop.corners.size() - 2].y -= half_opening;
        back[back.size() - 2].y += half_opening;
      }
    }
    const double middle = (loop.corners.back().y + back.back().y) / 2;
    loop.corners.insert(loop.corners.end(), back.rbegin(), back.rend());

    const Size stack = stack_of(edge);
    const double offset = stack.width == 0 ? 0 : label_gap + stack.width / 2;
    put_labels(edge, Box::around({x + sign * offset, middle}, stack), loop);
    side.half_height = std::max(side.half_height, std::abs(middle) + stack.height / 2);
    return loop;
  }

  struct Flank {
    int loops = 0;
    double half_height = 0;  ///< Of the loops and labels so far.
  };

  const Node& node_;
  const Options& options_;
  NodeSurroundings& around_;
  Extent& extent_;
  std::array<Flank, 2> flanks_{};
};

}  // namespace

std::vector<Loop> nest_loops(const Graph& graph, const Options& options,
                             std::span<const EdgeId> loops, NodeSurroundings& around) {
  std::vector<Loop> nested;
  if (loops.empty()) return nested;
  LoopNester nester(graph.node(graph.tail(loops.front())), options, around);
  for (const EdgeId edge : loops) nested.push_back(nester.nest(graph.edge(edge)));
  return nested;
}

}  // namespace lamina::detail
