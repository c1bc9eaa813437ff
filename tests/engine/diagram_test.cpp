#include <doctest/doctest.h>

#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

constexpr render::Color red{255, 0, 0};
constexpr render::Color blue{0, 0, 255};

std::shared_ptr<const Model> digraph(const std::string& body, const ReadOptions& options = {}) {
  return model_of("digraph {" + body + "}", options);
}

TEST_CASE("graph attributes become layout options") {
  const Options options = digraph(R"(rankdir=LR splines=ortho nodesep=1 ranksep="2 equally" pack=10
      lamina_width=4 lamina_effort=best lamina_time_limit=2.5 lamina_layering="coffman-graham")")
                              ->options;
  CHECK(options.direction == Direction::right);
  CHECK(options.routing == Routing::orthogonal);
  CHECK((options.node_gap == 72 && options.layer_gap == 144 && options.equal_layers));
  CHECK(options.pack == 20);
  CHECK((options.width == 4 && options.effort == Effort::best && options.time_limit == 2.5));
  CHECK(options.layering == "coffman-graham");
  CHECK(digraph("splines=\"\"")->options.routing == Routing::omitted);
  CHECK(digraph("splines=false")->options.routing == Routing::line);
  CHECK(digraph("rankdir=TD ranksep=equally")->warnings.empty());
}

TEST_CASE("a senseless value gives one warning that names it, however often it is used") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"rankdir=sideways", "'sideways'"},
      {"lamina_width=wide", "'wide'"},
      {"lamina_threads=1000", "only the caller"},
      {"lamina_layering=best", "coffman-graham"},
      {"node [shape=blob] a; b [color=red]", "'blob'"},
      {"a [color=blurple] a -> b [fontcolor=blurple]", "'blurple'"},
      {"a [style=\"filled,wavy\"]", "'wavy'"},
      {"a -> b -> c [arrowhead=spike]", "'spike'"},
      {"a [width=nan]", "'nan'"},
      {"a [height=\"1e300\"]", "'1e300'"},
      {"a -> b [weight=-1]", "'-1'"},
      {"a -> b [minlen=99999999999]", "limit"},
      {"a [duration=-2]", "'-2'"},
      {"a:nowhere -> b; a:nowhere -> c", "'nowhere'"},
      {"a [image=\"lost.png\"]; b [label=<<img src='lost.png'/>>]", "'lost.png'"},
      {"compound=true; a -> b [lhead=cluster_x]", "'cluster_x'"},
      {"layout=neato", "'neato'"},
  };
  for (const auto& one : cases) {
    CAPTURE(one.first);
    CHECK(warns_once(digraph(one.first, {.allow_files = true})->warnings, one.second));
  }
}

TEST_CASE("nodes take dot's sizes") {
  const auto model = digraph(R"(a; b [shape=circle]; c [shape=point]; d [shape=circle width=2]
      e [fixedsize=true width=1 height=1 label="far too long for its node"]
      f [fixedsize=shape shape=circle label="far too long for its node"]
      g [shape=box margin="1,0.5" label=<<table width="10" height="10"/>>])");
  const Graph& graph = model->graph;
  CHECK(graph.node(0).size == lamina::Size{54, 36});
  CHECK(graph.node(0).outline == Outline::ellipse);
  CHECK(graph.node(1).size == lamina::Size{36, 36});
  CHECK(graph.node(2).size.width == doctest::Approx(3.6));
  CHECK(graph.node(3).size == lamina::Size{144, 144});
  CHECK(graph.node(4).size == lamina::Size{72, 72});
  CHECK(graph.node(5).size.width > 100);
  CHECK(graph.node(5).corners.at(0).x == doctest::Approx(18));
  CHECK(graph.node(6).size == lamina::Size{154, 82});
}

TEST_CASE("objects that differ only in text share one style") {
  const auto model = digraph(
      "node [color=red] a [label=x URL=u]; b [label=y]; c [color=blue]"
      "a -> b [label=p]; b -> c [label=q headport=n]");
  CHECK(model->node_styles.size() == 2);
  CHECK(model->edge_styles.size() == 1);
}

TEST_CASE("fills and pens fall back as in dot") {
  const auto model = digraph(R"x(a [style=filled color=red]; b [style=filled]; c [fillcolor=red]
      d [style="setlinewidth(3), dashed" colorscheme=blues9 color=9]
      subgraph cluster_a { bgcolor=blue; color=red; a }
      subgraph cluster_b { style=filled; color=red; pencolor=blue; b })x");
  const auto look = [&](NodeId node) { return model->nodes[node].style->look; };
  CHECK(look(0).fill.at(0).color == red);
  CHECK(look(1).fill.at(0).color == render::light_grey);
  CHECK(look(2).fill.empty());
  CHECK(look(3).pen == render::Pen{{0x08, 0x30, 0x6b}, 3, render::Dash::dashed});
  CHECK(model->clusters[0].look.fill.at(0).color == blue);
  CHECK(model->clusters[0].look.pen.color == red);
  CHECK(model->clusters[1].look.fill.at(0).color == red);
  CHECK(model->clusters[1].look.pen.color == blue);
}

TEST_CASE("clusters nest through plain subgraphs, and a disputed node goes to the first") {
  const std::string body =
      "subgraph cluster_a { label=A labeljust=l labelloc=b margin=20 a { subgraph Cluster_b {b} } }"
      "subgraph c { cluster=true; label=C; b; c -> { d } }";
  const auto model = digraph(body);
  const Graph& graph = model->graph;
  REQUIRE(graph.cluster_count() == 3);
  CHECK(graph.cluster(1).parent == 0);
  CHECK(graph.cluster(1).title_align == Align::left);
  CHECK((graph.cluster(0).title_below && graph.cluster(0).margin == 20));
  CHECK((graph.node(0).cluster == 0 && graph.node(1).cluster == 1 && graph.node(3).cluster == 2));
  CHECK(warns_once(model->warnings, "'b' is in both 'Cluster_b' and 'c'"));
  CHECK(digraph("clusterrank=none " + body)->graph.cluster_count() == 0);
}

TEST_CASE("rank sets are read once, and inside a cluster speak of that cluster") {
  const auto sets =
      digraph("{ rank=sink a { b } } subgraph cluster_x { { rank=min c d } }")->graph.rank_sets();
  REQUIRE(sets.size() == 2);
  CHECK((sets[0].rank == Rank::sink && sets[0].nodes == std::vector{0, 1}));
  CHECK(sets[1].rank == Rank::min);
  CHECK(sets[1].cluster == 0);
}

TEST_CASE("node attributes reach the layout") {
  const auto model = digraph(
      "a [group=g duration=2.5 priority=3 ordering=in xlabel=x] b [group=g] c [group=h]"
      "{ ordering=out c }");
  const Graph& graph = model->graph;
  CHECK((graph.node(0).duration == 2.5 && graph.node(0).priority == 3));
  CHECK(graph.node(0).group == graph.node(1).group);
  CHECK(graph.node(0).group != graph.node(2).group);
  CHECK((graph.node(0).keep_in_order && graph.node(2).keep_out_order));
  CHECK(!graph.node(1).keep_out_order);
  CHECK(graph.node(0).outside_label.has_value());
}

TEST_CASE("edge attributes reach the layout") {
  const auto model = digraph(R"(compound=true; subgraph cluster_b { b }
      a -> b [weight=2.5 minlen=3 constraint=false style=invis lhead=cluster_b tailclip=false]
      a -> b [dir=back samehead=s label=one] c -> b [samehead=s sametail=s label=one xlabel=two])");
  const Edge& first = model->graph.edge(0);
  const Edge& back = model->graph.edge(1);
  const Edge& last = model->graph.edge(2);
  CHECK((first.weight == 2.5 && first.min_length == 3 && !first.constraint && !first.visible));
  CHECK((first.head.cluster == 0 && first.head.clip && !first.tail.clip));
  CHECK((first.head.arrow_length > 0 && first.tail.arrow_length == 0));
  CHECK((back.head.arrow_length == 0 && back.tail.arrow_length > 0));
  CHECK((back.head.shared == last.head.shared && last.head.shared != last.tail.shared));
  CHECK(last.label->height == 2 * back.label->height);
  CHECK(model_of("graph { a -- b }")->graph.edge(0).head.arrow_length == 0);
}

TEST_CASE("a port is a field, a compass point or both") {
  const auto model = digraph(R"(r [shape=record label="<e> 1|<a:b> 2"]
      r:e -> x:e; r:e:s -> x:c; r:"a:b":n -> x:_)");
  const Graph& graph = model->graph;
  CHECK(graph.edge(0).tail.port.area->centre().x < 0);
  CHECK(graph.edge(0).tail.port.side == Compass::any);
  CHECK(graph.edge(0).head.port == Port{.side = Compass::e});
  CHECK(graph.edge(1).tail.port == Port{graph.edge(0).tail.port.area, Compass::s});
  CHECK(graph.edge(1).head.port.side == Compass::centre);
  CHECK(graph.edge(2).tail.port.area->centre().x > 0);
  CHECK(model->warnings.empty());
}

TEST_CASE("concentrate merges only unlabelled edges that look alike") {
  const std::string edges = "a -> b; a -> c [weight=2]; a -> d [color=red]; a -> e [label=x]";
  const auto model = digraph("concentrate=true " + edges);
  const auto trunk = [&](EdgeId edge) { return model->graph.edge(edge).trunk; };
  CHECK((trunk(0) != none && trunk(0) == trunk(1) && trunk(0) != trunk(2) && trunk(3) == none));
  CHECK(digraph(edges)->graph.edge(0).trunk == none);
}

TEST_CASE("links that run code are dropped unless allowed") {
  for (const std::string url : {"javascript:go()", " JaVa\tScript:go()", "javascript&#58;go()",
                                "data:text/html,x", "vbscript:go"}) {
    const std::string node = "a [URL=\"" + url + "\"]";
    const auto model = digraph(node);
    CHECK(model->nodes[0].identity->link.url.empty());
    CHECK(warns_once(model->warnings, "could run code"));
    CHECK(!digraph(node, {.allow_script_links = true})->nodes[0].identity->link.url.empty());
  }
  CHECK(digraph("a [label=<<table href='javascript:x'/>>]")->warnings.size() == 1);
  CHECK(digraph(R"(a [href="doc/\N.html"])")->nodes[0].identity->link.url == "doc/a.html");
}

TEST_CASE("images are read only if the caller allows it") {
  const std::string body =
      "a [shape=box label=\"\" image=\"tile.svg\"]"
      "b [shape=box fixedsize=true width=1 height=1 imagescale=true image=\"tile.svg\"]";
  const auto allowed = digraph(body, {.allow_files = true, .directory = LAMINA_TEST_DIRECTORY});
  CHECK(allowed->warnings.empty());
  CHECK(allowed->graph.node(0).size == lamina::Size{202, 102});
  CHECK(marks_of<ImageMark>(allowed->nodes[1].label).at(0).box.size == Size{72, 36});
  const auto barred = digraph(body, {.directory = LAMINA_TEST_DIRECTORY});
  CHECK(warns_once(barred->warnings, "not allowed"));
  CHECK(marks_of<ImageMark>(barred->nodes[0].label).empty());
}

}  // namespace
}  // namespace lamina::engine
