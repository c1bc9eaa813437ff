#include <expat.h>
#include <zlib.h>

#include <cmath>
#include <limits>
#include <map>
#include <set>

#include "render/shape/shape.hpp"
#include "render/system/import.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

struct Element {
  std::string name{};
  /// The names of the elements round it, as in "/svg/g".
  std::string path{};
  std::map<std::string, std::string> attributes{};
  std::string text{};
};

/// The scene's SVG, which must be well-formed.
class Document {
 public:
  explicit Document(const Scene& scene) {
    const std::string svg = write(scene, Format::svg).bytes;
    const Owned<XML_ParserStruct, XML_ParserFree> parser(XML_ParserCreate(nullptr));
    XML_SetUserData(parser.get(), this);
    XML_SetElementHandler(parser.get(), open, [](void* self, const char*) {
      std::string& path = static_cast<Document*>(self)->path_;
      path.erase(path.rfind('/'));
    });
    XML_SetCharacterDataHandler(parser.get(), [](void* self, const char* text, int size) {
      auto& document = *static_cast<Document*>(self);
      Element& last = document.elements_.back();
      if (document.path_.size() > last.path.size()) last.text.append(text, size);
    });
    REQUIRE(XML_Parse(parser.get(), svg.data(), static_cast<int>(svg.size()), 1) == XML_STATUS_OK);
  }

  std::vector<Element> all(std::string_view name) const {
    std::vector<Element> found = elements_;
    std::erase_if(found, [&](const Element& element) { return element.name != name; });
    return found;
  }

  std::string attribute(std::string_view name, std::size_t index, const std::string& key) const {
    return all(name).at(index).attributes[key];
  }

 private:
  static void open(void* self, const char* name, const char** attributes) {
    auto& document = *static_cast<Document*>(self);
    Element element{name, document.path_};
    for (; *attributes != nullptr; attributes += 2)
      element.attributes[attributes[0]] = attributes[1];
    document.elements_.push_back(element);
    document.path_.append("/").append(name);
  }

  std::vector<Element> elements_;
  std::string path_;
};

TEST_CASE("SVG has Graphviz's structure and coordinates") {
  Scene scene;
  scene.page.size = {54, 36};
  scene.begin_group({.kind = GroupKind::graph, .title = "G"});
  scene.begin_group({.kind = GroupKind::node, .source = 2, .title = "a", .classes = "big"});
  scene.add_ellipse({{27, 18}, {54, 36}}, {{{0xab, 0, 0xcd, 51}, 2.5, Dash::dotted}});
  scene.begin_group({.kind = GroupKind::edge, .title = "a->b", .id = "mine"});
  scene.add_bezier(std::vector<Point>{{0, 0}, {1.004, 2.5}, {-0.001, 36}, {3.999, 35.95}}, {});

  const std::string svg = write(scene, Format::svg).bytes;
  CHECK(contains(svg, "<svg width=\"62pt\" height=\"44pt\"\n viewBox=\"0.00 0.00 62.00 44.00\""));
  CHECK(contains(
      svg, "<g id=\"graph0\" class=\"graph\" transform=\"scale(1 1) rotate(0) translate(4 40)\">"));
  CHECK(contains(svg, "<g id=\"node3\" class=\"node big\">\n<title>a</title>"));
  CHECK(contains(svg, "<g id=\"mine\" class=\"edge\">\n<title>a-&gt;b</title>"));
  const Document document(scene);
  CHECK(document.all("ellipse").at(0).path == "/svg/g/g");
  CHECK(document.attribute("ellipse", 0, "cy") == "-18");
  CHECK(document.attribute("ellipse", 0, "stroke") == "#ab00cd");
  CHECK(document.attribute("ellipse", 0, "stroke-opacity") == "0.2");
  CHECK(document.attribute("path", 0, "d") == "M0,-36C1,-33.5 0,0 4,-0.05");
}

TEST_CASE("any bytes stay text in SVG") {
  std::string every_byte;
  for (int byte = 0; byte < 256; ++byte) every_byte += static_cast<char>(byte);
  for (const std::string& text : {every_byte, std::string("\"?>]]>--><b a='&amp;'/>")}) {
    Scene scene = blank_scene(10, 10);
    scene.page.stylesheet = text;
    scene.begin_group({GroupKind::graph, 0, text, text, text}, {text, text, text, text});
    scene.add_text({text}, {{text}});
    scene.add_image({}, std::make_shared<Image>(Image{text}));
    draw_box(scene, {{5, 5}, {4, 4}}, {.fill = {{red}, {blue}}});
    const Document document(scene);
    CHECK(document.all("b").empty());
    CHECK(document.attribute("polygon", 1, "fill") ==
          "url(#" + document.attribute("linearGradient", 0, "id") + ")");
    if (text == every_byte) continue;
    CHECK(document.all("text").at(0).text == text);
    CHECK(document.attribute("a", 0, "xlink:title") == text);
  }
}

TEST_CASE("SVG text carries its style, its blanks and the font that measured it") {
  Scene scene = blank_scene(100, 100);
  scene.add_text({"a  b"}, {.font = {"Helvetica-Bold", 10}, .underline = true, .strike = true});
  scene.add_text({"2", {0, 50}}, {.font = {"Font 3000", 10}, .script = Script::super});
  const Document document(scene);
  const std::string families = document.attribute("text", 0, "font-family");
  // Where Ghostscript is installed, fontconfig prefers its twin of Helvetica.
  CHECK((families == "Helvetica,Liberation Sans,Arial,sans-serif" ||
         families == "Helvetica,Nimbus Sans,Arial,sans-serif"));
  CHECK(document.attribute("text", 0, "font-weight") == "bold");
  CHECK(document.attribute("text", 0, "text-decoration") == "underline line-through");
  CHECK(document.attribute("text", 0, "xml:space") == "preserve");
  CHECK(document.attribute("text", 1, "font-family").starts_with("'Font 3000',"));
  CHECK(document.attribute("text", 1, "font-size") == "8");
  CHECK(document.attribute("text", 1, "y") == "-53");
}

TEST_CASE("nested links become anchors side by side, with ids of their own") {
  Scene scene = blank_scene(10, 10);
  scene.begin_group({}, {.url = "outer"});
  scene.add_text({"before"}, {});
  scene.begin_link({}, {.url = "inner"});
  scene.add_text({"within"}, {});
  scene.end_link();
  scene.add_text({"after"}, {});
  scene.begin_link({}, {.url = "never ended"});

  const Document document(scene);
  std::vector<std::string> targets;
  for (Element anchor : document.all("a")) {
    CHECK_FALSE(contains(anchor.path, "/a"));
    targets.push_back(anchor.attributes["xlink:href"]);
  }
  CHECK(targets == std::vector<std::string>{"outer", "inner", "outer", "never ended"});
  std::set<std::string> ids;
  for (Element group : document.all("g")) CHECK(ids.insert(group.attributes["id"]).second);
}

TEST_CASE("numbers that are not finite never reach the SVG") {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  Scene scene = blank_scene(10, 10);
  scene.add_polyline(std::vector<Point>{{infinity, 10}, {std::nan(""), 10}}, {});
  CHECK(Document(scene).attribute("polyline", 0, "points") == "0,0 0,0");
  scene.page.scale = infinity;
  CHECK_THROWS_AS(write(scene, Format::svg), std::runtime_error);
}

TEST_CASE("a gradient's id follows from its content") {
  const auto gradients = [](std::initializer_list<Color> colors) {
    Scene scene = blank_scene(10, 10);
    for (const Color color : colors)
      draw_box(scene, {{5, 5}, {4, 4}}, {.fill = {{color}, {white}}});
    return Document(scene).all("linearGradient");
  };
  CHECK(gradients({red})[0].attributes["id"] != gradients({blue})[0].attributes["id"]);
  CHECK(gradients({red})[0].attributes["id"] == gradients({blue, red})[1].attributes["id"]);
  CHECK(gradients({red, red}).size() == 1);
}

TEST_CASE("SVG names a font as it was written, then without its styles, then as measured") {
  Scene scene = blank_scene(10, 10);
  scene.add_text({"a"}, {{"Old Standard Roman"}});
  CHECK(Document(scene)
            .attribute("text", 0, "font-family")
            .starts_with("Old Standard Roman,Old Standard,"));
}

TEST_CASE("svgz unpacks to the SVG") {
  Scene scene = blank_scene(10, 10);
  for (int i = 0; i < 20'000; ++i) scene.add_ellipse({{i * 0.37, i * 1.01}, {2, 2}}, {});
  const std::string svg = write(scene, Format::svg).bytes;
  std::string packed = write(scene, Format::svgz).bytes;
  std::string unpacked(svg.size(), ' ');
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_in = packed.size();
  stream.next_out = reinterpret_cast<Bytef*>(unpacked.data());
  stream.avail_out = unpacked.size();
  REQUIRE(inflateInit2(&stream, 16 + MAX_WBITS) == Z_OK);
  CHECK(inflate(&stream, Z_FINISH) == Z_STREAM_END);
  inflateEnd(&stream);
  CHECK((unpacked == svg));
}

}  // namespace
}  // namespace lamina::render::test
