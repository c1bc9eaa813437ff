// The steps of Leighton and Rao's separators and of Ravi, Agrawal and Klein's recursions, each by
// the property that its paper proves, and with no local search to hide it.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/interval_completion.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sparse_cut.hpp"
#include "layout/scheduling/storage_cuts.hpp"
#include "layout/scheduling/storage_time.hpp"
#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::detail {
namespace {

using scheduling::holds;

const WorkLimits no_limits;

/// Adds an arc from each of the vertices to each later one.
void join_all(const std::vector<int>& vertices, std::vector<Arc>& arcs) {
  for (int head = 0; head < count(vertices); ++head) {
    for (int tail = 0; tail < head; ++tail) arcs.push_back({vertices[tail], vertices[head]});
  }
}

std::vector<int> stepping(int first, int size, int step = 1) {
  std::vector<int> vertices = identity(size);
  for (int& vertex : vertices) vertex = first + step * vertex;
  return vertices;
}

Digraph both_ways(int vertices, std::vector<Arc> arcs) {
  for (const Arc& arc : std::vector(arcs)) arcs.push_back({arc.head, arc.tail, arc.weight});
  return {vertices, std::move(arcs)};
}

/// Vertex v lies in clique v % cliques, and one pair of arcs joins each clique to the next.
Digraph chain_of_cliques(int cliques, int size) {
  std::vector<Arc> arcs;
  for (int clique = 0; clique < cliques; ++clique) {
    join_all(stepping(clique, size, cliques), arcs);
    if (clique > 0) arcs.push_back({clique - 1, clique});
  }
  return both_ways(cliques * size, std::move(arcs));
}

/// A cycle with chords, so that it is strongly connected.
Digraph random_network(Random& random, int vertices) {
  std::vector<Arc> arcs;
  for (int tail = 0; tail < vertices; ++tail) {
    for (int head = 0; head < vertices; ++head) {
      if (head == (tail + 1) % vertices || (head != tail && random.chance(3.0 / vertices))) {
        arcs.push_back({tail, head, 1.0 + random.below(4)});
      }
    }
  }
  return {vertices, std::move(arcs)};
}

/// Two halves that are only a little denser than what joins them, so that distances hide them.
Digraph faint_halves(Random& random) {
  std::vector<Arc> arcs;
  for (int head = 0; head < 24; ++head) {
    for (int tail = 0; tail < head; ++tail) {
      if (random.chance(tail / 12 == head / 12 ? 0.8 : 0.4)) arcs.push_back({tail, head});
    }
  }
  return both_ways(24, std::move(arcs));
}

std::vector<double> even_shares(const Digraph& network) {
  std::vector<double> share(network.vertex_count(), 1.0 / network.vertex_count());
  return share;
}

double sparsity_of(const Digraph& network, const std::vector<int>& leading) {
  const auto leads = [&](int vertex) { return std::ranges::count(leading, vertex) > 0; };
  double capacity = 0;
  for (const Arc& arc : network.arcs())
    capacity += leads(arc.tail) && !leads(arc.head) ? arc.weight : 0;
  const double share = 1.0 * count(leading) / network.vertex_count();
  return capacity / (share * (1 - share));
}

double least_sparsity(const Digraph& network) {
  double least = unlimited;
  for (unsigned set = 1; set + 1 < 1U << network.vertex_count(); ++set) {
    std::vector<int> leading = identity(network.vertex_count());
    std::erase_if(leading, [&](int vertex) { return !holds(set, vertex); });
    least = std::min(least, sparsity_of(network, leading));
  }
  return least;
}

Metric measured(const Digraph& network, std::vector<double> length) {
  const int vertices = network.vertex_count();
  Metric metric{.length = std::move(length)};
  for (int arc = 0; arc < network.arc_count(); ++arc) {
    metric.volume += network.arc(arc).weight * metric.length[arc];
  }
  for (int root = 0; root < vertices; ++root) {
    const Paths paths = shortest_paths(network, metric.length, root, std::vector(vertices, false));
    metric.mean_distance += total_of(paths.distance) / vertices / vertices;
  }
  return metric;
}

Metric metric_of(const Digraph& network) {
  Budget budget(no_limits, 100'000'000);
  return flow_metric(network, even_shares(network), budget).value();
}

double storage_cut(const Digraph& dag, const std::vector<int>& side) {
  double storage = 0;
  for (const Arc& arc : dag.arcs()) {
    if (side[arc.tail] > side[arc.head]) return unlimited;
    if (side[arc.tail] < side[arc.head]) storage += arc.weight;
  }
  return storage;
}

Digraph in_topological_order(const scheduling::Dag& dag) {
  const Digraph any = digraph_of(dag);
  return renumbered(any, topological_order(any)).graph;
}

}  // namespace

TEST_CASE("the flow's metric has at most twice the volume that the sparsest cut allows") {
  Random random(1);
  for (int round = 0; round < 10; ++round) {
    const Digraph network = round == 0 ? chain_of_cliques(2, 6) : random_network(random, 9);
    const Metric metric = measured(network, metric_of(network).length);
    CHECK(metric.volume / metric.mean_distance <= 2 * least_sparsity(network));
  }
}

TEST_CASE("where no core is heavy, grown regions give a cut within log n of the metric") {
  const Digraph network = chain_of_cliques(8, 6);
  std::vector<double> length;
  for (const Arc& arc : network.arcs()) length.push_back(arc.tail % 8 == arc.head % 8 ? 0 : 1);
  const Metric metric = measured(network, length);
  const SparseCut cut = region_cut(network, even_shares(network), metric);
  CHECK(sparsity_of(network, cut.leading) == doctest::Approx(cut.sparsity));
  CHECK(cut.sparsity <= std::log2(48) * metric.volume / metric.mean_distance);
}

TEST_CASE("a sweep cuts off what lies far from a heavy core, whichever way it is far") {
  std::vector<Arc> arcs;
  join_all(stepping(0, 14), arcs);
  join_all(stepping(14, 4), arcs);
  arcs = both_ways(18, arcs).arcs();
  arcs.insert(arcs.end(), {{0, 14, 1}, {15, 1, 50}});
  for (const Digraph& network : {Digraph(18, arcs), transposed(Digraph(18, arcs))}) {
    const SparseCut cut = sweep_cut(network, even_shares(network), metric_of(network));
    CHECK(sparsity_of(network, cut.leading) == doctest::Approx(18.0 * 18 / (14 * 4)));
  }
}

TEST_CASE("a sparse cut is the better of the regions' and the sweeps', and each can win") {
  Random random(2);
  int by_regions = 0;
  int by_sweeps = 0;
  for (int round = 0; round < 40; ++round) {
    const Digraph network = round % 2 == 0 ? random_network(random, 14) : faint_halves(random);
    const std::vector<double> share = even_shares(network);
    const Metric metric = metric_of(network);
    const double regions = region_cut(network, share, metric).sparsity;
    const double sweeps = sweep_cut(network, share, metric).sparsity;
    Budget budget(no_limits, 100'000'000);
    REQUIRE(sparse_cut(network, share, budget).value().sparsity == std::min(regions, sweeps));
    by_regions += regions < 0.999 * sweeps ? 1 : 0;
    by_sweeps += sweeps < 0.999 * regions ? 1 : 0;
  }
  CHECK(by_regions > 0);
  CHECK(by_sweeps > 0);
}

TEST_CASE("a DAG's separator finds the one arc between dense halves that the ids interleave") {
  std::vector<Arc> arcs{{0, 1}};
  for (const int half : {0, 1}) join_all(stepping(half, 12, 2), arcs);
  const Digraph dag(24, arcs);
  Separators separators(no_limits, 24, true);
  CHECK(storage_cut(dag, dag_separator(dag, std::vector<double>(24, 1), separators)) == 1);
  CHECK(separators.found_all());
}

TEST_CASE("a DAG too large for that is cut at its waist by a maximum flow") {
  std::vector<Arc> arcs{{59, 60}};
  join_all(stepping(0, 60), arcs);
  join_all(stepping(60, 100), arcs);
  const Digraph dag(160, arcs);
  Separators separators(no_limits, 160, true);
  CHECK(storage_cut(dag, dag_separator(dag, std::vector<double>(160, 1), separators)) == 1);
  CHECK_FALSE(separators.found_all());
}

TEST_CASE("a node separator finds the one node that joins dense parts of unequal size") {
  // No cut between the first and the last third of the nodes is small: the large part is in both.
  std::vector<Arc> arcs;
  join_all(stepping(0, 21), arcs);
  join_all(stepping(20, 9), arcs);
  Separators separators(no_limits, 58, true);
  const std::vector<bool> cut = node_separator({29, arcs}, separators);
  CHECK(cut[20]);
  CHECK(std::ranges::count(cut, true) == 1);
}

TEST_CASE("separators are balanced, whichever method finds them") {
  Random random(7);
  for (int round = 0; round < 30; ++round) {
    const int jobs = round % 2 == 0 ? 6 + random.below(30) : 200;
    const Digraph any = digraph_of(scheduling::sparse_dag(random, jobs, 3 + random.below(20)));
    const Piece piece = renumbered(any, topological_order(any));
    Separators separators(no_limits, 2 * jobs, true);

    const std::vector<int> side =
        dag_separator(piece.graph, std::vector<double>(jobs, 1), separators);
    REQUIRE(8 * std::ranges::count(side, front) >= jobs);
    REQUIRE(8 * std::ranges::count(side, back) >= jobs);
    for (const Arc& arc : piece.graph.arcs()) REQUIRE(side[arc.tail] <= side[arc.head]);

    for (const Piece& part : connected_parts(piece)) {
      if (part.vertex.size() < 3) continue;
      const std::vector<bool> cut = node_separator(part.graph, separators);
      for (const auto& rest : connected_parts(split(part, {cut.begin(), cut.end()}).front())) {
        REQUIRE(4 * rest.vertex.size() <= 3 * part.vertex.size());
      }
    }
  }
}

TEST_CASE("the cut around a job holds the least storage while that job runs") {
  Random random(3);
  for (int round = 0; round < 100; ++round) {
    const Digraph dag =
        in_topological_order(weighted(scheduling::random_dag(random, 9, 0.25), random, true));
    const int job = random.below(9);
    double least = unlimited;
    for (unsigned later = 0; later < 1U << 9; ++later) {
      std::vector<int> side(9);
      for (int other = 0; other < 9; ++other) side[other] = holds(later, other) ? back : front;
      side[job] = middle;
      least = std::min(least, storage_cut(dag, side));
    }
    REQUIRE(storage_cut(dag, cut_around(dag, job)) == least);
  }
}

TEST_CASE("no sequence holds less storage than the bound") {
  Random random(4);
  double tightness = 0;
  for (int round = 0; round < 100; ++round) {
    const scheduling::Dag dag =
        weighted(scheduling::random_dag(random, 9, 0.2 + 0.5 * random.unit()), random, false);
    const Piece piece = renumbered(digraph_of(dag), topological_order(digraph_of(dag)));
    std::vector<double> duration;
    for (const int job : piece.vertex) duration.push_back(dag.jobs[job].duration);
    const double share =
        storage_time_bound(piece.graph, duration, unlimited, no_limits) / least_storage_time(dag);
    REQUIRE(share <= 1 + 1e-9);
    tightness += share / 100;
  }
  CHECK(tightness > 0.8);
}

TEST_CASE("the recursion alone pulls interleaved chains apart") {
  constexpr int chains = 8;
  constexpr int jobs = 8 * chains;
  std::vector<Arc> arcs;
  for (int job = chains; job < jobs; ++job) arcs.push_back({job - chains, job});
  const Digraph dag(jobs, arcs);
  const std::vector<double> duration(jobs, 1);
  Separators separators(no_limits, jobs, true);
  const std::vector<int> sequence =
      separated_sequence(dag, duration, identity(jobs), separators, no_limits);
  CHECK(storage_time(dag, duration, sequence) == 2 * count(arcs));
}

TEST_CASE("the recursion alone runs a long job when nothing is stored") {
  // The job in the middle is independent of the chain round it.
  const Digraph dag(7, {{0, 1}, {1, 2}, {2, 4}, {4, 5}, {5, 6}});
  const std::vector<double> duration{1, 1, 1, 100, 1, 1, 1};
  Separators separators(no_limits, 7, true);
  const std::vector<int> sequence =
      separated_sequence(dag, duration, identity(7), separators, no_limits);
  CHECK(storage_time(dag, duration, sequence) == 2 * 5);
}

}  // namespace lamina::detail
