// Slides each label along its edge, and each title along its border, to the best free place.
// Costs are in points of distance from where the text would like to be.
#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/routing/ink.hpp"
#include "layout/routing/texts.hpp"

namespace lamina::detail {
namespace {

constexpr double impossible = 1e9;
/// Of text on a line, where that is allowed.
constexpr double struck_cost = 1000;
constexpr double on_border_cost = 60;
constexpr double wrong_side_cost = 6;
/// For each point by which another edge is nearer to a label than `comfortable`.
constexpr double doubt_cost = 4;
constexpr double comfortable = 11;
/// For each point by which text widens the drawing.
constexpr double overhang_cost = 0.5;

constexpr double beside_text = 3;
constexpr double beside_line = 1.5;
constexpr double slide_step = 5;
constexpr int most_slides = 24;
constexpr double farthest_end_label = 30;

/// An edge as one polyline, from tip to tip.
class EdgeLine {
 public:
  explicit EdgeLine(const PlacedEdge& edge) : points_(flatten(edge.curve)) {
    if (edge.tail.arrow_tip) points_.insert(points_.begin(), *edge.tail.arrow_tip);
    if (edge.head.arrow_tip) points_.push_back(*edge.head.arrow_tip);
    for (int index = 1; index < count(points_); ++index)
      distances_.push_back(distances_.back() + length(points_[index] - points_[index - 1]));
  }

  const std::vector<Point>& points() const { return points_; }
  double whole() const { return distances_.back(); }

  /// The point so far from the tail, and the direction there.
  std::pair<Point, Point> at(double distance) const {
    const auto index = std::lower_bound(distances_.begin() + 1, distances_.end() - 1, distance) -
                       distances_.begin();
    const Point way = unit(points_[index] - points_[index - 1]);
    return {points_[index - 1] + way * (distance - distances_[index - 1]), way};
  }

  /// How far from the tail it passes a height, if it does.
  std::optional<double> distance_at(double y) const {
    for (int index = 1; index < count(points_); ++index) {
      const double from = points_[index - 1].y;
      const double to = points_[index].y;
      if ((from < y) != (to < y))
        return std::lerp(distances_[index - 1], distances_[index], (y - from) / (to - from));
    }
    return std::nullopt;
  }

  double distance_to(const Box& box) const {
    double least = impossible;
    for (int index = 1; index < count(points_); ++index)
      least = std::min(least, distance_between(box, points_[index - 1], points_[index]));
    return least;
  }

 private:
  std::vector<Point> points_;
  std::vector<double> distances_{0};
};

Box area_of(const Stage& stage) {
  const auto [left, right] = flanks_of(stage.grid, stage.x);
  return {left, stage.bands.rows.front().top, right, stage.bands.rows.back().bottom};
}

class TextPlacer {
 public:
  TextPlacer(const Stage& stage, const std::vector<Text>& texts, bool crowded, Layout& layout)
      : stage_(stage),
        texts_(texts),
        crowded_(crowded),
        layout_(layout),
        clusters_(stage.graph),
        area_(area_of(stage)),
        // Above and below, text brings some space of its own.
        padding_(is_sideways(stage.options.direction) ? Point{0.5, 1} : Point{1, 0.5}),
        ink_(area_, count(stage.grid.cells) + stage.graph.edge_count()),
        marks_(texts.size(), none) {
    add_drawing();
  }

  std::vector<int> place_all() {
    std::vector<int> order;
    for (int id = 0; id < count(texts_); ++id) {
      if (texts_[id].pinned) put(id, home_of(stage_, texts_[id]));
      if (!texts_[id].pinned) order.push_back(id);
    }
    // Those with least choice go first; and if some find no place, those.
    std::ranges::stable_sort(order, {}, [&](int id) { return choice_of(texts_[id]); });
    std::vector<int> homeless = place_in_turn(order);
    if (!homeless.empty()) {
      for (const int id : order) take(id);
      std::stable_partition(order.begin(), order.end(),
                            [&](int id) { return std::ranges::binary_search(homeless, id); });
      homeless = place_in_turn(order);
    }
    for (int id = 0; id < count(texts_); ++id) {
      if (texts_[id].pinned) improve(id);
    }
    return homeless;
  }

 private:
  struct Place {
    Box box{};
    double cost = impossible;
  };

  void add_drawing() {
    const Graph& graph = stage_.graph;
    for (NodeId id = 0; id < graph.node_count() && !stage_.chains.border_ports.at(id); ++id) {
      add_box(Mark::node, Box::around(layout_.nodes[id].centre, graph.node(id).size));
      if (const auto& label = layout_.nodes[id].outside_label) add_box(Mark::text, *label);
    }
    for (const PlacedCluster& cluster : layout_.clusters) {
      if (!cluster.box) continue;
      const std::vector<Point> corners = corners_of(*cluster.box);
      for (int index = 0; index < 4; ++index)
        ink_.add({Mark::border, corners[index], corners[(index + 1) % 4]});
    }
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const Edge& edge = graph.edge(id);
      if (!edge.visible) continue;
      const EdgeLine line(layout_.edges[id]);
      const std::vector<Point>& points = line.points();
      for (int index = 1; index < count(points); ++index) {
        const double arrow = std::max(index == 1 ? edge.tail.arrow_length : 0,
                                      index + 1 == count(points) ? edge.head.arrow_length : 0);
        const double half_width = std::max(edge.thickness / 2, 0.3 * arrow);
        // A mark is rounded at its ends, and an arrow does not reach past its tip.
        const Point inset = unit(points[index] - points[index - 1]) * (0.3 * arrow);
        ink_.add({Mark::line, index == 1 ? points[0] + inset : points[index - 1],
                  index + 1 == count(points) ? points[index] - inset : points[index], id,
                  half_width});
      }
    }
  }

  int add_box(Mark::Kind kind, const Box& box) {
    return ink_.add({kind, {box.left, box.top}, {box.right, box.bottom}});
  }

  void put(int id, const Box& box) {
    texts_[id].box_in(layout_) = box;
    marks_[id] = add_box(Mark::text, box);
  }

  void take(int id) {
    if (marks_[id] != none) ink_.erase(std::exchange(marks_[id], none));
  }

  std::pair<int, double> choice_of(const Text& text) const {
    if (text.cluster != none) return {0, 0};
    if (text.slot.position != LabelPosition::middle) return {1, 0};
    const std::vector<Point>& curve = layout_.edges[text.slot.edge].curve;
    return {2, std::round(length(curve.back() - curve.front()) / 20)};
  }

  /// Returns those that found no place, in rising order.
  std::vector<int> place_in_turn(const std::vector<int>& order) {
    std::vector<int> homeless;
    for (const int id : order) {
      const Place place = best_place(texts_[id]);
      if (place.cost < impossible) put(id, place.box);
      if (place.cost >= impossible) homeless.push_back(id);
    }
    std::ranges::sort(homeless);
    return homeless;
  }

  /// Pinned text stays at home unless it can do clearly better elsewhere.
  void improve(int id) {
    const Text& text = texts_[id];
    const Box home = home_of(stage_, text);
    take(id);
    bool is_content = text.cluster == none && !wish_of(text);
    if (is_content) {
      const double own = EdgeLine(layout_.edges[text.slot.edge]).distance_to(home);
      is_content = own < 2 * label_gap && cost_of(home, text, own) < on_border_cost &&
                   text.slot.position == LabelPosition::middle;
    }
    const Place place = is_content ? Place{} : best_place(text);
    put(id, place.cost < struck_cost ? place.box : home);
  }

  bool is_in_own_cluster(const Box& label, EdgeId edge) const {
    const Graph& graph = stage_.graph;
    const ClusterId cluster = clusters_.common(graph.node(graph.tail(edge)).cluster,
                                               graph.node(graph.head(edge)).cluster);
    if (cluster == none) return true;
    const Box box = grown(stage_.box_of(cluster), 0.01);
    return contains(box, {label.left, label.top}) && contains(box, {label.right, label.bottom});
  }

  /// What a place costs for what is near it. `own` is the distance to the label's edge.
  double cost_of(const Box& box, const Text& text, double own) const {
    const double overhang = std::max({0.0, area_.left - box.left, box.right - area_.right,
                                      area_.top - box.top, box.bottom - area_.bottom});
    if (overhang > 0.5 && stage_.options.max_width) return impossible;
    const bool is_title = text.cluster != none;
    if (!is_title && !is_in_own_cluster(box, text.slot.edge)) return impossible;
    const Box near = grown(box, is_title ? beside_text + beside_line : comfortable);
    double for_lines = 0;
    double for_borders = 0;
    const bool is_free = ink_.all_near(near, [&](const Mark& mark) {
      const Box other = bounds_of(std::array{mark.from, mark.to});
      if (other.left > near.right || other.right < near.left || other.top > near.bottom ||
          other.bottom < near.top)
        return true;
      if (mark.kind == Mark::node || mark.kind == Mark::text) {
        const double gap = is_title ? 0 : (mark.kind == Mark::text ? 2 * beside_text : beside_text);
        const Point between_them{std::max(other.left - box.right, box.left - other.right),
                                 std::max(other.top - box.bottom, box.top - other.bottom)};
        // Two labels in one line would be read as one.
        const bool in_line = (padding_.x > padding_.y ? between_them.y : between_them.x) < 0;
        if (mark.kind == Mark::text && in_line && !is_title)
          for_lines = std::max(
              for_lines, doubt_cost * (comfortable - std::max(between_them.x, between_them.y)));
        return between_them.x >= gap * (2 * padding_.x - 1) ||
               between_them.y >= gap * (2 * padding_.y - 1);
      }
      const double distance = distance_between(box, mark.from, mark.to) - mark.half_width;
      if (mark.kind == Mark::border) {
        if (distance < 1 && !is_title) for_borders = on_border_cost;
        return for_borders == 0 || crowded_ || text.pinned;
      }
      const bool is_rival = !is_title && mark.edge != text.slot.edge;
      if (is_rival) for_lines = std::max(for_lines, doubt_cost * (comfortable - distance));
      if (distance >= (is_rival ? std::max(beside_line, own - 1) : (is_title ? beside_line : 0)))
        return true;
      for_lines = std::max(for_lines, struck_cost - distance);
      return crowded_;
    });
    return is_free ? for_lines + for_borders + overhang_cost * overhang : impossible;
  }

  void consider(const Box& box, const Text& text, double own, double cost, Place& best) const {
    if (cost < best.cost && (cost += cost_of(box, text, own)) < best.cost) best = {box, cost};
  }

  Place best_place(const Text& text) const {
    if (text.cluster != none) return best_for_title(text);
    const EdgeLine line(layout_.edges[text.slot.edge]);
    return text.slot.position == LabelPosition::middle ? best_in_middle(text, line)
                                                       : best_at_end(text, line);
  }

  Place best_for_title(const Text& text) const {
    const Box box = layout_.clusters[text.cluster].box.value_or(Box{});
    const bool on_flank = is_sideways(stage_.options.direction);
    const double half = (on_flank ? text.size.height : text.size.width) / 2;
    const double least = (on_flank ? box.top : box.left) + half + title_gap;
    const double most = (on_flank ? box.bottom : box.right) - half - title_gap;
    const double wanted =
        std::lerp(least + title_gap, most - title_gap,
                  title_spot(stage_.graph.cluster(text.cluster), stage_.options.direction).along);
    const double step = std::max(2.0, (most - least) / 200);
    Point centre = home_of(stage_, text).centre();
    Place best;
    for (double shift = 0; shift <= most - least && shift < best.cost; shift += step) {
      for (const double along : {wanted - shift, wanted + shift}) {
        (on_flank ? centre.y : centre.x) = std::clamp(along, least, most);
        consider(Box::around(centre, text.size), text, 0, shift, best);
      }
    }
    return best;
  }

  /// Tries the label on both sides of one point of its edge.
  void consider_beside(const Text& text, std::pair<Point, Point> spot, Point favoured, auto cost_at,
                       Place& best) const {
    const auto [point, way] = spot;
    const auto [width, height] = text.size;
    const double thickness = stage_.graph.edge(text.slot.edge).thickness;
    for (const Point normal : {Point{way.y, -way.x}, Point{-way.y, way.x}}) {
      const double gap =
          thickness / 2 + label_gap * length({normal.x * padding_.x, normal.y * padding_.y});
      // Inside a bend, or beside an arrowhead, the label has to stand further off.
      for (const double further : {0.0, 3.0}) {
        const double offset =
            gap + further + std::abs(normal.x) * width / 2 + std::abs(normal.y) * height / 2;
        // Labels that stay level with their points line up in rows.
        const bool stays_level = std::abs(normal.x) * width > 0.7 * std::abs(normal.y) * height &&
                                 std::abs(normal.x) > 0.3;
        const Point centre = point + (stays_level ? Point{offset / normal.x, 0} : normal * offset);
        const double cost =
            cost_at(centre) + further + (dot(normal, favoured) < 0 ? wrong_side_cost : 0);
        consider(Box::around(centre, text.size), text, gap + further, cost, best);
      }
    }
  }

  Place best_in_middle(const Text& text, const EdgeLine& line) const {
    const Point home = home_of(stage_, text).centre();
    const bool is_on_chain =
        text.slot.cell != none && stage_.grid.cells[text.slot.cell].role == Role::dummy;
    double wanted = line.whole() / 2;
    if (is_on_chain) wanted = line.distance_at(home.y).value_or(wanted);
    const Point favoured =
        is_on_chain ? Point{1.0 * text.slot.side, 0} : home - line.at(wanted).first;
    const double step = std::max(slide_step, line.whole() / (2 * most_slides));
    Place best;
    for (int slide = 0; slide <= 2 * most_slides && slide * slide_step < best.cost; ++slide) {
      for (const double distance : {wanted - slide * step, wanted + slide * step}) {
        // Near an end it would be taken for that end's label.
        if (slide > 0 && std::abs(distance / line.whole() - 0.5) > 0.3) continue;
        consider_beside(
            text, line.at(distance), favoured, [&](Point) { return slide * slide_step; }, best);
        if (slide == 0) break;
      }
    }
    return best;
  }

  std::optional<Point> wish_of(const Text& text) const {
    if (text.slot.position == LabelPosition::middle) return std::nullopt;
    const Edge& edge = stage_.graph.edge(text.slot.edge);
    return (text.slot.position == LabelPosition::tail ? edge.tail : edge.head).label_at;
  }

  Place best_at_end(const Text& text, const EdgeLine& line) const {
    const bool at_tail = text.slot.position == LabelPosition::tail;
    const auto spot = [&](double distance) {
      return line.at(at_tail ? distance : line.whole() - distance);
    };
    const Point tip = spot(0).first;
    const Point way = unit(spot(std::min(line.whole(), 10.0)).first - tip);
    Point favoured = text.slot.cell != none && stage_.grid.cells[text.slot.cell].role == Role::dummy
                         ? Point{1.0 * text.slot.side, 0}
                         : home_of(stage_, text).centre() - tip;
    Place best;
    std::optional<Point> wish = wish_of(text);
    double farthest = farthest_end_label + std::max(text.size.width, text.size.height) / 2;
    if (wish) {
      farthest += length(*wish);
      favoured = Point{-way.y, way.x} * wish->y;
      wish = tip + way * wish->x + favoured;
      const Box box = Box::around(*wish, text.size);
      consider(box, text, line.distance_to(box), 0, best);
    }
    farthest = std::min(farthest, 0.6 * line.whole());
    const auto cost_at = [&](Point centre) {
      return 2 * (wish ? length(centre - *wish)
                       : distance_between(Box::around(centre, text.size), tip, tip));
    };
    for (double distance = 2; distance <= farthest;
         distance += std::max(3.0, farthest / most_slides))
      consider_beside(text, spot(distance), favoured, cost_at, best);
    return best;
  }

  const Stage& stage_;
  const std::vector<Text>& texts_;
  bool crowded_;
  Layout& layout_;
  ClusterTree clusters_;
  Box area_;
  Point padding_;  ///< Factors for the gaps beside and above text.
  Ink ink_;
  std::vector<int> marks_;  ///< By text.
};

}  // namespace

std::vector<int> place_texts(const Stage& stage, const std::vector<Text>& texts, bool crowded,
                             Layout& layout) {
  if (texts.empty()) return {};
  return TextPlacer(stage, texts, crowded, layout).place_all();
}

}  // namespace lamina::detail
