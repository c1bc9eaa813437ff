#include <doctest/doctest.h>

#include "lamina/engine.hpp"
#include "tests/engine/fixture.hpp"
#include "tests/fuzz/languages.hpp"

namespace lamina::engine {
namespace {

ReadOptions limited(std::string_view name, int most) {
  ReadOptions options{.allow_files = true, .directory = LAMINA_TEST_DIRECTORY};
  set_limit(options.limits, name, std::to_string(most));
  return options;
}

std::string refusal(std::string_view text, const ReadOptions& options = {}) {
  try {
    read_dot(text, options);
  } catch (const InputError& error) {
    return error.what();
  }
  return {};
}

TEST_CASE("an input may reach each limit, and is refused by name past it") {
  struct Case {
    const char* limit;
    int need;
    const char* text;
  };
  for (const Case one : {
           Case{"input-bytes", 8, "graph {}"},
           {"nodes", 3, "graph { x=y; a:p:n -- key [k=v]; subgraph s { a c } node [z=1] }"},
           {"nodes", 2, "graph { a } graph { a }"},
           {"edges", 8, "digraph { a, b -> { c d c } -> subgraph { e { f e } } }"},
           {"edges", 9, "digraph { subgraph s { a b } subgraph s {} -> subgraph s { c } }"},
           {"subgraphs", 4, "graph { {} subgraph s { {} } subgraph s {} }"},
           {"members", 7, "graph { a; { b { a -- c } } }"},
           {"attributes", 6, "graph { a [x=1]; b [y=1]; c }"},
           {"attributes", 4, "graph { { a b } -- c [x=1 x=2] }"},
           {"text-bytes", 48, R"(graph { node [label="\N\N"]; abcde; fghij })"},
           {"text-bytes", 25, "graph { id=abcde; a b c }"},
           {"marks", 8, R"(graph { node [shape=record label="a|b\nc|d"]; a b })"},
           {"marks", 30, "graph { a [shape=polygon sides=40 peripheries=3] }"},
           {"table-cells", 14, "graph { a [label=<<table><td colspan='7'/><tr/></table>>] }"},
           {"subgraph-depth", 2, "graph { { { a } } }"},
           {"dummies", 8, "digraph { a -> { b c } [minlen=5] }"},
       }) {
    CAPTURE(std::string(one.text));
    CHECK(refusal(one.text, limited(one.limit, one.need)) == "");
    CHECK(refusal(one.text, limited(one.limit, one.need - 1))
              .ends_with("the limit '" + std::string(one.limit) + "' is " +
                         std::to_string(one.need - 1)));
  }
}

TEST_CASE("image files count once each") {
  const std::string text = "graph { node [image=\"tile.svg\"]; a [color=red] " +
                           repeated("{ graph [label=<<img src='tile.svg'/>>] cluster=true } ", 50) +
                           "}";
  CHECK(refusal(text, limited("image-bytes", 1000)) == "");
  CHECK(has(refusal(text, limited("image-bytes", 10)), "'image-bytes'"));
}

TEST_CASE("dummies that only the layering shows are refused by the layout") {
  for (const char* text :
       {"digraph { a -> b -> c -> d -> e; a -> e }", "digraph { subgraph cluster { a -> b } }"}) {
    CHECK_NOTHROW(draw(text, "svg", limited("dummies", 4)));
    CHECK_THROWS_WITH_AS(draw(text, "svg", limited("dummies", 2)), doctest::Contains("'dummies'"),
                         std::length_error);
  }
}

TEST_CASE("a label or a bitmap past its limit is reduced, with a warning") {
  for (const char* label : {"\"{{{a}}}\" shape=record", "<<b><i><u>a</u></i></b>>"}) {
    const std::string text = "graph { a [label=" + std::string(label) + "] }";
    CHECK(draw(text, "svg", limited("label-depth", 3)).warnings.empty());
    CHECK(warns_once(draw(text, "svg", limited("label-depth", 2)).warnings, "limit of 2"));
  }
  const Output small =
      draw("graph { pad=0; a [width=4 height=1] }", "png", limited("output-pixels", 400));
  CHECK(warns_once(small.warnings, "(40 x 10)"));
}

TEST_CASE("a name that every line would repeat has a limit") {
  const std::string name = repeated("x", 1001);
  for (const std::string& text :
       {"a [fontname=" + name + "]", "a [colorscheme=" + name + "]",
        "a -- b [labelfontname=" + name + "]", "a [label=<<font face='" + name + "'>b</font>>]"}) {
    const Output output = draw("graph { " + text + " }", "svg");
    CHECK(warns_once(output.warnings, "limit of 1000 bytes"));
    CHECK(!has(output.bytes, name));
  }
}

TEST_CASE("input that is cut off anywhere is an error") {
  const std::string_view whole = test::dot_example;
  REQUIRE(refusal(whole) == "");
  for (std::size_t length = 0; length < whole.size(); ++length) {
    CAPTURE(length);
    CHECK(refusal(whole.substr(0, length)) != "");
  }
  CHECK(refusal(std::string(whole) + std::string(100, '\0')) != "");
  CHECK(refusal(std::string(whole) + "digraph { a").starts_with("the input ends"));
}

TEST_CASE("binary input is an error") {
  for (const char* format : {"png", "jpg", "pdf"}) {
    CHECK(refusal(draw("graph { a }", format).bytes) != "");
  }
}

TEST_CASE("extreme numbers are drawn in every format") {
  for (const std::string number : {"nan", "-inf", "-1", "0", "1e-320", "1e308"}) {
    const auto all = [&](std::string_view names) {
      std::string list;
      for (const std::string_view name : split(names, " ")) {
        list.append(name).append("=\"").append(number).append("\" ");
      }
      return list;
    };
    const std::string text =
        "digraph { " + all("nodesep ranksep pad margin dpi fontsize") + "label=t; a [" +
        all("width height margin penwidth fontsize") + "style=dashed]; b [shape=polygon " +
        all("sides skew distortion orientation") + "]; c [" + all("peripheries") +
        "]; a -> b -> c [label=e " + all("arrowsize penwidth weight fontsize") + "] }";
    const Drawing drawing(read_dot(text, limited("output-pixels", 10'000)).front());
    for (const Format format : formats()) {
      CAPTURE(number);
      CAPTURE(format.name);
      CHECK(!drawing.write(format.name).bytes.empty());
    }
    const std::string plain = drawing.write("plain").bytes;
    CHECK(!(has(plain, "nan") || has(plain, "inf")));
  }
}

}  // namespace
}  // namespace lamina::engine
