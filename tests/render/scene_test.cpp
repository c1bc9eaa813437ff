#include "render/scene.hpp"

#include "tests/render/pictures.hpp"

namespace lamina::render::test {
namespace {

TEST_CASE("a scene gives back its operations by group and role") {
  Scene scene;
  scene.begin_group({.title = "a"}, {.url = "there"});
  scene.add_ellipse({{1, 2}, {4, 6}}, {{red}});
  scene.set_role(Role::label);
  scene.add_text({"words", {3, 4}, Anchor::end, 25}, {.color = blue});
  scene.begin_group({.kind = GroupKind::edge});
  scene.add_polyline(std::vector<Point>{{0, 0}, {5, 5}}, {red});
  scene.add_polygon({}, {});

  const Scene copy = scene;
  scene = {};
  REQUIRE(copy.group_count() == 2);
  CHECK(copy.group_link(0)->url == "there");
  CHECK(copy.group_link(1) == nullptr);
  const auto node = copy.operations(0);
  const auto edge = copy.operations(1);
  REQUIRE(node.size() == 2);
  REQUIRE(edge.size() == 1);
  CHECK(copy.rect(node[0]) == Rect{{1, 2}, {4, 6}});
  CHECK(node[1].role == Role::label);
  CHECK(copy.text(node[1]).text == std::string("words"));
  CHECK(copy.text(node[1]).width == 25);
  CHECK(copy.text_style(node[1]).color == blue);
  CHECK(edge[0].role == Role::body);
  CHECK(copy.points(edge[0]).back() == Point{5, 5});
  CHECK(&copy.paint(edge[0]) == &copy.paint(node[0]));
}

}  // namespace
}  // namespace lamina::render::test
