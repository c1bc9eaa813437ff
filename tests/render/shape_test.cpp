#include "render/shape/shape.hpp"

#include "render/shape/plane.hpp"
#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

using doctest::Approx;
using Kind = Operation::Kind;

Shape shape_named(std::string_view name) {
  const std::optional<Shape> shape = find_shape(name);
  REQUIRE(shape);
  return *shape;
}

/// The shape, 100 by 60, in the middle of a picture of 120 by 80.
Bitmap picture_of(std::string_view name, const Look& look) {
  const Shape shape = shape_named(name);
  Scene scene = blank_scene(120, 80);
  draw_shape(scene, shape, fit_shape(shape, {.least = {100, 60}}), {60, 40}, look);
  return rasterise(scene);
}

TEST_CASE("shapes are found by name, in any case") {
  CHECK(shape_names().size() == 59);
  CHECK(find_shape("MSQUARE") == shape_named("Msquare"));
  CHECK(shape_named("point").is_point());
  CHECK(shape_named("plain").is_plain());
  CHECK_FALSE(find_shape("blob"));
}

TEST_CASE("shapes have the sizes that dot gives them round a label") {
  struct Case {
    const char* name = "";
    Size size{};
  };
  for (const Case& expected : std::vector<Case>{{"box", {90.0, 36.0}},
                                                {"ellipse", {117.0, 36.0}},
                                                {"circle", {117.0, 117.0}},
                                                {"doublecircle", {125.0, 125.0}},
                                                {"diamond", {165.4, 36.0}},
                                                {"triangle", {234.0, 46.0}},
                                                {"hexagon", {135.1, 36.0}},
                                                {"doubleoctagon", {134.6, 44.0}},
                                                {"parallelogram", {171.5, 36.0}},
                                                {"house", {144.6, 36.0}},
                                                {"egg", {124.6, 36.0}},
                                                {"star", {235.6, 224.1}},
                                                {"cylinder", {90.0, 36.0}},
                                                {"plain", {90.0, 23.0}}}) {
    INFO(std::string(expected.name));
    const Shape shape = shape_named(expected.name);
    const Size size = fit_shape(shape, {{90, 23}, {shape.regular ? 36.0 : 54.0, 36}}).size;
    CHECK(size.width == Approx(expected.size.width).epsilon(0.01));
    CHECK(size.height == Approx(expected.size.height).epsilon(0.01));
  }
}

TEST_CASE("a fixed size is kept, and fixedsize=shape leaves room for the label") {
  for (const char* name : {"box", "ellipse", "parallelogram", "cylinder"}) {
    ShapeRequest request{.label = {200, 20}, .least = {40, 30}, .fixed = FixedSize::yes};
    CHECK(fit_shape(shape_named(name), request).room.width == Approx(40));
    request.fixed = FixedSize::shape;
    const Outline outline = fit_shape(shape_named(name), request);
    CHECK(outline.size.width == Approx(40));
    CHECK(outline.room.width == 200);
    CHECK(outline.room.height == Approx(30));
  }
}

TEST_CASE("every shape is drawn within its outline, and fills its width") {
  // Tabs and pins stand four points proud, as in dot, and a sharp corner's mitre two.
  constexpr double slack = 5;
  for (const std::string_view name : shape_names()) {
    for (const int peripheries : {1, 3}) {
      CAPTURE(std::string(name));
      Shape shape = shape_named(name);
      shape.peripheries = peripheries;
      const Outline outline = fit_shape(shape, {.label = {40, 23}});
      CHECK((outline.kind == Outline::Kind::polygon) == (outline.corners.size() >= 3));
      CHECK(centred_extent(outline.corners).width <= outline.size.width + 1e-6);
      CHECK(centred_extent(outline.corners).height <= outline.size.height + 1e-6);

      Scene scene = blank_scene(200, 200);
      draw_shape(scene, shape, outline, {100, 100}, {.fill = {{red}}});
      const Size inked = centred_extent(moved(corners_of(rasterise(scene).ink()), {-100, -100}));
      CHECK(std::abs(inked.width - outline.size.width) <= 2 * slack + 1);
      CHECK(inked.height <= outline.size.height + 2 * slack);
    }
  }
}

TEST_CASE("a shape of no size is still made of numbers") {
  for (const std::string_view name : shape_names()) {
    const Shape shape = shape_named(name);
    const Outline outline = fit_shape(shape, {.least = {}});
    Scene scene;
    draw_shape(scene, shape, outline, {}, {.fill = {{red}}, .rounded = true});
    double sum = outline.size.width + outline.label_room.width;
    for (const Operation& operation : scene.operations(0)) {
      for (const Point point : scene.points(operation)) sum += point.x + point.y;
    }
    CHECK(std::isfinite(sum));
  }
}

TEST_CASE("peripheries are four points apart, and only the innermost is filled") {
  const Shape shape = shape_named("doublecircle");
  Scene scene;
  draw_shape(scene, shape, fit_shape(shape, {}), {}, {.fill = {{red}}});
  const std::vector<Operation> rings = operations_of(scene, Kind::ellipse);
  REQUIRE(rings.size() == 2);
  CHECK(scene.rect(rings[1]).size.width == scene.rect(rings[0]).size.width + 8);
  CHECK(scene.paint(rings[0]).fill == Fill::solid(red));
  CHECK(scene.paint(rings[1]).fill == Fill{});
}

TEST_CASE("styles show in the picture") {
  const ColorList two{{red}, {blue}};
  SUBCASE("plaintext has no border") { CHECK(picture_of("plaintext", {}).ink() == Rect{}); }
  SUBCASE("rounded corners are cut") {
    CHECK(picture_of("box", {.fill = {{red}}}).at(11, 11) == red);
    CHECK(picture_of("box", {.fill = {{red}}, .rounded = true}).at(11, 11) == white);
  }
  SUBCASE("stripes run from the left") {
    const Bitmap picture = picture_of("box", {.fill = {{red, 0.2}, {blue}}, .striped = true});
    CHECK(picture.at(27, 40) == red);
    CHECK(picture.at(33, 40) == blue);
  }
  SUBCASE("wedges run anticlockwise from the right") {
    const Bitmap picture = picture_of("ellipse", {.fill = two, .wedged = true});
    CHECK(picture.at(60, 25) == red);
    CHECK(picture.at(60, 55) == blue);
  }
  SUBCASE("a gradient at 90 degrees runs upwards") {
    const Bitmap picture = picture_of("box", {.fill = two, .gradient_angle = 90});
    CHECK(picture.at(60, 67).red > 230);
    CHECK(picture.at(60, 12).blue > 230);
  }
  SUBCASE("a radial gradient runs outwards") {
    const Bitmap picture = picture_of("box", {.fill = two, .radial = true});
    CHECK(picture.at(60, 40).red > 230);
    CHECK(picture.at(12, 12).blue > 230);
  }
}

}  // namespace
}  // namespace lamina::render::test
