#include "lamina/render/text.hpp"

#include <thread>

#include "render/text/bidi.hpp"
#include "render/text/typesetter.hpp"
#include "render/text/unicode.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

using doctest::Approx;
using Names = std::vector<std::string>;

TEST_CASE("a font's name is split into families and styles") {
  const FontRequest postscript = parse_font_name("Helvetica-Narrow-BoldOblique");
  CHECK(postscript.families[1] == "Arial Narrow");
  CHECK(postscript.weight == 700);
  CHECK(postscript.italic);
  CHECK(postscript.condensed);
  CHECK(parse_font_name("Times-Roman").families == Names{"Times", "Times New Roman"});
  CHECK(parse_font_name("").families == parse_font_name("Times").families);
  CHECK(parse_font_name("Times New Roman").families == Names{"Times New Roman"});
  CHECK(parse_font_name("Arial bold").families == Names{"Arial bold", "Arial"});
  CHECK(parse_font_name("Old Standard Roman").families.front() == "Old Standard Roman");
  CHECK(parse_font_name("UD Digi Kyokasho NK-R").families.front() == "UD Digi Kyokasho NK-R");
  CHECK(parse_font_name("Arial:italic").italic);
  CHECK(parse_font_name("Arial Black").families == Names{"Arial Black", "Arial"});
  const FontRequest list = parse_font_name("'Fira Sans', Verdana, sans-serif");
  CHECK(list.families == Names{"Fira Sans", "Verdana"});
  CHECK(list.generic == "sans-serif");
  CHECK(parse_font_name("Source Code Pro").generic == "monospace");
}

TEST_CASE("the PostScript fonts have their published widths") {
  // In thousandths of an em; the Liberation fonts are made to match.
  const auto width = [](const char* name) { return measure_text("H", {name, 1000}).width; };
  CHECK(width("Times-Roman") == Approx(722).epsilon(0.002));
  CHECK(width("Times-Bold") == Approx(778).epsilon(0.002));
  CHECK(width("Helvetica") == Approx(722).epsilon(0.002));
  CHECK(width("Courier") == Approx(600).epsilon(0.002));
  CHECK(measure_text("H", {"Times", 1000, true}).width == width("Times-Bold"));
}

TEST_CASE("a line has dot's height even when it is empty") {
  const TextMetrics empty = measure_text("", {});
  CHECK(empty.width == 0);
  CHECK(empty.height == 15);
  CHECK(empty.ascent < empty.height);
}

TEST_CASE("the quick measure agrees with the typesetter that draws") {
  for (const char* name :
       {"Times-Italic", "Helvetica-Bold", "Helvetica-Narrow", "monospace", "?"}) {
    INFO(std::string(name));
    const Typeface& typeface = find_typeface({name});
    const std::string text = "AVATAR, office, Tätigkeit";
    CHECK(typeface.simple_width(text).value_or(0) ==
          Approx(typeset_width(text, typeface)).epsilon(0.001));
  }
}

TEST_CASE("text is inked where it was measured, in any script and at any size") {
  for (const char* text : {"Hamburg", "שלום abc", "日本語"}) {
    for (const double size : {20.0, 1100.0}) {
      INFO(std::string(text));
      CAPTURE(size);
      const Font font{"Helvetica", size};
      const double width = measure_text(text, font).width;
      Scene scene = blank_scene(width + size, 1.5 * size);
      scene.add_text({text, {width + size / 2, 1.1 * size}, Anchor::end, width}, {font});
      const Rect ink = rasterise(scene).ink();
      CHECK(std::abs(ink.top_left().x - size / 2) < size / 4);
      CHECK(std::abs(ink.bottom_right().x - size / 2 - width) < size / 4);
    }
  }
}

TEST_CASE("a very long line does not overflow") {
  std::string line;
  for (int i = 0; i < 200'000; ++i) line += "ש";
  CHECK(measure_text(line, {}).width ==
        Approx(200'000 * measure_text("ש", {}).width).epsilon(0.01));
}

TEST_CASE("any bytes become printable") {
  CHECK(printable("é日😀") == "é日😀");
  CHECK(printable("a\tb\x01\x7f\nc") == "a    b c");
  for (const char* bad :
       {"\xff", "\x80", "\xc3", "\xc0\x80", "\xed\xa0\x80", "\xef\xbf\xbf", "\xf4\x90\x80\x80"}) {
    CHECK(printable(std::string(bad) + "x") == "\uFFFDx");
  }
}

TEST_CASE("threads measure alike") {
  const auto measure = [] {
    return measure_text("plain", {"Courier-Oblique"}).width + measure_text("שלום", {"sans"}).width;
  };
  std::vector<double> widths(4);
  std::vector<std::thread> threads;
  threads.reserve(widths.size());
  for (double& width : widths) threads.emplace_back([&] { width = measure(); });
  for (std::thread& thread : threads) thread.join();
  CHECK(widths == std::vector(4, measure()));
}

TEST_CASE("full-width characters are one em wide, with or without a font for them") {
  CHECK(measure_text("変数の値を読む", {"Times", 14}).width == Approx(7 * 14).epsilon(0.01));
  CHECK(measure_text("\U0002FFFD", {"Times", 14}).width == Approx(14));  // Wide, but unassigned.
}

TEST_CASE("formats that draw glyphs warn once of those that no font has") {
  Scene scene = blank_scene(60, 20);
  for (const double x : {15.0, 45.0}) scene.add_text({"a\U0002FFFD", {x, 15}}, {});
  for (const Format format : {Format::png, Format::jpeg, Format::pdf, Format::ps}) {
    const Names warnings = write(scene, format).warnings;
    REQUIRE(warnings.size() == 1);
    CHECK(contains(warnings[0], "U+2FFFD"));
  }
  CHECK(write(scene, Format::svg).warnings.empty());
}

TEST_CASE("the spans of a line are ordered as one text") {
  const auto shown = [](std::initializer_list<std::string_view> spans) {
    Names texts;
    for (const DirectedRun& run : visual_order(spans)) texts.push_back(run.text);
    return texts;
  };
  CHECK(shown({"one ", "two"}).empty());
  CHECK(shown({"one ", "א", " ב two"}) == Names{"one ", " ב", "א", " two"});
  CHECK(shown({"א one ", "two", "!"}) == Names{"!\u200F", "one ", "two", "א "});
}

}  // namespace
}  // namespace lamina::render::test
