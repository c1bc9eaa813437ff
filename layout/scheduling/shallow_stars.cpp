// Theorem 5's dynamic programme, evaluated on demand: for each choice of the switchpoint and of the
// first and last slots with centres, the stars are dealt in turn to five places.
#include <algorithm>
#include <array>
#include <functional>
#include <unordered_set>

#include "layout/scheduling/implicit_schedule.hpp"
#include "layout/scheduling/shallow.hpp"

namespace lamina::detail {
namespace {

/// Hopeless states take about 60 bytes each. Forgetting them costs only time.
constexpr std::size_t most_remembered = 1 << 20;

/// Where a centre can run. The slots of `early` and `late` hold nothing but centres.
enum Place { first, early, central, late, last, places };

/// What the stars that are still to be dealt must supply. The slots up to a centre can hold only so
/// many sources, so enough of them must belong to later centres; and likewise for sinks. No need
/// exceeds two slots' worth, which keeps the states few.
struct State {
  std::array<int, places> vacancies{};
  int sources_after_first = 0;
  int sources_after_central = 0;
  int sinks_before_central = 0;
  int sinks_before_last = 0;

  bool operator==(const State&) const = default;

  State after(const Leaves& star, int place) const {
    const auto supply = [](int& need, std::int64_t leaves) {
      need = static_cast<int>(std::max<std::int64_t>(0, need - leaves));
    };
    State next = *this;
    --next.vacancies[place];
    supply(next.sources_after_first, place > first ? star.in : 0);
    supply(next.sources_after_central, place > central ? star.in : 0);
    supply(next.sinks_before_central, place < central ? star.out : 0);
    supply(next.sinks_before_last, place < last ? star.out : 0);
    return next;
  }
};

struct StateHash {
  std::size_t operator()(const State& state) const noexcept {
    std::uint64_t hash = 0;
    const auto mix = [&](int value) { hash = (hash + value) * 0x9e3779b97f4a7c15; };
    std::ranges::for_each(state.vacancies, mix);
    std::ranges::for_each(std::array{state.sources_after_first, state.sources_after_central,
                                     state.sinks_before_central, state.sinks_before_last},
                          mix);
    return hash >> 16;
  }
};

/// The most leaves on one side that some number of stars can have, among those from each star on.
class Supply {
 public:
  Supply() = default;
  Supply(const std::vector<ShallowComponent>& stars, std::int64_t Leaves::*side)
      : total_(stars.size() + 1, 0) {
    constexpr int most_entries = 1 << 17;
    ranks_ = std::clamp(most_entries / count(total_), 1, count(total_));
    sums_.assign(total_.size() * (ranks_ + 1), 0);
    for (int star = count(stars) - 1; star >= 0; --star) {
      const std::int64_t own = stars[star].leaves.*side;
      total_[star] = total_[star + 1] + own;
      for (int taken = 1; taken <= ranks_; ++taken) {
        sums_[star * (ranks_ + 1) + taken] =
            std::max(largest(star + 1, taken), own + largest(star + 1, taken - 1));
      }
    }
  }

  std::int64_t total() const { return total_.front(); }

  /// Exact unless there are very many stars, and never too low.
  std::int64_t most(int from, int stars) const {
    if (stars <= ranks_) return largest(from, stars);
    const std::int64_t least_known = largest(from, ranks_) - largest(from, ranks_ - 1);
    return std::min(total_[from], largest(from, ranks_) + (stars - ranks_) * least_known);
  }

 private:
  std::int64_t largest(int from, int stars) const { return sums_[from * (ranks_ + 1) + stars]; }

  std::vector<std::int64_t> total_;
  int ranks_ = 0;
  std::vector<std::int64_t> sums_;
};

class StarProgramme {
 public:
  StarProgramme(const std::vector<Leaves>& stars, int machines, Budget& budget)
      : machines_(machines), budget_(budget) {
    for (int id = 0; id < count(stars); ++id) {
      if (stars[id].in + stars[id].out == 0) {
        lone_.push_back({id, {1, 0}});
      } else {
        stars_.push_back({id, stars[id]});
      }
    }
    std::ranges::stable_sort(stars_, std::greater{}, [](const ShallowComponent& star) {
      return star.leaves.in + star.leaves.out;
    });
    sources_ = Supply(stars_, &Leaves::in);
    sinks_ = Supply(stars_, &Leaves::out);
  }

  std::optional<ImplicitSchedule> schedule_within(int slots) {
    const std::int64_t sources = sources_.total();
    const std::int64_t sinks = sinks_.total();
    const int stars = count(stars_);
    if (sources + sinks + stars + count(lone_) > slots * machines_) return std::nullopt;
    for (int inside = 0; inside <= stars && inside <= machines_; ++inside) {
      for (int before = 0; before + inside <= stars && !budget_.exhausted(); ++before) {
        const int after = stars - before - inside;
        const std::int64_t earliest = ceil_div(sources + before + inside, machines_) - 1;
        const std::int64_t latest = slots - ceil_div(sinks + after + inside, machines_);
        budget_.spend(1);
        for (std::int64_t slot = earliest; slot <= latest; ++slot) {
          if (deal({before, inside, after, slot, slots - 1 - slot})) return poured();
        }
      }
    }
    return std::nullopt;
  }

 private:
  /// The centres before, in and after the switchpoint, and the slots on either side of it.
  struct Frame {
    int before = 0;
    int inside = 0;
    int after = 0;
    std::int64_t slots_before = 0;
    std::int64_t slots_after = 0;
  };

  std::optional<State> start_of(const Frame& frame) const {
    const std::int64_t sources = sources_.total();
    const std::int64_t sinks = sinks_.total();
    const std::int64_t lead = frame.slots_before - ceil_div<std::int64_t>(frame.before, machines_);
    const std::int64_t tail = frame.slots_after - ceil_div<std::int64_t>(frame.after, machines_);
    if (lead < 0 || tail < 0) return std::nullopt;
    const auto beyond = [this](std::int64_t jobs, std::int64_t slots) {
      return static_cast<int>(std::max<std::int64_t>(0, jobs - slots * machines_));
    };
    const auto in_full_slots = [this](int centres) {
      return static_cast<int>(std::max(0, centres - 1) / machines_ * machines_);
    };
    const int earlies = in_full_slots(frame.before);
    const int lates = in_full_slots(frame.after);
    return State{
        .vacancies = {frame.before - earlies, earlies, frame.inside, lates, frame.after - lates},
        .sources_after_first = beyond(sources, lead),
        .sources_after_central = beyond(sources + frame.before, frame.slots_before),
        .sinks_before_central = beyond(sinks + frame.after, frame.slots_after),
        .sinks_before_last = beyond(sinks, tail)};
  }

  /// False if the stars from `next` on plainly cannot meet the needs.
  bool may_succeed(const State& state, int next) const {
    const auto sources = [&](int stars) { return sources_.most(next, stars); };
    const auto sinks = [&](int stars) { return sinks_.most(next, stars); };
    const auto& vacant = state.vacancies;
    const int left = count(stars_) - next;
    return state.sources_after_first <= sources(left - vacant[first]) &&
           state.sources_after_central <= sources(vacant[late] + vacant[last]) &&
           state.sinks_before_central <= sinks(vacant[first] + vacant[early]) &&
           state.sinks_before_last <= sinks(left - vacant[last]) && !hopeless_.contains(state);
  }

  /// Looks for a place for every centre, and gives them their slots if it succeeds.
  bool deal(const Frame& frame) {
    constexpr int steps_per_state = 40;  // for a search of `hopeless_`
    const std::optional<State> start = start_of(frame);
    if (!start || !may_succeed(*start, 0)) return false;
    std::vector<State> states{*start};
    std::vector<int> chosen{-1};
    while (!states.empty() && states.size() <= stars_.size() && !budget_.exhausted()) {
      const int star = count(states) - 1;
      if (const int place = ++chosen.back(); place == places) {
        if (hopeless_.size() == most_remembered) hopeless_.clear();
        hopeless_.insert(states.back());
        states.pop_back();
        chosen.pop_back();
      } else if (states.back().vacancies[place] > 0) {
        budget_.spend(steps_per_state);
        const State next = states.back().after(stars_[star].leaves, place);
        if (!may_succeed(next, star + 1)) continue;
        states.push_back(next);
        chosen.push_back(-1);
      }
    }
    if (states.size() <= stars_.size()) return false;
    give_slots(frame, Buckets(places, count(stars_), [&](int star) { return chosen[star]; }));
    return true;
  }

  void give_slots(const Frame& frame, const Buckets& dealt) {
    // Cells are counted so that the early centres end where the switchpoint begins.
    std::int64_t cell = frame.slots_before * machines_ - frame.before;
    for (int place = first; place < places; ++place) {
      if (place == late) cell = (frame.slots_before + 1) * machines_;
      for (const int star : dealt[place]) stars_[star].centre_slot = cell++ / machines_;
    }
  }

  ImplicitSchedule poured() const {
    std::vector<ShallowComponent> order = stars_;
    std::ranges::stable_sort(order, {}, &ShallowComponent::centre_slot);
    order.insert(order.end(), lone_.begin(), lone_.end());
    return pour(order, machines_);
  }

  std::int64_t machines_;
  Budget& budget_;
  std::vector<ShallowComponent> stars_;
  std::vector<ShallowComponent> lone_;
  Supply sources_;
  Supply sinks_;
  std::unordered_set<State, StateHash> hopeless_;
};

}  // namespace

std::optional<ImplicitSchedule> schedule_stars_within(const std::vector<Leaves>& stars,
                                                      int machines, int slots, Budget& budget) {
  return StarProgramme(stars, machines, budget).schedule_within(slots);
}

}  // namespace lamina::detail
