#include <doctest/doctest.h>

#include <thread>

#include "lamina/error.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

using namespace std::string_literals;

struct Read {
  std::vector<dot::Document> graphs{};
  Strings warnings{};
};

Read read(std::string_view bytes, const ReadOptions& options = {}) {
  Warnings warnings;
  dot::Reader reader(bytes, options, warnings);
  Read result;
  while (auto graph = reader.next()) result.graphs.push_back(std::move(*graph));
  result.warnings = warnings.take();
  return result;
}

dot::Document document(std::string_view bytes, const ReadOptions& options = {}) {
  return std::move(read(bytes, options).graphs.at(0));
}

/// "<...>" for an HTML value, and "unset" for none.
std::string value(const dot::Document& graph, dot::AttributeRun run, std::string_view name) {
  for (const dot::Attribute attribute : graph[run]) {
    if (attribute.name->text != name) continue;
    return attribute.value->html ? '<' + attribute.value->text + '>' : attribute.value->text;
  }
  return "unset";
}

Strings node_names(const dot::Document& graph) {
  Strings names;
  for (const dot::Node& node : graph.nodes) names.push_back(node.name->text);
  return names;
}

std::string error_of(std::string_view bytes) {
  try {
    read(bytes);
  } catch (const InputError& error) {
    return std::to_string(error.line()) + ": " + error.what();
  }
  return "no error";
}

std::string utf16(std::u16string_view text, bool little_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(little_endian ? unit : unit >> 8);
    bytes += static_cast<char>(little_endian ? unit >> 8 : unit);
  }
  return bytes;
}

TEST_CASE("every way of saving a file gives the same names") {
  const Strings files{
      "digraph { \"café €\" }",
      "\uFEFFdigraph { \"café €\" }",
      "DiGraph {\r\n\"caf\\\r\né €\"\r\n}\r\n",
      "digraph { // note\r\"café €\"\r}",
      "digraph { charset=latin1; \"caf\xE9 \x80\" }",
      "digraph { charset=latin1; \"café €\" }",
      "digraph { charset=\"ISO-8859-15\"; \"caf\xE9 \xA4\" }",
      utf16(u"\uFEFFdigraph { \"café €\" }", true),
      utf16(u"\uFEFFdigraph { \"café €\" }", false),
      utf16(u"digraph { \"café €\" }", true),
  };
  for (const std::string& file : files) {
    CAPTURE(file);
    const Read result = read(file);
    CHECK(node_names(result.graphs.at(0)) == Strings{"café €"});
    CHECK(result.warnings.empty());
  }
}

TEST_CASE("an undeclared code page is read as Windows-1252, with a warning") {
  for (const char* file : {"digraph {\n\"caf\xE9 \x80\" }", "digraph {\n\"café \x80\" }"}) {
    const Read result = read(file);
    CHECK(node_names(result.graphs.at(0)) == Strings{"café €"});
    CHECK(warns_once(result.warnings, "line 2 is not UTF-8"));
  }
}

TEST_CASE("names and values come through cgraph unchanged") {
  const std::string megabyte(1 << 20, 'x');
  const auto graph = document(R"(digraph "%g" { "%x"; "%5"; x; <x>; "a" + "b"; ""; 7; key;
      q [label=<x>, xlabel="x", tooltip="say \"hi\\", id="", long=")" +
                              megabyte + "\", html=<" + megabyte + ">] }");
  CHECK(graph.name == "%g");
  CHECK(node_names(graph) == Strings{"%x", "%5", "x", "ab", "", "7", "key", "q"});
  const dot::AttributeRun q = graph.nodes.back().attributes;
  CHECK(value(graph, q, "label") == "<x>");
  CHECK(value(graph, q, "xlabel") == "x");
  CHECK(value(graph, q, "tooltip") == R"(say "hi\\)");
  CHECK(value(graph, q, "id").empty());
  CHECK(value(graph, graph.nodes.front().attributes, "id") == "unset");
  CHECK(value(graph, q, "long").size() == megabyte.size());
  CHECK(value(graph, q, "html").size() == megabyte.size() + 2);
}

TEST_CASE("a long chain keeps every edge, its ports and its attributes") {
  constexpr int links = 6000;
  for (const auto& [before, after] : std::vector<std::pair<std::string, std::string>>{
           {"", ""}, {"", ":p:n"}, {"{", "}"}, {"subgraph {", "}"}}) {
    std::string text = "digraph { n0";
    for (int i = 1; i <= links; ++i) {
      text.append("\n-> ").append(before).append("n").append(std::to_string(i)).append(after);
    }
    const auto graph = document(text + " [color=red]\n[style=bold] x -> y }");
    REQUIRE(graph.edges.size() == links + 1);
    int right = 0;
    for (int i = 0; i < links; ++i) {
      const dot::Edge& edge = graph.edges[i];
      const std::string port = after == ":p:n" && i > 0 ? "p:n" : "unset";
      right += edge.tail == i && edge.head == i + 1 &&
               value(graph, edge.attributes, "tailport") == port &&
               value(graph, edge.attributes, "color") == "red" &&
               value(graph, edge.attributes, "style") == "bold";
    }
    CHECK(right == links);
    CHECK(value(graph, graph.edges.back().attributes, "color") == "unset");
    CHECK(error_of(text + " [color=red]\n; ] }") == "6002: syntax error near ']'");
  }
}

TEST_CASE("subgraphs nest up to the limit, even as the ends of chains") {
  const auto nested = [](int depth) {
    return "digraph {" + repeated("a -> a -> subgraph s {", depth) + repeated("}", depth + 1);
  };
  CHECK(document(nested(500)).subgraphs.size() == 500);
  CHECK(has(error_of(nested(501)), "the limit 'subgraph-depth' is 500"));
}

TEST_CASE("edges and subgraphs keep their written order") {
  const auto graph =
      document("digraph { a; b; c; a->c; b->a; a->b; subgraph z { subgraph y {c} a } {b} }");
  REQUIRE(graph.edges.size() == 3);
  CHECK((graph.edges[0].head == 2 && graph.edges[1].head == 0 && graph.edges[2].head == 1));
  REQUIRE(graph.subgraphs.size() == 3);
  CHECK(graph.subgraphs[0].name == "z");
  CHECK(graph.subgraphs[0].nodes == std::vector{0, 2});
  CHECK(graph.subgraphs[1].parent == 0);
  CHECK(graph.subgraphs[2].name.empty());
}

TEST_CASE("repeated keys and strict graphs merge edges") {
  CHECK(document("digraph { a->b [key=k]; a->b [key=k]; a->b [key=l] }").edges.size() == 2);
  const auto graph = document("strict graph { a--b [key=k]; { b--a [key=l, color=red] } a--a }");
  REQUIRE(graph.edges.size() == 2);
  CHECK(value(graph, graph.edges[0].attributes, "color") == "red");
}

TEST_CASE("imposed attributes replace the top level's and give way to all others") {
  const auto graph = document(
      "digraph { rankdir=TB; graph [rankdir=BT] node [shape=box] a; b [shape=star] "
      "{ rankdir=RL node [shape=egg] c } a -> b }",
      {.graph_attributes = {{"rankdir", "LR"}},
       .node_attributes = {{"shape", "circle"}},
       .edge_attributes = {{"color", "red"}}});
  CHECK(value(graph, graph.root, "rankdir") == "LR");
  CHECK(value(graph, graph.subgraphs[0].attributes, "rankdir") == "RL");
  CHECK(value(graph, graph.nodes[0].attributes, "shape") == "circle");
  CHECK(value(graph, graph.nodes[1].attributes, "shape") == "star");
  CHECK(value(graph, graph.nodes[2].attributes, "shape") == "egg");
  CHECK(value(graph, graph.edges[0].attributes, "color") == "red");
}

TEST_CASE("a file may hold several graphs") {
  const Read result = read("digraph one { a }; /* } */ graph two { b -- c }\n# end");
  REQUIRE(result.graphs.size() == 2);
  CHECK(result.graphs[1].name == "two");
  CHECK(!result.graphs[1].directed);
}

TEST_CASE("an error names its line and cause, and does not touch the next input") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"digraph {\n a -> ;\n}", "2: syntax error near ';'"},
      {"digraph {a}\n\ndigraph {\n\"x\ny\" [a=b=\"c\"] }", "5: syntax error near '='"},
      {"digraph {\n a [b\n\"cd\"] }", "3: syntax error near 'cd'"},
      {"digraph {\n a -> b\n", "2: the input ends before the '{' of line 1 is closed"},
      {"digraph { a }\n\"left over", "2: the string that starts here is never closed"},
      {"digraph {\n a [label=<<b>x] }", "2: the HTML-like string that starts here"},
      {"digraph { a }\n/* ", "2: the comment that starts here"},
      {"digraph { a } b", "1: syntax error near 'b'"},
      {"graph {\n a -> b }", "2: '->' in an undirected graph"},
      {"digraph { a-b }", "1: syntax error near '-'"},
      {"digraph { a\0 }"s, "1: control character 0"},
      {"digraph", "1: the input ends where a '{' should follow"},
  };
  for (const auto& [text, message] : cases) {
    CHECK(error_of(text).substr(0, message.size()) == message);
    CHECK(node_names(document("digraph { fresh }")) == Strings{"fresh"});
  }
}

TEST_CASE("a number that runs into a name is split, as by dot, with a warning") {
  const Read result = read("digraph { 2nd }");
  CHECK(node_names(result.graphs[0]) == Strings{"2", "nd"});
  CHECK(warns_once(result.warnings, "'2'"));
}

TEST_CASE("many threads can read at once") {
  std::vector<std::size_t> edges(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(edges.size());
    for (std::size_t& sum : edges) {
      threads.emplace_back([&sum] {
        for (int i = 0; i < 50; ++i) sum += document("digraph { a -> {b c} -> d }").edges.size();
      });
    }
  }
  CHECK(edges == std::vector<std::size_t>(4, 200));
}

}  // namespace
}  // namespace lamina::engine
