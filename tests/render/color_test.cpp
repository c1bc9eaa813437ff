#include "render/color/color.hpp"

#include "render/color/shares.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

std::string hex_of(std::string_view text, std::string_view scheme = {}) {
  const std::optional<Color> color = parse_color(text, scheme);
  return color ? to_hex(*color) : "unknown";
}

TEST_CASE("colours are read in every notation") {
  CHECK(hex_of("#A0b1C2") == "#a0b1c2");
  CHECK(hex_of("#f80") == "#ff8800");
  CHECK(hex_of(" #ff000080 ") == "#ff000080");
  CHECK(hex_of("0.0 1 1") == "#ff0000");
  CHECK(hex_of(".5,1,1") == "#00ffff");
  CHECK(hex_of("0.75, 0.5, 0.8") == "#9966cc");
  CHECK(hex_of("1 1 1 0") == "#ff000000");
  CHECK(hex_of("Light Blue") == "#add8e6");
  CHECK(hex_of("lightblue4") == "#68838b");
  CHECK(hex_of("gray50") == "#7f7f7f");
  CHECK(hex_of("grey100") == "#ffffff");
  for (const char* name : {"none", "invis", "Transparent"}) CHECK(parse_color(name) == transparent);
}

TEST_CASE("a scheme decides what a name means") {
  CHECK(hex_of("green") == "#00ff00");
  CHECK(hex_of("green", "svg") == "#008000");
  CHECK(hex_of("//green", "SVG") == "#008000");
  CHECK(hex_of("/x11/green", "svg") == "#00ff00");
  CHECK(hex_of("teal") == "#008080");
  CHECK(hex_of("9", "blues9") == "#08306b");
  CHECK(hex_of("/accent3/2") == "#beaed4");
  CHECK(hex_of("12", "set312") == "#ffed6f");
  CHECK(hex_of("red", "blues9") == "#ff0000");
}

TEST_CASE("what is no colour is refused") {
  for (const char* text : {"", "#", "#12345", "#gggggg", "#-1-1-1", "reddish", "red0", "red5",
                           "gray101", "1", "0.1 0.2", "nan 1 1", "/", "/accent3/4", "/accent3/0",
                           "/accent9/1", "/blues9/99999999999999999999"}) {
    INFO(std::string(text));
    CHECK(hex_of(text) == "unknown");
  }
}

TEST_CASE("a colour list keeps its shares and names its unknown entries") {
  const ParsedColors parsed = parse_color_list("red;0.25:nosuch::blue;x", "", white);
  CHECK(parsed.colors == ColorList{{red, 0.25}, {white}, {white}, {blue}});
  CHECK(parsed.unknown == std::vector<std::string>{"nosuch", "blue;x"});
  CHECK(parse_color_list("", "", blue).colors == ColorList{{blue}});
}

TEST_CASE("bands cover the whole, whatever the shares add up to") {
  const auto ends = [](const char* text) {
    std::vector<double> found;
    for (const Band& band : bands_of(parse_color_list(text).colors)) found.push_back(band.to);
    return found;
  };
  CHECK(ends("red;0.5:green:blue") == std::vector{0.5, 0.75, 1.0});
  CHECK(ends("red;0.25:blue;0.25") == std::vector{0.25, 1.0});
  CHECK(ends("red;0.75:green;0.75:blue") == std::vector{0.75, 1.0});
  CHECK(ends("red;0") == std::vector{1.0});
}

TEST_CASE("the names of newer Graphviz are known, and mean the same in every format") {
  CHECK(parse_color("x11maroon") == Color{0xb0, 0x30, 0x60});
  CHECK(parse_color("X11Gray") == Color{0xbe, 0xbe, 0xbe});
  CHECK(parse_color("webpurple") == Color{0x80, 0, 0x80});
  CHECK(parse_color("RebeccaPurple") == Color{0x66, 0x33, 0x99});
}

}  // namespace
}  // namespace lamina::render::test
