#include <algorithm>
#include <limits>

#include "layout/scheduling/implicit_schedule.hpp"
#include "layout/scheduling/shallow.hpp"

namespace lamina::detail {
namespace {

using Count = std::int64_t;

/// Components in the order of Lemma 6, and the leaves of every prefix of them.
struct Sorted {
  Sorted() = default;
  explicit Sorted(std::vector<ShallowComponent> unsorted) : components(std::move(unsorted)) {
    std::ranges::stable_sort(components, {}, [](const ShallowComponent& component) {
      return std::pair{component.leaves.in, -component.leaves.out};
    });
    for (const ShallowComponent& component : components) {
      in.push_back(in.back() + component.leaves.in);
      out.push_back(out.back() + component.leaves.out);
    }
  }

  Count size() const { return count(components); }

  std::vector<ShallowComponent> components{};
  std::vector<Count> in{0};
  std::vector<Count> out{0};
};

class InAndOutStars {
 public:
  InAndOutStars(const std::vector<Leaves>& stars, Count machines) : machines_(machines) {
    std::vector<ShallowComponent> two_sided;
    std::vector<ShallowComponent> forks;
    std::vector<ShallowComponent> joins;
    for (int id = 0; id < count(stars); ++id) {
      const auto [in, out] = stars[id];
      if (in + out == 0) {
        lone_.push_back({id, {1, 0}});
      } else if (in == 0 || in + out == 1) {
        forks.push_back({id, {1, in + out}});
      } else if (out == 0) {
        joins.push_back({id, {in, 1}});
      } else {
        two_sided.push_back({id, stars[id]});
      }
    }
    stars_ = Sorted(std::move(two_sided));
    forks_ = Sorted(std::move(forks));
    joins_ = Sorted(std::move(joins));
  }

  ImplicitSchedule schedule() const {
    Plan best{.makespan = std::numeric_limits<Count>::max()};
    for (Count early = 0; early <= stars_.size(); ++early) try_plans(early, best);

    std::vector<ShallowComponent> order = stars_.components;
    const Count first_late = best.early + best.central;
    for (Count star = 0; star < stars_.size(); ++star) {
      Count slot = best.switchpoint;
      if (star < best.early) slot -= ceil_div(best.early - star, machines_);
      if (star >= first_late) slot += 1 + (star - first_late) / machines_;
      order[star].centre_slot = slot;
    }
    order.insert(order.begin() + first_late, joins_.components.begin(), joins_.components.end());
    order.insert(order.begin() + first_late, forks_.components.begin(), forks_.components.end());
    order.insert(order.end(), lone_.begin(), lone_.end());
    return pour(order, machines_);
  }

 private:
  struct Plan {
    Count early = 0;    ///< Centres before the switchpoint.
    Count central = 0;  ///< Centres in it.
    Count switchpoint = 0;
    Count makespan = 0;
  };

  /// Packed full towards the switchpoint, these many centres leave so many in the farthest slot.
  Count outermost(Count centres) const { return centres == 0 ? 0 : (centres - 1) % machines_ + 1; }

  /// Lemma 7: the slots that the first centres need, if nothing but their order holds them up.
  Count slots_for_first(Count centres) const {
    return ceil_div(centres, machines_) + ceil_div(stars_.in[outermost(centres)], machines_);
  }

  Count slots_for_last(Count centres) const {
    const Count leaves = stars_.out.back() - stars_.out[stars_.size() - outermost(centres)];
    return ceil_div(centres, machines_) + ceil_div(leaves, machines_);
  }

  void try_plans(Count early, Plan& best) const {
    const Count leading = stars_.in.back() + forks_.in.back() + joins_.in.back() + early;
    const Count trailing =
        stars_.out.back() + forks_.out.back() + joins_.out.back() + stars_.size() - early;
    const Count switchpoint = std::max(leading / machines_, slots_for_first(early));
    const Count idle = std::min(machines_, (switchpoint + 1) * machines_ - leading);

    Count joined = std::min(joins_.size(), idle);
    for (Count central = 0; central <= std::min(idle, stars_.size() - early); ++central) {
      // Room before the switchpoint goes to the sources that free the most sinks: forks first.
      const Count room = switchpoint * machines_ - early - stars_.in[early + central];
      if (room < 0) break;
      const Count forked = std::min(forks_.size(), room);
      while (joins_.in[joined] > room - forked) --joined;
      const Count ready = central + stars_.out[early] + forks_.out[forked] + joined;

      const Count after = std::max(ceil_div(trailing - std::min(idle, ready), machines_),
                                   slots_for_last(stars_.size() - early - central));
      if (switchpoint + 1 + after < best.makespan) {
        best = {early, central, switchpoint, switchpoint + 1 + after};
      }
    }
  }

  Count machines_;
  Sorted stars_;  ///< With leaves on both sides.
  Sorted forks_;  ///< One source and its sinks.
  Sorted joins_;  ///< One sink and its sources.
  std::vector<ShallowComponent> lone_;
};

}  // namespace

ImplicitSchedule schedule_in_and_out_stars(const std::vector<Leaves>& stars,
                                           std::int64_t machines) {
  return InAndOutStars(stars, machines).schedule();
}

}  // namespace lamina::detail
