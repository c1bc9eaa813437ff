#include "layout/ordering/median_search.hpp"

#include <algorithm>

#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

constexpr double no_median = -1;

}  // namespace

void LevelGraph::renumber(int level) {
  int position = 0;
  for (int index = 0; const int id : levels[level]) {
    items[id].index = index++;
    items[id].position = position;
    if (!items[id].is_wall) ++position;
  }
}

Cost MedianSearch::crossings() {
  Cost total = 0;
  std::vector<LevelGraph::Neighbour> fan;
  for (int level = 0; level + 1 < count(graph_.levels); ++level) {
    arrivals_.reset(count(graph_.levels[level + 1]) * graph_.ports);
    for (const int id : graph_.levels[level]) {
      fan = graph_.items[id].neighbours[down];
      std::ranges::sort(fan, {}, [&](const auto& to) { return std::pair(to.own_port, key(to)); });
      for (const auto& to : fan) total += to.weight * arrivals_.add(key(to), to.weight);
      budget_.spend(1 + count(fan));
    }
  }
  return total;
}

bool MedianSearch::may_pass(int left, int right) const {
  if (graph_.items[left].is_wall || graph_.items[right].is_wall) return false;
  if (mirrored_) std::swap(left, right);
  return !keeps_precedence_ || std::ranges::count(graph_.items[left].precedes, right) == 0;
}

void MedianSearch::exchange(int left, int right) {
  LevelGraph::Item& a = graph_.items[left];
  LevelGraph::Item& b = graph_.items[right];
  std::swap(graph_.levels[a.level][a.index], graph_.levels[a.level][b.index]);
  std::swap(a.index, b.index);
  std::swap(a.position, b.position);
}

Cost MedianSearch::gain_of_exchange(int left, int right, bool& crossed) {
  Cost now = 0;
  Cost then = 0;
  for (const Way way : {up, down}) {
    for (const auto& mine : graph_.items[left].neighbours[way]) {
      for (const auto& theirs : graph_.items[right].neighbours[way]) {
        if (key(mine) > key(theirs)) now += Cost{mine.weight} * theirs.weight;
        if (key(mine) < key(theirs)) then += Cost{mine.weight} * theirs.weight;
      }
      budget_.spend(count(graph_.items[right].neighbours[way]));
    }
  }
  crossed = now > 0;
  return now - then;
}

void MedianSearch::transpose(bool restless) {
  // Each range is marked at its index plus 1, so that it always has two neighbours.
  std::vector<bool> unsettled(ranges_.size() + 2, true);
  for (bool gained = true; gained && !budget_.exhausted();) {
    gained = false;
    for (int index = 0; index < count(ranges_); ++index) {
      if (!unsettled[index + 1]) continue;
      unsettled[index + 1] = false;
      const std::span<int> row = items_in(ranges_[index]);
      for (int right = 1; right < count(row); ++right) {
        if (!may_pass(row[right - 1], row[right])) continue;
        bool crossed = false;
        const Cost gain = gain_of_exchange(row[right - 1], row[right], crossed);
        if (gain < 0 || (gain == 0 && !(restless && crossed))) continue;
        exchange(row[right - 1], row[right]);
        gained = gained || gain > 0;
        std::fill_n(unsettled.begin() + index, 3, true);
      }
    }
  }
}

void MedianSearch::honour_precedence() {
  keeps_precedence_ = true;
  for (const LevelRange& range : ranges_) {
    const std::span<int> row = items_in(range);
    const auto is_free = [&](int id) { return graph_.items[id].precedes.empty(); };
    if (std::ranges::all_of(row, is_free)) continue;
    if (mirrored_) std::ranges::reverse(row);
    graph_.renumber(range.level);
    std::vector<Arc> arcs;
    for (int index = 0; index < count(row); ++index) {
      for (const int later : graph_.items[row[index]].precedes)
        arcs.push_back({index, graph_.items[later].index - range.begin});
    }
    const Digraph needs(count(row), std::move(arcs));
    std::vector<int> roots = entries_of(needs);
    std::ranges::reverse(roots);
    std::vector<int> order = reverse_postorder(needs, roots);
    for (int& entry : order) entry = row[entry];
    std::ranges::copy(order, row.begin());
    if (mirrored_) std::ranges::reverse(row);
    graph_.renumber(range.level);
  }
}

/// Of an even number, it lies nearer to the side on which the neighbours are closer together.
double MedianSearch::median(int item, Way way) {
  keys_.clear();
  for (const auto& neighbour : graph_.items[item].neighbours[way]) {
    if (neighbour.weight > 0) keys_.push_back(key(neighbour));
  }
  if (keys_.empty()) return no_median;
  std::ranges::sort(keys_);
  const double low = keys_[(keys_.size() - 1) / 2];
  const double high = keys_[keys_.size() / 2];
  const double below = low - keys_.front();
  const double above = keys_.back() - high;
  return below == above ? (low + high) / 2 : (low * above + high * below) / (below + above);
}

/// An item with only flat edges follows one of their other ends. Returns whether an item has
/// nothing at all to follow.
bool MedianSearch::find_medians(const LevelRange& range, Way way) {
  constexpr double nudge = 1.0 / 256;
  medians_.resize(graph_.items.size(), 0);
  for (const int id : items_in(range)) medians_[id] = median(id, way);
  const auto index_of = [&](int id) { return graph_.items[id].index; };
  bool adrift = false;
  for (const int id : items_in(range)) {
    const LevelGraph::Item& item = graph_.items[id];
    if (item.is_wall || !item.neighbours[up].empty() || !item.neighbours[down].empty()) continue;
    const auto& [tails, heads] = item.flat;
    if (!tails.empty()) {
      const double lead = medians_[std::ranges::max(tails, {}, index_of)];
      if (lead >= 0) medians_[id] = lead + nudge;
    } else if (!heads.empty()) {
      const double lead = medians_[std::ranges::min(heads, {}, index_of)];
      if (lead > 0) medians_[id] = lead - nudge;
    }
    adrift = adrift || medians_[id] == no_median;
  }
  return adrift;
}

/// A bubble sort, in which items without a median keep their places. If `restless`, equal items
/// change places whenever they meet.
void MedianSearch::sort_by_medians(const LevelRange& range, Way way, bool restless) {
  const bool shrinks = !find_medians(range, way) && !restless;
  const std::span<int> row = items_in(range);
  bool moved = true;
  for (int pass = 0; pass < count(row) && moved && !budget_.exhausted(); ++pass) {
    moved = false;
    int held = none;  // the index of the last item with a median, unless it cannot get here
    for (int index = 0; index < count(row) - (shrinks ? pass : 0); ++index) {
      if (held != none && !may_pass(row[held], row[index])) held = none;
      const double here = medians_[row[index]];
      if (here == no_median) continue;
      if (held != none &&
          (medians_[row[held]] > here || (restless && medians_[row[held]] == here))) {
        exchange(row[held], row[index]);
        moved = true;
      }
      held = index;
    }
    budget_.spend(1 + count(row) / 2);
  }
}

bool MedianSearch::sweep(int rounds) {
  constexpr int patience = 8;
  for (int round = 0, idle = 0;; ++round, ++idle) {
    const Cost cost = crossings();
    if (cost <= least_) {
      if (static_cast<double>(cost) < 0.995 * static_cast<double>(least_)) idle = 0;
      least_ = cost;
      best_.clear();
      for (const LevelRange& range : ranges_) best_.push_back(graph_.levels[range.level]);
    }
    if (cost == 0 || round == rounds || idle == patience || budget_.exhausted()) return least_ > 0;

    const Way way = round % 2 == 0 ? down : up;
    const bool restless = round % 4 < 2;
    const int outermost = way == down ? 0 : count(graph_.levels) - 1;
    for (int done = 0; done < count(ranges_); ++done) {
      const LevelRange& range = ranges_[way == down ? done : count(ranges_) - 1 - done];
      if (range.level != outermost) sort_by_medians(range, opposite(way), restless);
    }
    transpose(!restless);
  }
}

void MedianSearch::restore_best() {
  for (int index = 0; index < count(best_); ++index) {
    graph_.levels[ranges_[index].level] = best_[index];
    graph_.renumber(ranges_[index].level);
  }
}

void MedianSearch::finish() {
  constexpr int rounds = 24;
  keeps_precedence_ = true;
  restore_best();
  if (!sweep(rounds)) return;
  restore_best();
  transpose(false);
}

}  // namespace lamina::detail
