#include "layout/scheduling/shallow.hpp"

#include <algorithm>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/transitive_reduction.hpp"

namespace lamina::detail {
namespace {

/// A connected part of a graph that has at most three levels.
struct Shape {
  std::vector<int> jobs{};  ///< Numbered as an ImplicitSchedule numbers them.
  std::optional<Leaves> as_biclique{};
  std::optional<Leaves> as_star{};
};

Shape shape_of(const Piece& piece) {
  const Digraph& graph = piece.graph;
  const int jobs = graph.vertex_count();
  std::vector<int> role(jobs);  // source, inner job or sink
  for (int job = 0; job < jobs; ++job) {
    role[job] = graph.in(job).empty() ? 0 : graph.out(job).empty() ? 2 : 1;
  }
  Shape shape{.jobs = gathered(piece.vertex, in_slot_order(role))};
  const Leaves ends{std::ranges::count(role, 0), std::ranges::count(role, 2)};
  if (ends.in + ends.out == jobs && graph.arc_count() == ends.in * ends.out) {
    shape.as_biclique = ends;
    if (ends.out == 1) shape.as_star = Leaves{ends.in, 0};
    if (ends.in == 1) shape.as_star = Leaves{0, ends.out};
  } else if (ends.in + ends.out == jobs - 1) {
    const auto at_centre = [&](const Arc& arc) {
      return role[arc.tail] == 1 || role[arc.head] == 1;
    };
    if (std::ranges::all_of(graph.arcs(), at_centre)) shape.as_star = ends;
  }
  return shape;
}

/// The compact encoding of all the shapes, if each is of this kind.
std::optional<std::vector<Leaves>> encoded(const std::vector<Shape>& shapes,
                                           std::optional<Leaves> Shape::*kind) {
  std::vector<Leaves> collection;
  for (const Shape& shape : shapes) {
    if (!(shape.*kind)) return std::nullopt;
    collection.push_back(*(shape.*kind));
  }
  return collection;
}

}  // namespace

std::optional<ShallowSchedule> shallow_schedule(const Digraph& dag, int machines,
                                                const WorkLimits& limits, Budget& budget) {
  if (makespan(depths(dag)) > 3) return std::nullopt;
  std::vector<Shape> shapes;
  for (const Piece& piece : connected_parts(whole(transitive_reduction(dag, limits)))) {
    shapes.push_back(shape_of(piece));
  }
  const auto spelt_out = [&](const ImplicitSchedule& schedule) {
    std::vector<int> slot(dag.vertex_count());
    for (const scheduling::Batch& batch : schedule.batches) {
      for (std::int64_t job = 0; job < batch.jobs; ++job) {
        slot[shapes[batch.component].jobs[batch.first_job + job]] =
            static_cast<int>((batch.first_cell + job) / machines);
      }
    }
    return slot;
  };

  if (const auto bicliques = encoded(shapes, &Shape::as_biclique)) {
    return ShallowSchedule{spelt_out(schedule_bicliques(*bicliques, machines))};
  }
  const auto stars = encoded(shapes, &Shape::as_star);
  if (!stars) return std::nullopt;
  if (std::ranges::all_of(*stars, is_in_or_out_star)) {
    return ShallowSchedule{spelt_out(schedule_in_and_out_stars(*stars, machines))};
  }
  // A list schedule is at most two slots too long (Lemma 3), and mostly leaves nothing to search.
  std::vector<int> slot = coffman_graham(dag, machines, limits);
  while (const auto shorter = schedule_stars_within(*stars, machines, makespan(slot) - 1, budget)) {
    slot = spelt_out(*shorter);
  }
  return ShallowSchedule{.slot = std::move(slot), .optimal = !budget.exhausted()};
}

}  // namespace lamina::detail
