// Times the two algorithms that claim to be linear, on graphs of 10^4 to 10^6 jobs. Linear growth
// shows as a steady time for each job. A plain topological sort shows what the caches add.
//
//   cmake --preset test && cmake --build build --target scheduling_bench
//   build/tests/scheduling_bench
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <limits>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/highest_level_first.hpp"
#include "layout/support/random.hpp"

namespace {

using namespace lamina::detail;

/// Each job follows two of the `reach` jobs before it.
Digraph banded_dag(int jobs, int reach) {
  Random random(1);
  std::vector<Arc> arcs;
  for (int job = 1; job < jobs; ++job) {
    for (const int nearest : {1, 1 + reach / 2}) {
      const int before = job - nearest - random.below(reach / 2);
      if (before >= 0) arcs.push_back({before, job});
    }
  }
  return {jobs, std::move(arcs)};
}

/// The best of several runs, in processor time.
template <class Algorithm>
double nanoseconds_per_job(const Digraph& dag, Algorithm algorithm) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 5'000'000 / dag.vertex_count(); ++run) {
    const std::clock_t start = std::clock();
    const std::vector<int> result = algorithm(dag);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    best = std::min(best, 1e9 * seconds / count(result));
  }
  return best;
}

}  // namespace

int main() {
  const auto gabow = [](const Digraph& dag) { return highest_level_first(dag, 2); };
  const auto ordering = [](const Digraph& dag) { return lexicographic_order(dag); };
  std::printf("Nanoseconds a job\n%-5s %8s %6s %21s %17s\n", "graph", "jobs", "Gabow",
              "Coffman-Graham order", "topological sort");
  for (const int reach : {10, 1'000}) {
    for (int jobs = 10'000; jobs <= 1'000'000; jobs *= 10) {
      const Digraph dag = banded_dag(jobs, reach);
      std::printf("%-5s %8d %6.0f %21.0f %17.0f\n", reach == 10 ? "deep" : "wide", jobs,
                  nanoseconds_per_job(dag, gabow), nanoseconds_per_job(dag, ordering),
                  nanoseconds_per_job(dag, topological_order));
    }
  }
}
