// The formats that Cairo paints, and images.
#include <algorithm>

#include "render/edge/edge.hpp"
#include "render/ink.hpp"
#include "render/shape/shape.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

void add_block(Scene& scene, Rect block, Color color) {
  draw_box(scene, block, {.pen = {transparent}, .fill = {{color}}});
}

/// Shapes, gradients, dashes, an arrow and text, with a link.
Scene varied_scene() {
  Scene scene;
  scene.page.size = {292, 142};
  scene.begin_group({}, {.url = "https://example.org/it's é"});
  double x = 50;
  for (const char* name : {"star", "cylinder", "ellipse", "note"}) {
    const Shape shape = find_shape(name).value_or(Shape{});
    draw_shape(scene, shape, fit_shape(shape, {}), {x, 40},
               {.pen = {blue, 2, Dash::dashed}, .fill = {{red}, {white}}, .radial = x > 150});
    x += 60;
  }
  draw_arrow(scene, Arrow::normal(), {20, 90}, {60, 100}, 3, {}, black);
  scene.add_text({"Hamburg", {180, 110}, Anchor::middle, measure_text("Hamburg", {}).width}, {});
  return scene;
}

/// The picture of an image that fills a page of its own size.
Picture picture_of(const std::shared_ptr<const Image>& image) {
  REQUIRE(image);
  Scene scene;
  scene.page = {.size = image->size, .pad = {}};
  scene.add_image(Rect::between({}, {image->size.width, image->size.height}), image);
  return write(scene, Format::png);
}

/// The share of pixels that differ plainly.
double difference(const Bitmap& a, const Bitmap& b) {
  REQUIRE(a.pixels.size() == b.pixels.size());
  int differing = 0;
  for (std::size_t i = 0; i < a.pixels.size(); ++i) {
    differing += std::abs(a.pixels[i].green - b.pixels[i].green) > 64 ? 1 : 0;
  }
  return differing / static_cast<double>(a.pixels.size());
}

TEST_CASE("a picture's size and positions follow the page") {
  Scene scene;
  scene.page = {.size = {100, 52}, .margin = {9, 3}, .scale = 0.5};
  CHECK(picture_size(scene.page, Format::pdf) == Size{72, 36});
  CHECK(picture_size(scene.page, Format::png) == Size{96, 48});
  CHECK(picture_position(scene.page, Format::svg, {0, 0}) == Point{11, 5});
  scene.page.landscape = true;
  CHECK(picture_size(scene.page, Format::svg) == Size{48, 60});
  CHECK(picture_position(scene.page, Format::svg, {0, 0}) == Point{11, 55});

  add_block(scene, {{20, 10}, {12, 12}}, red);
  const Point block = picture_position(scene.page, Format::png, {20, 10});
  CHECK(rasterise(scene).at(static_cast<int>(block.x), static_cast<int>(block.y)) == red);
}

TEST_CASE("a transparent background stays transparent in PNG") {
  Scene scene = blank_scene(20, 10);
  scene.page.background = {};
  add_block(scene, {{5, 5}, {10, 10}}, {255, 0, 0, 128});
  const Bitmap picture = rasterise(scene);
  CHECK(picture.at(5, 5) == Color{255, 0, 0, 128});
  CHECK(picture.at(15, 5).alpha == 0);
}

TEST_CASE("SVG, PNG and JPEG show the same picture") {
  for (const bool landscape : {false, true}) {
    Scene scene = varied_scene();
    scene.page.landscape = landscape;
    const Bitmap png = rasterise(scene);
    CHECK(png.ink().size.width > 100);
    // Each file is drawn as an image, by librsvg, libjpeg or libpng.
    for (const Format format : {Format::svg, Format::jpeg, Format::png}) {
      CAPTURE(format);
      const Picture copy = picture_of(make_image("copy", write(scene, format).bytes));
      CHECK(copy.warnings.empty());
      // Glyphs fall on slightly different pixels; they are about 0.3% of the picture.
      CHECK(difference(png, read_png(copy.bytes)) < 0.003);
    }
  }
}

TEST_CASE("a picture past Cairo's largest image is whole and without seams") {
  for (const bool wide : {true, false}) {
    const auto along = [&](double way, double across) {
      return wide ? Point{way, across} : Point{across, way};
    };
    const Point extent = along(40'000, 8);
    Scene scene = blank_scene(extent.x, extent.y);
    scene.add_polyline(std::vector{along(0, 4), along(40'000, 4)}, {red, 2});
    const Picture picture = write(scene, Format::png);
    CHECK(picture.warnings.empty());
    const Bitmap bitmap = read_png(picture.bytes);
    CHECK(std::ranges::count(bitmap.pixels, red) == 80'000);
    CHECK(bitmap.ink() == Rect::between(along(0, 3), along(40'000, 5)));
  }
}

TEST_CASE("a drawing too large for its format is scaled, with a warning, and still shows") {
  Scene scene = blank_scene(2e7, 80);
  scene.add_polyline(std::vector<Point>{{0, 50}, {2e7, 50}}, {});
  for (const Format format : {Format::png, Format::jpeg, Format::pdf}) {
    const Picture picture = write(scene, format);
    REQUIRE(picture.warnings.size() == 1);
    CHECK(contains(picture.warnings[0], "scaled"));
    if (format == Format::png) CHECK(read_png(picture.bytes).at(999'990, 2).red < 160);
  }
  CHECK(write(scene, Format::svg).warnings.empty());
}

TEST_CASE("PDF has its size, fonts and links in plain sight") {
  const std::string pdf = write(varied_scene(), Format::pdf).bytes;
  CHECK(pdf.starts_with("%PDF-1.4"));
  CHECK(contains(pdf, "/MediaBox [ 0 0 300 150 ]"));
  CHECK(contains(pdf, "/ToUnicode"));
  CHECK(contains(pdf, "/URI (https://example.org/it's%20%C3%A9)"));
  CHECK_FALSE(contains(pdf, "CreationDate"));
}

TEST_CASE("PostScript keeps text as text") {
  const std::string eps = write(varied_scene(), Format::eps).bytes;
  CHECK(eps.starts_with("%!PS-Adobe-3.0 EPSF"));
  CHECK(contains(eps, "%%BoundingBox: 0 0 300 150"));
  CHECK(contains(eps, "%%BeginResource: font"));
  CHECK_FALSE(contains(eps, "CreationDate"));
  CHECK(write(varied_scene(), Format::ps).bytes.starts_with("%!PS-Adobe-3.0\n"));
}

TEST_CASE("an SVG image's size is read in any unit") {
  const auto size = [](const std::string& attributes) {
    const auto image = make_image("a.svg", "<!-- <svg width='1'> --><svg " + attributes + "/>");
    return image ? image->size : Size{};
  };
  CHECK(size("width='100' height='40px'") == Size{75, 30});
  CHECK(size("width='1in' height='20pt'") == Size{72, 20});
  CHECK(size("width='100%' viewBox='0,0 40 20'") == Size{30, 15});
  CHECK(size("height='30pt' viewBox='0 0 40 20'") == Size{60, 30});
}

TEST_CASE("a file that is no image is refused, and a damaged one gives one warning") {
  for (const char* bytes : {"", "GIF89a", "<html/>", "\x89PNG\r\n\x1a\n", "\xff\xd8\xff"}) {
    CHECK_FALSE(make_image("a", bytes));
  }
  for (const Format format : {Format::png, Format::jpeg, Format::svg}) {
    const Picture picture =
        picture_of(make_image("cut", write(varied_scene(), format).bytes.substr(0, 300)));
    REQUIRE(picture.warnings.size() == 1);
    CHECK(contains(picture.warnings[0], "\"cut\""));
  }
}

TEST_CASE("an SVG image may declare any encoding") {
  for (const std::string encoding : {"windows-1252", "Shift_JIS", "ISO-8859-15"}) {
    const Picture picture = picture_of(
        make_image("a.svg", "<?xml version='1.0' encoding='" + encoding + "'?><!-- \xE0\xE9 -->" +
                                "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'>"
                                "<rect width='8' height='8' fill='red'/></svg>"));
    CHECK(picture.warnings.empty());
    CHECK(read_png(picture.bytes).at(4, 4) == red);
  }
}

TEST_CASE("a 16-bit PNG that states no gamma is as dark as in a browser") {
  // One grey pixel of 0x4040.
  constexpr std::string_view png(
      "\x89\x50\x4e\x47\x0d\x0a\x1a\x0a\x00\x00\x00\x0d\x49\x48\x44\x52\x00\x00\x00\x01\x00\x00"
      "\x00\x01\x10\x00\x00\x00\x00\x6a\xee\x47\x16\x00\x00\x00\x0b\x49\x44\x41\x54\x78\x9c\x63"
      "\x70\x70\x00\x00\x00\xc3\x00\x81\xdf\xdf\x82\xe6\x00\x00\x00\x00\x49\x45\x4e\x44\xae\x42"
      "\x60\x82",
      68);
  CHECK(read_png(picture_of(make_image("grey", std::string(png))).bytes).at(0, 0) ==
        Color{64, 64, 64});
}

TEST_CASE("bitmaps record their pixels to the inch") {
  Scene scene = blank_scene(72, 72);
  scene.page.dpi = 300;
  scene.page.scale = 0.5;
  using namespace std::string_literals;
  CHECK(contains(write(scene, Format::png).bytes,
                 "pHYs\0\0\x2e\x23\0\0\x2e\x23\1"s));  // 11,811 a metre.
  CHECK(write(scene, Format::jpeg).bytes.substr(13, 5) == "\1\1\x2c\1\x2c");
  // A picture that must shrink keeps its size on paper.
  scene.page.pixel_limit = 75 * 75;
  CHECK(write(scene, Format::jpeg).bytes.substr(13, 5) == "\1\0\x96\0\x96"s);
}

TEST_CASE("a translucent edge and its arrowheads are one even tint") {
  constexpr Color tint{0, 0, 255, 102};
  // The arrowheads of the shorter edge overlap.
  for (const double end : {110.0, 52.0}) {
    Scene scene = blank_scene(160, 40);
    scene.begin_group({.kind = GroupKind::edge});
    draw_stroke(scene, std::vector<Point>{{50, 20}, {50, 20}, {end, 20}, {end, 20}}, {{{tint}}, 8});
    scene.set_role(Role::head);
    draw_arrow(scene, Arrow::normal(), {end, 20}, {end + 17, 20}, 1, {tint, 8}, tint);
    scene.set_role(Role::tail);
    draw_arrow(scene, Arrow::normal(), {50, 20}, {33, 20}, 1, {tint, 8}, tint);
    const Picture svg = picture_of(make_image("copy", write(scene, Format::svg).bytes));
    for (const Bitmap& bitmap : {rasterise(scene), read_png(svg.bytes)}) {
      CHECK(std::ranges::min(bitmap.pixels, {}, &Color::red).red >= 152);
      const double scale = bitmap.width / 160.0;
      for (int x = static_cast<int>(38 * scale); x < (end + 12) * scale; ++x) {
        CHECK(bitmap.at(x, bitmap.height / 2).red <= 154);
      }
    }
  }
}

TEST_CASE("the overhang of ink is what is painted") {
  for (const char* name : {"box", "ellipse", "triangle", "star", "cylinder"}) {
    INFO(std::string(name));
    const Shape shape = find_shape(name).value_or(Shape{});
    const Outline outline = fit_shape(shape, {.least = {80, 80}, .fixed = FixedSize::yes});
    Scene scene = blank_scene(80, 80);
    draw_shape(scene, shape, outline, {40, 40}, {.pen = {black, 14}});
    const Size overhang = ink_overhang(scene);
    scene.page.pad = {40, 40};
    const Rect ink = rasterise(scene).ink();
    // The very point of a mitre is too faint to count as ink.
    CHECK(std::abs(std::abs(ink.centre.x - 80) + ink.size.width / 2 - 40 - overhang.width) < 2);
    CHECK(std::abs(std::abs(ink.centre.y - 80) + ink.size.height / 2 - 40 - overhang.height) < 2);
  }
}

TEST_CASE("stripes stay inside a rounded box") {
  Scene scene = blank_scene(60, 40);
  draw_box(scene, {{30, 20}, {60, 40}},
           {.fill = {{red}, {blue}}, .rounded = true, .striped = true});
  const Bitmap picture = rasterise(scene);
  CHECK(picture.at(1, 1) == white);
  CHECK(picture.at(3, 20) == red);
  CHECK(picture.at(56, 20) == blue);
}

}  // namespace
}  // namespace lamina::render::test
