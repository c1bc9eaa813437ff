// Least makespan for collections of stars and of complete bipartite graphs: Berger, Grigoriev,
// Heggernes and van der Zwaan, "Scheduling unit-length jobs with precedence constraints of small
// height".
//
// Some optimal schedule has a "switchpoint": a slot that no source comes after, and no sink before
// (Lemma 4). What is left to choose is which centres run before it, in it and after it.
//
// Where this departs from the text:
// - Lemma 6 orders the centres of stars that have leaves on both sides. Stars with leaves on one
//   side do not fit that order, so they are scheduled as the bipartite graphs that they are.
// - Lemma 7's recurrence is circular for l = 0. With centres packed as late as Lemma 4 allows, its
//   values have a closed form, which is used instead.
// - Step 4 of Theorem 8 always keeps a machine in the switchpoint for a sink. Here every number of
//   centres in that slot is tried, within the same O(k²).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lamina/scheduling.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

using scheduling::ImplicitSchedule;
using scheduling::Leaves;

/// Theorem 12.
ImplicitSchedule schedule_bicliques(const std::vector<Leaves>& bicliques, std::int64_t machines);

inline bool is_in_or_out_star(const Leaves& star) { return star.in <= 1 || star.out <= 1; }

/// Theorem 8.
ImplicitSchedule schedule_in_and_out_stars(const std::vector<Leaves>& stars, std::int64_t machines);

/// Theorem 5: a schedule of any stars in at most `slots`, if there is one and the budget lasts.
/// The jobs must be few enough to count in an int.
std::optional<ImplicitSchedule> schedule_stars_within(const std::vector<Leaves>& stars,
                                                      int machines, int slots, Budget& budget);

/// The budget of a bounded search at normal effort.
inline constexpr std::int64_t shallow_steps = 100'000'000;

struct ShallowSchedule {
  std::vector<int> slot{};
  bool optimal = true;  ///< False if the budget ran out first.
};

/// Nothing, unless the graph's transitive reduction is one of the collections above.
std::optional<ShallowSchedule> shallow_schedule(const Digraph& dag, int machines,
                                                const WorkLimits& limits, Budget& budget);

}  // namespace lamina::detail
