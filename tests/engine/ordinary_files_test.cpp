// Files as people save, paste and mistype them, and the attributes that choose what is shown.
#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "lamina/engine.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

Strings first_label_of(const std::string& text) { return texts_of(model_of(text)->nodes[0].label); }

Strings node_names_in(const Diagram& diagram) {
  Strings names;
  names.reserve(diagram.graph().node_count());
  for (NodeId node = 0; node < diagram.graph().node_count(); ++node) {
    names.push_back(diagram.node_name(node));
  }
  return names;
}

/// The titles of the objects that the SVG shows, each followed by a blank.
std::string shown_objects(const std::string& text) {
  const std::string svg = draw(text, "svg").bytes;
  std::string titles;
  for (auto at = svg.find("<title>"); at != std::string::npos; at = svg.find("<title>", at)) {
    at += std::string_view("<title>").size();
    titles += svg.substr(at, svg.find('<', at) - at) + ' ';
  }
  return titles;
}

/// Feeds the text byte by byte, and gives the number of bytes that had come when each graph was.
std::vector<std::size_t> answer_times(const std::string& text, Strings* last_names = nullptr) {
  std::size_t sent = 0;
  std::vector<std::size_t> times;
  read_dot_stream([&] { return sent < text.size() ? text.substr(sent++, 1) : (++sent, ""); },
                  [&](const Diagram& diagram) {
                    times.push_back(sent);
                    if (last_names) *last_names = node_names_in(diagram);
                  });
  return times;
}

TEST_CASE("a declared character set is read to its last letter, with ASCII as ASCII") {
  const auto label = [](const std::string& charset, const std::string& bytes) {
    return first_label_of("digraph{charset=\"" + charset + "\"; a[label=\"" + bytes + "\"]}");
  };
  CHECK(label("CP1258", "\xE2") == Strings{"â"});
  CHECK(label("CP1258", "a\x81z") == Strings{"a\uFFFDz"});
  for (const char* name : {"Shift_JIS", "sjis", "SHIFT_JISX0213"}) {
    CHECK(label(name, "\x82\xA0\\nb~\x95\x5C") == Strings{"あ", "b~表"});
  }
  CHECK(label("JOHAB", "\x88\x61\\nb") == Strings{"가", "b"});
  CHECK(label("ISO-2022-JP", "\x1b$B$\"\x1b(B") == Strings{"あ"});
  // Only the sets of Windows have these.
  CHECK(label("Shift_JIS", "\x87\x40") == Strings{"①"});
  CHECK(label("GB2312", "\xE9\x46") == Strings{"镕"});
}

TEST_CASE("pasted spaces are blanks outside quotes") {
  for (const std::string space : {"\u00A0", "\u3000", "\u200B", "\u2009", "\u202F", "\uFEFF"}) {
    std::string text;
    for (const char c : std::string("digraph { a -> b ; b -> 1 1 [ shape = box color = red ] }")) {
      text += c == ' ' ? space : std::string(1, c);
    }
    const Diagram diagram = read_dot(text).front();
    CHECK(node_names_in(diagram) == Strings{"a", "b", "1"});
    CHECK(diagram.warnings().empty());
  }
  CHECK(node_names_in(read_dot("graph { \"a\u00A0b\" c\u200Cd }").front()) ==
        Strings{"a\u00A0b", "c\u200Cd"});
  CHECK(first_label_of("graph { a [label=一\u3000二\u3000shape=box] }") == Strings{"一\u3000二"});
  CHECK(warns_once(model_of("graph { “a b” -- “c” }")->warnings, "typographic quotes"));
}

TEST_CASE("a slip in an attribute's name gets one warning that offers the right one") {
  for (const auto& [written, meant] : {std::pair{"fillcolour", "'fillcolor'"},
                                       {"lable", "'label'"},
                                       {"fontsiz", "'fontsize'"},
                                       {"font_name", "'fontname'"},
                                       {"shspe", "'shape'"},
                                       {"url", "'URL'"}}) {
    const std::string text = std::string("digraph { node [") + written + "=1] a b }";
    CHECK(warns_once(model_of(text)->warnings, meant));
  }
  CHECK(warns_once(model_of("digraph { rankdri=LR; subgraph { a } }")->warnings, "'rankdir'"));
  CHECK(warns_once(model_of("digraph { a -> b [arrowhed=dot] }")->warnings, "'arrowhead'"));
  CHECK(warns_once(
      model_of("digraph { a [label=<<table><tr><td colspam='2'/></tr></table>>] }")->warnings,
      "'colspan'"));
  CHECK(model_of(R"(digraph { TBbalance=max; a [x=1, ID=2, label2=b, _color=c, share=1, labels=d,
      type=e, post=f, eight=8, ""=g, rotation=1, arrowhed=h] })")
            ->warnings.empty());
}

TEST_CASE("layerselect shows the objects of its layers") {
  const auto shown = [](const std::string& select, const std::string& body) {
    return shown_objects("graph { layers=\"x:y:z\"; layerselect=\"" + select + "\"; " + body + "}");
  };
  const std::string nodes = R"(a [layer=x] b [layer="y:all"] c [layer="1,z"] d [layer=all] e)";
  CHECK(shown("x", nodes) == "a c d e ");
  CHECK(shown("2", nodes) == "b d e ");
  CHECK(shown("z,y", nodes) == "b c d e ");
  CHECK(shown("", nodes) == "a b c d e ");
  // With no layer of its own, an object follows its neighbours.
  CHECK(shown("x", "a -- b [layer=x]; b -- c [layer=y]") == "a b a--b ");
  CHECK(shown("x", "node [layer=y] a -- b") == "");
  CHECK(shown("x", "subgraph cluster_1 { a [layer=y] } subgraph cluster_2 { b }") ==
        "cluster_2 b ");
  CHECK(shown_objects(R"(graph { layersep="/"; layerlistsep="+"; layers="p q/r/s";
      layerselect="p q+s"; a [layer="p q"] b [layer=r] c [layer="r/s"] })") == "a c ");
  CHECK(shown_objects("graph { a [layer=x] }") == "a ");
  CHECK(warns_once(model_of("graph { layers=x; a [layer=w] }")->warnings, "'w'"));
}

TEST_CASE("hidden layers keep their room, so that pictures of one graph can be overlaid") {
  const auto plain = [](const std::string& select) {
    return draw("digraph { layers=\"x:y\"; layerselect=" + select +
                    "; a -> b [layer=x, label=long]; a -> c -> b [layer=y] }",
                "plain")
        .bytes;
  };
  CHECK(plain("x") == plain("y"));
}

TEST_CASE("<th> is a row, or a cell where it holds text") {
  const auto model = model_of(R"(digraph { a [label=<<table border="0">
      <th><td port="p" bgcolor="red">one</td><td>two</td></th>
      <tr><th port="q">three</th></tr> <th port="r"><b>four</b></th></table>>] })");
  const Label& label = model->nodes[0].label;
  CHECK(model->warnings.empty());
  CHECK(texts_of(label) == Strings{"one", "two", "three", "four"});
  CHECK(marks_of<BoxMark>(label).size() == 1);
  REQUIRE(label.fields.size() == 3);
  CHECK(label.fields[0].area.centre.y < label.fields[1].area.centre.y);
  CHECK(label.fields[1].area.centre.y < label.fields[2].area.centre.y);
}

TEST_CASE("escapes in links and ids are those of dot") {
  const std::string text = R"(digraph G {
      a [URL="\\\\host\\Notes", id="i\\N", target="t\\"]
      b [label=<<table href="c:\\d"><tr><td>e\\f</td></tr></table>>]
      a -> b [label=mid, headlabel="h\L", taillabel=t, headURL="h/\L/\T/\H/\G", tailURL="t/\L",
              labelURL="l/\L", tailtooltip="on \L"] })";
  const std::string svg = draw(text, "svg").bytes;
  for (const char* part :
       {R"(href="\\host\Notes")", R"(<g id="i\N")", R"(target="t\")", R"(href="c:\d")", R"(>e\f<)",
        R"(href="h/mid/a/b/G" xlink:title="hmid")", R"(href="t/mid" xlink:title="on mid")",
        R"(href="l/mid" xlink:title="mid")"}) {
    INFO(std::string(part));
    CHECK(has(svg, part));
  }
  CHECK(has(draw(text, "cmapx").bytes, R"(href="\\host\Notes")"));
}

TEST_CASE("a stream is answered at each closing brace") {
  const std::string first = R"(digraph { a [label="}\"}\\"] /*/ } */ { b [label=<<b>}</b>>] } // }
      # }
      })";
  const std::string second = "\ngraph { \"caf\xE9\\n\" }";
  CHECK(answer_times(first + second + "\n") ==
        std::vector{first.size(), first.size() + second.size()});
  CHECK_THROWS_AS(answer_times(" "), InputError);
  try {
    answer_times("graph {\n}\ngraph {\n -- }");
    FAIL("the second graph is malformed");
  } catch (const InputError& error) {
    CHECK(error.line() == 4);
  }
}

TEST_CASE("a stream whose bytes may only look like braces is read whole") {
  Strings names;
  CHECK(answer_times("graph { charset=sjis; \x83\x7D; \"\x95\x5C\" }", &names).size() == 1);
  CHECK(names == Strings{"マ", "表"});
  std::string wide = "\xFF\xFE";
  for (const char c : std::string("graph{a} graph{b}")) wide += {c, '\0'};
  CHECK(answer_times(wide, &names).size() == 2);
  CHECK(names == Strings{"b"});
}

TEST_CASE("the limits hold for a stream as a whole") {
  ReadOptions options;
  options.limits.input_bytes = 1000;
  int graphs = 0;
  CHECK_THROWS_AS(
      read_dot_stream([] { return "graph { }\n"; }, [&](const Diagram&) { ++graphs; }, options),
      InputError);
  CHECK(graphs == 100);
}

TEST_CASE("the variants of SVG, JSON and image maps hold what dot's do") {
  const std::string text = "digraph { svgid=top; a [shape=box, URL=\"to a\", pos=\"1,2\"] }";
  const std::string svg = draw(text, "svg").bytes;
  CHECK(draw(text, "svg_inline").bytes == svg.substr(svg.find("<svg")));
  CHECK(has(svg, " id=\"top\">"));
  CHECK(draw(text, "imap").bytes == "base referer\nrect to%20a 5,5 77,53\n");
  const auto graph = nlohmann::json::parse(draw(text, "dot_json").bytes);
  CHECK(!graph.contains("bb"));
  CHECK(graph["objects"][0]["pos"] == "1,2");
}

}  // namespace
}  // namespace lamina::engine
