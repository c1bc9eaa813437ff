#include "layout/fitting/folding.hpp"

#include <algorithm>

#include "layout/fitting/corners.hpp"
#include "layout/fitting/frame.hpp"
#include "layout/model/direction.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// An edge's curve up to a little before a cut, and where it would have met the cut.
struct LooseEnd {
  Curve curve;
  Point crossing;
};

Curve reversed(Curve curve) {
  std::ranges::reverse(curve);
  return curve;
}

/// Half a turn about the origin, and backwards: what comes after a cut then comes before it.
Curve spun(Curve curve) {
  for (Point& point : curve) point = point * -1;
  return reversed(std::move(curve));
}

/// `curve` runs down through the level `y`. It loses nearly `clear` points more of its height,
/// where it is to begin turning.
LooseEnd loose_end(Curve curve, double y, double clear) {
  cut_end(curve, [&](Point point) { return point.y >= y; });
  const Point crossing{curve.back().x, y};
  cut_end(curve, [&](Point point) {
    return point.y >= y - 0.9 * clear && length(point - crossing) <= turning_room;
  });
  return {std::move(curve), crossing};
}

/// Leads loose ends down to their lanes and to the right. They come from right to left, so that
/// each passes under the ones before it.
class LaneEntry {
 public:
  LaneEntry(double gutter, double reach) : gutter_(gutter), reach_(reach) {}

  /// Ends where the lane has turned upwards.
  Curve lead(LooseEnd end, int lane) {
    const Point from = end.curve.back();
    const Point ahead = end.crossing - from;
    const double y = end.crossing.y + turning_room + lane * lane_gap;
    const double x = gutter_ + lane * lane_gap;
    if (lane != lane_) limit_ = next_limit_;
    lane_ = lane;
    // An edge that is heading for the gutter keeps its course, while it has the room.
    const double onward = ahead.y > 1e-6 ? ahead.x * (y - end.crossing.y) / ahead.y : 0;
    const double turn =
        std::max(end.crossing.x, std::min({end.crossing.x + onward, limit_, x - turning_room}));
    next_limit_ = end.crossing.x - lane_gap;
    extend(end.curve, {end.crossing, {turn, y}, {x, y}, {x, y - turning_room}}, reach_);
    return std::move(end.curve);
  }

 private:
  double gutter_;  ///< The x of the innermost lane.
  double reach_;
  int lane_ = none;
  double limit_ = unbounded;  ///< No turn of this lane may lie further right.
  double next_limit_ = unbounded;
};

/// An edge on its way through the columns, running down.
struct Thread {
  EdgeId edge = none;
  bool backwards = false;
  Curve done;  ///< In its final place.
  Curve rest;  ///< In the unfolded drawing.
};

void append(Curve& curve, const Curve& more, Point offset) {
  if (curve.empty()) {
    curve.push_back(more.front() + offset);
  } else {
    line_to(curve, more.front() + offset);
  }
  for (int index = 1; index < count(more); ++index) curve.push_back(more[index] + offset);
}

/// Takes the threads that pass the foot of `before` round to the head of `after`.
void lead_round(std::vector<Thread>& threads, const Column& before, const Column& after,
                Point offset, double reach) {
  struct Passage {
    Thread* thread;
    LooseEnd out;
    LooseEnd in;  ///< Spun.
    int lane = 0;
  };
  const Cut& cut = before.bottom;
  std::vector<Passage> passages;
  for (Thread& thread : threads) {
    if (thread.rest.front().y > cut.y || thread.rest.back().y < cut.y) continue;
    passages.push_back({&thread, loose_end(thread.rest, cut.y, cut.clear),
                        loose_end(spun(thread.rest), -cut.y, cut.clear)});
  }
  std::ranges::stable_sort(passages, {}, [](const Passage& one) { return -one.out.crossing.x; });
  // Edges that are drawn as one line stay one.
  for (int index = 1; index < count(passages); ++index) {
    const Passage& inner = passages[index - 1];
    const bool joined = length(inner.out.curve.back() - passages[index].out.curve.back()) < 1e-3 &&
                        length(inner.in.curve.back() - passages[index].in.curve.back()) < 1e-3;
    passages[index].lane = inner.lane + (joined ? 0 : 1);
  }
  LaneEntry foot(before.right + lane_margin, reach);
  for (Passage& one : passages) append(one.thread->done, foot.lead(one.out, one.lane), offset);
  const int outermost = passages.empty() ? 0 : passages.back().lane;
  LaneEntry head(-after.left + lane_margin + cut.breadth() - outermost * lane_gap, reach);
  std::ranges::reverse(passages);
  for (const auto& one : passages) one.thread->rest = spun(head.lead(one.in, outermost - one.lane));
}

}  // namespace

void apply_fold(const Graph& graph, const Fold& fold, Routing routing, Layout& layout) {
  const std::vector<Column>& columns = fold.columns;
  std::vector<Point> offsets;
  for (double x = 0; const Column& column : columns) {
    offsets.push_back({x - column.left, column.top.depth() - column.top.y});
    x += column.right - column.left + 2 * lane_margin + column.bottom.breadth();
  }
  // The first column has no lanes above it, but should start in line with the others.
  const Column& leading = columns.front();
  offsets.front().y = std::min(columns[1].top.depth() + columns[1].top.clear,
                               fold.size.height - leading.bottom.y - leading.bottom.depth());
  const auto column_at = [&](double y) {
    return std::partition_point(columns.begin(), columns.end() - 1,
                                [&](const Column& column) { return column.bottom.y < y; }) -
           columns.begin();
  };

  std::vector<Thread> threads;
  std::vector<std::pair<EdgeId, Curve>> uncut;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    Curve curve = std::exchange(layout.edges[id].curve, {});
    if (curve.empty()) continue;
    const auto first = column_at(curve.front().y);
    const auto last = column_at(curve.back().y);
    if (first != last && graph.edge(id).visible) {
      threads.push_back({id, first > last, {}, first > last ? reversed(curve) : curve});
      continue;
    }
    for (Point& point : curve) point = point + offsets[&point == &curve.back() ? last : first];
    uncut.emplace_back(id, std::move(curve));
  }
  move_points(layout, [&](Point point) { return point + offsets[column_at(point.y)]; });
  for (auto& [id, curve] : uncut) layout.edges[id].curve = std::move(curve);

  for (int index = 1; index < count(columns); ++index) {
    lead_round(threads, columns[index - 1], columns[index], offsets[index - 1],
               corner_reach(routing));
  }
  for (Thread& thread : threads) {
    append(thread.done, thread.rest, offsets[column_at(thread.rest.back().y)]);
    layout.edges[thread.edge].curve = thread.backwards ? reversed(thread.done) : thread.done;
  }
}

}  // namespace lamina::detail
