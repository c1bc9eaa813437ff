#include "layout/ordering/threader.hpp"

#include <algorithm>
#include <numeric>

#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

constexpr std::int64_t steps_between_rounds = 8;  // for each vertex
constexpr int least_reach = 64;
constexpr int most_narrowing = 8;
constexpr int batches_a_round = 24;
constexpr int steps_worth_a_thread = 4000;
constexpr int vertices_worth_a_thread = 1000;

}  // namespace

Threader::Threader(CoarseGraph& graph, Random& random, int threads)
    : graph_(graph),
      random_(random),
      threads_(threads_for(graph.vertex_count(), vertices_worth_a_thread, threads)),
      finders_(threads_, PathFinder(graph)),
      crossings_(graph.crossings(threads_)) {
  for (const std::vector<int>& order : graph.layers) {
    std::size_t ends = 0;
    for (const int vertex : order)
      ends += graph.wires_of(vertex, up).size() + graph.wires_of(vertex, down).size();
    loads_.push_back(0.5F + static_cast<float>(ends) / static_cast<float>(4 * order.size() + 1));
  }
}

Cost Threader::cost() const { return std::reduce(crossings_.begin(), crossings_.end()) / 4; }

std::int64_t Threader::steps_a_round() const {
  std::int64_t steps = steps_between_rounds * graph_.vertex_count();
  for (int vertex = 0; vertex < graph_.vertex_count(); ++vertex)
    steps += steps_at(waypoint_at(vertex));
  return steps;
}

/// Moves across more than a quarter of a wide layer are too rare to pay.
Waypoint Threader::waypoint_at(int vertex) const {
  if (graph_.is_pinned[vertex])
    return {vertex, 0, graph_.position[vertex], graph_.position[vertex]};
  const int width = count(graph_.layers[graph_.layer[vertex]]);
  const int reach = std::max(least_reach, width / 4) / narrowing_;
  const int first = std::clamp(graph_.position[vertex] - reach, 0, std::max(0, width - 2 * reach));
  Waypoint point{.vertex = vertex, .first = first, .last = std::min(width, first + 2 * reach)};
  if (graph_.confinement.empty()) return point;
  if (const auto [left, right] = graph_.confinement[vertex].walls; left != none) {
    point.first = std::max(point.first, graph_.position[left] + 1);
    point.last = std::min(point.last, graph_.position[right]);
  }
  return point;
}

int Threader::steps_at(const Waypoint& point) const {
  constexpr int for_any_vertex = 12;
  return for_any_vertex + static_cast<int>(loads_[graph_.layer[point.vertex]] *
                                           static_cast<float>(point.last - point.first));
}

/// Paths follow the bundles and columns, and other wires by chance. Not both ends of such a wire
/// may have others in its gap, since those could cross.
void Threader::cut_into_paths() {
  onwards_.assign(graph_.vertex_count(), {});
  is_top_.assign(graph_.vertex_count(), true);
  const auto join = [&](int upper, WireEnd lower) {
    if (onwards_[upper].vertex != none || !is_top_[lower.vertex]) return;
    onwards_[upper] = lower;
    is_top_[lower.vertex] = false;
  };
  std::vector<std::pair<int, WireEnd>> by_chance;
  for (int upper = 0; upper < graph_.vertex_count(); ++upper) {
    const auto fan = graph_.wires_of(upper, down);
    if (graph_.continuation(upper, down) != none) join(upper, fan.front());
    for (const WireEnd lower : fan) {
      if (graph_.is_solid(upper) || graph_.is_solid(lower.vertex)) continue;
      const auto [fewer, more] =
          std::minmax({fan.size(), graph_.wires_of(lower.vertex, up).size()});
      if (more == 1) join(upper, lower);
      if (more > 1 && fewer == 1) by_chance.emplace_back(upper, lower);
    }
  }
  random_.shuffle(by_chance);
  for (const auto& [upper, lower] : by_chance) join(upper, lower);
}

/// The rank and the top of each path that crosses something. A wide graph may not get through a
/// round, so the most crossings for a step go first.
std::vector<std::pair<float, int>> Threader::turns() {
  cut_into_paths();
  std::vector<std::pair<float, int>> turns;
  for (int top = 0; top < graph_.vertex_count(); ++top) {
    if (!is_top_[top] || graph_.kind[top] == CoarseKind::border) continue;
    Cost cost = 0;
    std::int64_t steps = 0;
    for (int vertex = top; vertex != none; vertex = onwards_[vertex].vertex) {
      cost += crossings_[vertex];
      steps += steps_at(waypoint_at(vertex));
    }
    const double urgency = static_cast<double>(cost) / static_cast<double>(steps);
    if (cost > 0) turns.emplace_back(-urgency * (1 + 0.3 * random_.unit()), top);
  }
  std::ranges::sort(turns);
  return turns;
}

void Threader::narrow_to(std::int64_t steps) {
  while (narrowing_ < most_narrowing && steps_a_round() > steps) narrowing_ *= 2;
}

void Threader::round(Budget& budget) {
  // Where crossings are rare, most paths can gain only once others have made way.
  const bool wanders = 20 * cost() < Cost{weight::crossing} * graph_.vertex_count();
  const auto order = turns();
  const int most_paths = 1 + count(order) / batches_a_round;
  for (auto turn = order.begin(); turn != order.end() && !budget.exhausted();) {
    const std::int64_t left = budget.left();
    points_.clear();
    for (starts_.assign(1, 0);
         turn != order.end() && count(starts_) <= most_paths && budget.left() > 0; ++turn) {
      for (WireEnd next{turn->second, 0}; next.vertex != none; next = onwards_[next.vertex]) {
        points_.emplace_back(waypoint_at(next.vertex)).weight = next.weight;
        budget.spend(steps_at(points_.back()));
      }
      starts_.push_back(count(points_));
    }
    share_out(count(starts_) - 1, threads_for(left - budget.left(), steps_worth_a_thread, threads_),
              [&](int thread, int index) { finders_[thread].find(path(index), wanders); });
    move_batch();
  }
  crossings_ = graph_.crossings(threads_);
  budget.spend(steps_between_rounds * graph_.vertex_count());
}

std::span<Waypoint> Threader::path(int index) {
  return std::span(points_).subspan(starts_[index], starts_[index + 1] - starts_[index]);
}

/// Orders the vertices of a layer once they have gone to their gaps. Gap g lies before position g.
std::tuple<int, bool, int> Threader::place_of(int gap, int vertex) const {
  return {gap, gap == graph_.position[vertex], graph_.position[vertex]};
}

/// Each column has kept clear only of where the others are now.
bool Threader::crosses_a_moving_column(int index) {
  const std::span<const Waypoint> own = path(index);
  const int top = graph_.layer[own.front().vertex];
  return std::ranges::any_of(moving_columns_, [&](int earlier) {
    const std::span<const Waypoint> other = path(earlier);
    const int other_top = graph_.layer[other.front().vertex];
    const auto is_left = [&](int layer) {
      const Waypoint& mine = own[layer - top];
      const Waypoint& theirs = other[layer - other_top];
      return place_of(mine.gap, mine.vertex) < place_of(theirs.gap, theirs.vertex);
    };
    for (int layer = std::max(top, other_top) + 1;
         layer < std::min(top + count(own), other_top + count(other)); ++layer) {
      if (is_left(layer) != is_left(layer - 1)) return true;
    }
    return false;
  });
}

void Threader::move_batch() {
  moves_.clear();
  moving_columns_.clear();
  const auto moves = [&](const Waypoint& point) {
    return point.gap != graph_.position[point.vertex];
  };
  for (int index = 0; index + 1 < count(starts_); ++index) {
    if (std::ranges::none_of(path(index), moves)) continue;
    if (graph_.is_solid(path(index).front().vertex)) {
      if (crosses_a_moving_column(index)) continue;
      moving_columns_.push_back(index);
    }
    for (const Waypoint& point : path(index)) {
      if (moves(point)) moves_.push_back({graph_.layer[point.vertex], point.gap, point.vertex});
    }
  }
  std::ranges::sort(moves_, {}, [&](const Move& move) {
    return std::pair(move.layer, place_of(move.gap, move.vertex));
  });
  for (auto first = moves_.begin(), last = first; first != moves_.end(); first = last) {
    last = std::find_if(first, moves_.end(),
                        [&](const Move& move) { return move.layer != first->layer; });
    make_moves({first, last});
  }
}

/// Those of one layer, in order.
void Threader::make_moves(std::span<const Move> moves) {
  const int layer = moves.front().layer;
  std::vector<int>& old = graph_.layers[layer];
  for (const Move& move : moves) old[graph_.position[move.vertex]] = none;
  order_.clear();
  auto next = moves.begin();
  for (int gap = 0; gap <= count(old); ++gap) {
    for (; next != moves.end() && next->gap == gap; ++next) order_.push_back(next->vertex);
    if (gap < count(old) && old[gap] != none) order_.push_back(old[gap]);
  }
  graph_.reorder(layer, order_);
}

}  // namespace lamina::detail
