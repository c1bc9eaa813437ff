#include <doctest/doctest.h>

#include <random>

#include "lamina/engine.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

std::shared_ptr<const Model> abridged(const std::string& body, std::vector<Setting> settings) {
  return model_of("digraph {" + body + "}", {.settings = std::move(settings)});
}

/// Each node with its mark, if it has one.
std::string nodes_shown(const Model& model) {
  std::string list;
  for (NodeId id = 0; id < model.graph.node_count(); ++id) {
    list += (id > 0 ? " " : "") + model.document.nodes[id].name->text;
    if (const auto& mark = model.nodes[id].outside_label) list += texts_of(*mark).back();
  }
  return list;
}

std::string edges_shown(const Model& model) {
  std::string list;
  for (EdgeId id = 0; id < model.graph.edge_count(); ++id) {
    list += (id > 0 ? " " : "") + edge_name(model.document, id);
  }
  return list;
}

/// For each node, the set of those that it leads to without the edge `left_out`.
std::vector<unsigned> closure_of(const Graph& graph, EdgeId left_out = none) {
  std::vector<unsigned> reach(graph.node_count());
  for (int round = 0; round < graph.node_count(); ++round) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      if (edge == left_out) continue;
      reach[graph.tail(edge)] |= reach[graph.head(edge)] | 1U << graph.head(edge);
    }
  }
  return reach;
}

TEST_CASE("reducing keeps what reaches what, and no edge that others imply") {
  std::mt19937 random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::string body = "0 1 2 3 4 5 6 7 8 9 ";
    for (int edge = 0; edge < 5 + trial % 20; ++edge) {
      const auto a = random() % 10;
      const auto b = random() % 10;
      const bool acyclic = trial % 2 == 0;
      if (a == b || (acyclic && a > b)) continue;
      body += std::to_string(a) + "->" + std::to_string(b) + ' ';
    }
    CAPTURE(body);
    const Graph reduced = abridged(body, {{"reduce", "true"}})->graph;
    CHECK(closure_of(reduced) == closure_of(abridged(body, {})->graph));
    for (EdgeId edge = 0; edge < reduced.edge_count(); ++edge) {
      CHECK(closure_of(reduced, edge) != closure_of(reduced));
    }
  }
}

TEST_CASE("reducing sees paths through thousands of nodes") {
  std::string body;
  for (int node = 0; node < 2500; ++node) {
    body += std::to_string(node) + " -> {" + std::to_string(node + 1) + " 2500} ";
  }
  CHECK(abridged(body, {{"reduce", "true"}})->graph.edge_count() == 2500);
}

TEST_CASE("reducing keeps one loop, the first of parallel edges, and what only seems implied") {
  const auto model = abridged(R"(a->a a->a a->b [label=first] a->b b->c [style=invis] a->c)",
                              {{"reduce", "true"}});
  CHECK(edges_shown(*model) == "a->a a->b b->c a->c");
  CHECK(model->edges[1].label);
  CHECK(warns_once(model_of("graph { lamina_reduce=true a--b--c--a }")->warnings, "undirected"));
}

TEST_CASE("a focus keeps what is near, and marks the nodes that lose neighbours") {
  const auto near = [](std::vector<Setting> more) {
    more.push_back({"focus", "c"});
    return nodes_shown(*abridged("a->b->c->d->e x->d x->d b->y c->z [style=invis]", more));
  };
  CHECK(near({}) == "b+2 c d+2");
  CHECK(near({{"depth", "0"}}) == "c+2");
  CHECK(near({{"depth", "2"}}) == "a b c d e x y");
  CHECK(near({{"upstream", "true"}}) == "a b+1 c+1");
  CHECK(near({{"downstream", "true"}, {"depth", "1"}}) == "c+1 d+2");
  CHECK(near({{"upstream", "true"}, {"downstream", "true"}}) == "a b+1 c d+1 e");
  CHECK(near({{"focus", "e"}, {"depth", "0"}}) == "c+2 e+1");
  CHECK(warns_once(abridged("a", {{"depth", "2"}})->warnings, "without a focus"));
}

TEST_CASE("a focus drops the clusters that it empties, and finds nodes by label") {
  const auto model = abridged(R"(subgraph cluster_far { f } subgraph cluster_near { a g }
      a [label="The\nstart"] b [xlabel=note] a->b->f)",
                              {{"focus", "The start"}});
  CHECK(nodes_shown(*model) == "a bnote +1");
  REQUIRE(model->graph.cluster_count() == 1);
  CHECK(model->document.subgraphs[0].name == "cluster_near");
  CHECK(model->graph.node(0).cluster == 0);
}

const std::string departments = R"(compound=true
    subgraph cluster_outer { label=Outer; o
      subgraph cluster_db { label="The store" bgcolor=red; d1 [shape=record label="<p>"]; d1->d2 } }
    subgraph cluster_web { w1 w2 }
    { rank=same; w1; user }
    w1->d1:p [color=blue label=a lhead=cluster_db] w2->d2 [color=blue label=b] d2->w1 user->w1 o->d1)";

TEST_CASE("a collapsed cluster is one node with its title, and its edges merge") {
  const auto model =
      abridged(departments, {{"collapse", "cluster_db"}, {"collapse", "cluster_web"}});
  CHECK(nodes_shown(*model) == "o cluster_db cluster_web user");
  CHECK(edges_shown(*model) ==
        "cluster_web->cluster_db cluster_db->cluster_web user->cluster_web o->cluster_db");
  CHECK(texts_of(model->nodes[1].label) == Strings{"The store"});
  CHECK(texts_of(model->nodes[2].label) == Strings{"web"});
  CHECK(model->nodes[1].style->look.fill.size() == 1);
  CHECK(model->graph.cluster_count() == 1);
  CHECK(model->graph.node(1).cluster == 0);
  CHECK(model->graph.rank_sets().at(0).nodes == std::vector{3});
  CHECK(model->edges[0].style->stroke.head_color() == render::Color{0, 0, 255});
  CHECK(!model->edges[0].label);
  CHECK(model->warnings.empty());
}

TEST_CASE("collapsing combines with a focus, and what it writes can be read again") {
  CHECK(nodes_shown(*abridged(departments, {{"collapse", "all"}})) ==
        "cluster_outer cluster_web user");
  for (const char* name : {"d2", "cluster_outer", "Outer"}) {
    CHECK(nodes_shown(*abridged(departments, {{"collapse", "all"}, {"focus", name}})) ==
          "cluster_outer cluster_web+1");
  }
  const std::string text =
      draw("digraph { lamina_collapse=\"The store\" " + departments + "}", "dot").bytes;
  CHECK(nodes_shown(*model_of(text)) == "o cluster_db w1 w2 user");
}

TEST_CASE("an unknown node or cluster is an error that offers the nearest") {
  const std::string body =
      R"(lexer "src/parser.cpp" printer linker loader subgraph cluster_io {x})";
  CHECK_THROWS_WITH_AS(abridged(body, {{"focus", "parser"}}),
                       doctest::Contains("no node 'parser'; nearest: 'src/parser.cpp', "),
                       InputError);
  CHECK_THROWS_WITH(abridged(body, {{"focus", "Lnker"}}), doctest::Contains(": 'linker', "));
  CHECK_THROWS_WITH(abridged(body, {{"collapse", "io"}}), doctest::Contains(": 'cluster_io'"));
  CHECK_THROWS_WITH(abridged("a", {{"collapse", "io"}}), doctest::Contains("has none"));
}

TEST_CASE("wrapping breaks between words, and at separators only where a word is too long") {
  const auto lines = [](const std::string& label, const char* letters) {
    const auto one_point_each = [](std::string_view text, const render::Font&) {
      return render::TextMetrics{.width = static_cast<double>(text.size())};
    };
    return texts_of(model_of("digraph { a [label=" + label + "] }",
                             {.measure_text = one_point_each, .settings = {{"wrap", letters}}})
                        ->nodes[0]
                        .label);
  };
  CHECK(lines(R"("one two three four five")", "20") == Strings{"one two three", "four five"});
  CHECK(lines(R"("see usr/lib now")", "10") == Strings{"see", "usr/lib", "now"});
  CHECK(lines(R"("/usr/include/my_file.h")", "14") == Strings{"/usr/include/", "my_file.h"});
  CHECK(lines(R"("std::chrono::duration")", "14") == Strings{"std::chrono::", "duration"});
  CHECK(lines(R"("org.example.long_name")", "12") == Strings{"org.example.", "long_name"});
  CHECK(lines(R"("3.14159265 unbreakable")", "4") == Strings{"3.14159265", "unbreakable"});
  CHECK(lines(R"("  if a\lb\l")", "4") == Strings{"  if", "a", "b"});
  CHECK(lines("<one two three>", "4") == Strings{"one two three"});
}

}  // namespace
}  // namespace lamina::engine
