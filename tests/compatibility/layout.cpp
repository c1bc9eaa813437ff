// Frozen: a user of lamina::layout 0.1. It names every member, in the order of that version.
#include <cassert>
#include <lamina/layout.hpp>
#include <lamina/scheduling.hpp>
#include <stdexcept>

namespace {

using namespace lamina;

template <class... Enum>
constexpr bool count_from_zero(Enum... values) {
  int next = 0;
  return ((static_cast<int>(values) == next++) && ...);
}
static_assert(count_from_zero(Direction::down, Direction::up, Direction::right, Direction::left));
static_assert(count_from_zero(Routing::spline, Routing::polyline, Routing::orthogonal,
                              Routing::line, Routing::curved, Routing::omitted));
static_assert(count_from_zero(Effort::fast, Effort::normal, Effort::best));
static_assert(count_from_zero(Phase::cycles, Phase::layering, Phase::ordering, Phase::placement,
                              Phase::routing));
static_assert(count_from_zero(Outline::box, Outline::ellipse, Outline::polygon));
static_assert(count_from_zero(Compass::any, Compass::centre, Compass::n, Compass::ne, Compass::e,
                              Compass::se, Compass::s, Compass::sw, Compass::w, Compass::nw));
static_assert(count_from_zero(Align::left, Align::centre, Align::right));
static_assert(count_from_zero(Rank::same, Rank::min, Rank::max, Rank::source, Rank::sink));
static_assert(Box::around(Point{1, 1} * 2 + Point{1, 0} - Point{0, 1}, {4, 2}) == Box{1, 0, 5, 2});

/// 0 -> 1 and 0 -> 2, with 0 in a cluster. Positional lists break if a member is put in between.
Graph forked() {
  Graph graph;
  const ClusterId cluster = graph.add_cluster({none, 8, Size{30, 10}, Align::left, false});
  const NodeId top =
      graph.add_node({{60, 40}, Outline::ellipse, {}, cluster, Size{9, 9}, 0, true, true, 2, 3});
  const NodeId left = graph.add_node({.size = {54, 36},
                                      .outline = Outline::polygon,
                                      .corners = {{0, -18}, {27, 18}, {-27, 18}},
                                      .cluster = none,
                                      .outside_label = {},
                                      .group = 0,
                                      .keep_out_order = false,
                                      .keep_in_order = false,
                                      .duration = 1,
                                      .priority = 1});
  const NodeId right = graph.add_node();
  const EdgeEnd tail{Port{Box{-5, 0, 5, 20}, Compass::s}, 0, {}, none, none, true};
  const EdgeEnd head{.port = {.area = {}, .side = Compass::any},
                     .arrow_length = 10,
                     .label = Size{8, 8},
                     .cluster = none,
                     .shared = none,
                     .clip = true};
  graph.add_edge(top, left, {2, 1, true, true, 1.5, none, Size{20, 10}, tail, head});
  graph.add_edge(top, right,
                 {.weight = 1,
                  .min_length = 1,
                  .constraint = true,
                  .visible = true,
                  .thickness = 1,
                  .trunk = none,
                  .label = {},
                  .tail = {},
                  .head = {}});
  graph.add_rank_set({.rank = Rank::same, .nodes = {left, right}, .cluster = none});
  return graph;
}

void read_a_graph(const Graph& graph) {
  assert(graph.node_count() == 3 && graph.edge_count() == 2 && graph.cluster_count() == 1);
  assert(graph.node(0).duration == 2 && graph.node(0).priority == 3);
  assert(graph.edge(0).thickness == 1.5 && graph.tail(1) == 0 && graph.head(1) == 2);
  assert(graph.cluster(0).parent == none && graph.cluster(0).margin == 8 && graph.cluster(0).title);
  assert(graph.cluster(0).title_align == Align::left && !graph.cluster(0).title_below);
  assert(graph.rank_sets().size() == 1);
}

void read_a_layout(const Layout& drawn) {
  const PlacedNode& top = drawn.nodes[0];
  assert(top.layer == 0 && top.outside_label && top.centre.y < drawn.nodes[1].centre.y);
  assert(top.centre.x > 0 && top.centre.x < drawn.size.width && top.centre.y < drawn.size.height);
  const PlacedEdge& edge = drawn.edges[0];
  const PlacedEnd& head = edge.head;
  assert(edge.curve.size() % 3 == 1 && edge.label && !edge.reversed);
  assert(head.arrow_tip && head.label && !edge.tail.arrow_tip);
  const PlacedCluster& cluster = drawn.clusters[0];
  assert(cluster.box && cluster.title && cluster.box->width() >= 60 && cluster.box->height() >= 40);
  const Figures& figures = drawn.figures;
  assert(figures.width_bound == 0 && figures.layers == 2 && figures.layers_lower_bound == 2);
  assert(figures.widest_layer == 2 && figures.widest_layer_with_dummies == 2);
  assert(figures.reversed_edges == 0 && figures.dummies == 0 && figures.crossings == 0);
  assert(figures.edge_length > 0 && drawn.warnings.empty() && !figures.times.empty());
  for (const Objective& one : figures.objectives) {
    assert(!name_of(one.phase).empty() && !one.name.empty() && one.value >= 0);
  }
  for (const PhaseTime& one : figures.times)
    assert(!name_of(one.phase).empty() && one.seconds >= 0);
}

void steer(const Graph& graph) {
  int phases = 0;
  Options options{.width = 2,
                  .direction = Direction::right,
                  .routing = Routing::polyline,
                  .node_gap = 10,
                  .layer_gap = 20,
                  .equal_layers = true,
                  .pack = 8,
                  .max_width = {},
                  .aspect = {},
                  .cycles = "auto",
                  .layering = "auto",
                  .ordering = "auto",
                  .placement = "auto",
                  .custom_layering =
                      [](const Graph&) {
                        return std::vector{0, 2, 2};
                      },
                  .custom_ordering =
                      [](const Graph&, const std::vector<int>&) {
                        return std::vector{0, 1, 2};
                      },
                  .dummy_limit = 1000,
                  .effort = Effort::fast,
                  .seed = 2,
                  .threads = 2,
                  .time_limit = 100,
                  .stop = {},
                  .on_phase = [&](Phase) { ++phases; }};
  const Layout drawn = layout(graph, options);
  assert(phases > 0 && drawn.nodes[1].layer == 2);
  assert(drawn.nodes[0].centre.x < drawn.nodes[1].centre.x);

  const Strategy first = strategies(Phase::layering).front();
  assert(first.name == "auto" && !first.summary.empty());
  require_strategy(Phase::layering, "coffman-graham");
  bool refused = false;
  try {
    layout(graph, {.layering = "no-such"});
  } catch (const std::invalid_argument&) {
    refused = true;
  }
  assert(refused);
}

void schedule() {
  using namespace lamina::scheduling;
  const Dag dag{.jobs = {Job{.duration = 1, .priority = 1}, {1, 1}, {1, 5}},
                .precedences = {Precedence{.before = 0, .after = 1, .storage = 1}, {0, 2}}};
  const std::optional<Schedule> of_stars = shallow(dag, 2);
  assert(of_stars);
  for (const Schedule& one : {coffman_graham(dag, 2), coffman_graham_early(dag, 2),
                              highest_level_first(dag, 2), *of_stars}) {
    assert(one.makespan == 2 && one.slot == std::vector({0, 1, 1}));
  }
  const ImplicitSchedule stars = in_and_out_stars({Leaves{.in = 0, .out = 2}}, 2);
  const Batch batch = stars.batches.front();
  assert(stars.makespan == 2 && batch.component == 0 && batch.first_job == 0);
  assert(batch.jobs > 0 && batch.first_cell >= 0);
  assert(complete_bipartite({{2, 2}}, 2).makespan == 2);
  const Sequence best = sidney(dag);
  assert(best.optimal && best.cost == 14 && best.jobs == std::vector({0, 2, 1}));
  assert(storage_time(dag).jobs.front() == 0 && completion_time_by_storage(dag).cost >= 14);
  const IntervalCompletion completion = interval_completion(dag);
  const Interval interval = completion.intervals[0];
  assert(completion.edges >= 2 && interval.first <= interval.last);
}

}  // namespace

int main() {
  const Graph graph = forked();
  read_a_graph(graph);
  read_a_layout(layout(graph));
  steer(graph);
  schedule();
}
