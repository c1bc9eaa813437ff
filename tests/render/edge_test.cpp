#include "render/edge/edge.hpp"

#include <algorithm>

#include "render/shape/plane.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

using doctest::Approx;
using Form = Arrow::Form;
using Kind = Operation::Kind;

Arrow arrow_named(std::string_view name) {
  const std::optional<Arrow> arrow = parse_arrow(name);
  REQUIRE(arrow);
  return *arrow;
}

/// The ink of an arrow that points right, with its tip at (100, 30).
Rect ink_of(std::string_view name, double pen_width) {
  const Arrow arrow = arrow_named(name);
  Scene scene = blank_scene(130, 60);
  draw_arrow(scene, arrow, {100 - arrow_length(arrow, 2, pen_width), 30}, {100, 30}, 2,
             {black, pen_width}, black);
  return rasterise(scene).ink();
}

/// A straight path from x = 0 to 100, in two pieces of uneven speed.
constexpr std::array<Point, 7> straight{
    {{0, 10}, {0, 10}, {5, 10}, {20, 10}, {80, 10}, {100, 10}, {100, 10}}};

TEST_CASE("the arrow grammar is read") {
  CHECK(arrow_named("normal") == Arrow::normal());
  CHECK(arrow_named("none").empty());
  const Arrow two = arrow_named("lteeoldiamond");
  CHECK(two.parts[0] == Arrow::Part{Form::tee, Arrow::Side::left, false});
  CHECK(two.parts[1] == Arrow::Part{Form::diamond, Arrow::Side::left, true});
  CHECK(two.parts[2].form == Form::absent);
  CHECK(arrow_named("nonedot").parts[0].form == Form::gap);
  CHECK(arrow_named("invodot").parts[1].open);
  CHECK(arrow_named("empty") == arrow_named("onormal"));
  CHECK(arrow_named("invempty") == arrow_named("oinv"));
  CHECK(arrow_named("ediamond") == arrow_named("odiamond"));
  CHECK(arrow_named("open") == arrow_named("vee"));
  CHECK(arrow_named("halfopen") == arrow_named("lvee"));
  for (const char* bad : {"", "o", "dots", "lrbox", "dotdotdotdotdot"})
    CHECK_FALSE(parse_arrow(bad));
}

TEST_CASE("an arrow's ink reaches from its base to its tip, whatever the pen") {
  for (const char* name : {"normal", "inv", "vee", "crow", "tee", "box", "odiamond", "dot", "curve",
                           "icurve", "crowodot", "nonenormal"}) {
    for (const double pen_width : {1.0, 4.0}) {
      INFO(std::string(name));
      CAPTURE(pen_width);
      const Rect ink = ink_of(name, pen_width);
      CHECK(std::abs(ink.bottom_right().x - 100) <= std::max(pen_width / 2, 1.0));
      CHECK(ink.top_left().x <= 101 - arrow_length(arrow_named(name), 2, pen_width));
    }
  }
}

TEST_CASE("half an arrow lies on its side of the way of travel") {
  for (const std::string form : {"normal", "box", "tee", "crow", "curve"}) {
    CAPTURE(form);
    CHECK(ink_of("l" + form, 1).centre.y < 28);
    CHECK(ink_of("r" + form, 1).centre.y > 32);
  }
}

TEST_CASE("an arrow shrinks into the room that it has") {
  Scene scene;
  draw_arrow(scene, arrow_named("diamondbox"), {0, 0}, {6, 0}, 1, {}, black);
  for (const Operation& operation : scene.operations(0)) {
    const Rect bounds = bounds_of(scene.points(operation));
    CHECK(bounds.top_left().x > -1e-9);
    CHECK(bounds.bottom_right().x < 6);
  }
  CHECK(arrow_length(Arrow::normal(), 0, 1) == 0);
}

TEST_CASE("several colours run side by side") {
  const Stroke stroke{.colors = {{red}, {transparent}, {blue}}};
  Scene scene;
  draw_stroke(scene, straight, stroke);
  const std::vector<Operation> lines = operations_of(scene, Kind::bezier);
  REQUIRE(lines.size() == 2);
  for (const Point point : scene.points(lines[0])) CHECK(point.y == Approx(12));
  for (const Point point : scene.points(lines[1])) CHECK(point.y == Approx(8));
  CHECK(stroke.head_color() == red);
  CHECK(stroke.tail_color().visible());
}

TEST_CASE("colours with shares divide the path by its length") {
  const Stroke stroke{.colors = {{red, 0.3}, {blue}}};
  Scene scene;
  draw_stroke(scene, straight, stroke);
  const std::vector<Operation> parts = operations_of(scene, Kind::bezier);
  REQUIRE(parts.size() == 2);
  CHECK(scene.points(parts[0]).front().x == 0);
  CHECK(scene.points(parts[0]).back().x == Approx(30).epsilon(0.01));
  CHECK(scene.points(parts[1]).front() == scene.points(parts[0]).back());
  CHECK(scene.points(parts[1]).back().x == Approx(100));
  CHECK(stroke.tail_color() == red);
  CHECK(stroke.head_color() == blue);
}

TEST_CASE("a tapered stroke thins towards its head") {
  Scene scene = blank_scene(100, 20);
  draw_stroke(scene, straight, {.width = 12, .taper = Taper::to_head});
  const Bitmap picture = rasterise(scene);
  CHECK(picture.at(5, 13) == black);
  CHECK(picture.at(70, 10) == black);
  CHECK(picture.at(70, 13) == white);
}

TEST_CASE("a tapered stroke keeps all its colours") {
  const auto picture = [](const ColorList& colors) {
    Scene scene = blank_scene(100, 20);
    draw_stroke(scene, straight, {.colors = colors, .width = 16, .taper = Taper::to_head});
    return rasterise(scene);
  };
  const Bitmap in_turn = picture({{red, 0.5}, {blue}});
  CHECK(in_turn.at(48, 10) == red);
  CHECK(in_turn.at(51, 10) == blue);
  CHECK(in_turn.at(70, 14) == white);
  const Bitmap side_by_side = picture({{red}, {blue}});
  CHECK(side_by_side.at(30, 12) == red);
  CHECK(side_by_side.at(30, 7) == blue);
}

TEST_CASE("corners are rounded as far as their sides allow") {
  Points path{{0, 0}};
  for (const Point end : {Point{0, 30}, {0, 40}, {6, 40}, {6, 90}}) line_to(path, end);
  const Points rounded = with_round_corners(path, 10);
  CHECK(rounded.front() == path.front());
  CHECK(rounded.back() == path.back());
  for (const Point point : {Point{0, 37}, {3, 40}, {6, 43}}) {
    CHECK(std::ranges::count(rounded, point) > 0);
  }
  CHECK(std::ranges::count(rounded, Point{0, 40}) == 0);
  const Points curve{{0, 0}, {9, 0}, {9, 0}, {9, 9}, {9, 9}, {20, 9}, {20, 9}};
  CHECK(with_round_corners(curve, 3) == curve);
}

}  // namespace
}  // namespace lamina::render::test
