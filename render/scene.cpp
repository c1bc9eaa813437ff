#include "render/scene.hpp"

#include <array>
#include <bit>
#include <tuple>
#include <utility>

namespace lamina::render {
namespace {

/// The place of `value` in `pool`, to which it is added if new.
template <class Value, class Index>
std::uint32_t intern(const Value& value, std::vector<Value>& pool, Index& index) {
  const auto [entry, added] = index.try_emplace(value, static_cast<std::uint32_t>(pool.size()));
  if (added) pool.push_back(value);
  return entry->second;
}

std::uint64_t packed(Color color) {
  return std::bit_cast<std::uint64_t>(std::array<std::uint8_t, 8>{
      color.red, color.green, color.blue, color.alpha, color.darker_in_svg});
}

}  // namespace

using Kind = Operation::Kind;

bool Scene::Order::operator()(const Paint& a, const Paint& b) const {
  const auto key = [](const Paint& paint) {
    return std::tuple(packed(paint.pen.color), paint.pen.width, paint.pen.dash, paint.fill.kind,
                      packed(paint.fill.color), paint.fill.gradient);
  };
  return key(a) < key(b);
}

bool Scene::Order::operator()(const TextStyle& a, const TextStyle& b) const {
  const auto key = [](const TextStyle& style) {
    return std::tuple(style.font.size, packed(style.color), style.font.bold, style.font.italic,
                      style.underline, style.overline, style.strike, style.script,
                      std::string_view(style.font.name));
  };
  return key(a) < key(b);
}

void Scene::reserve(std::size_t groups, std::size_t points) {
  groups_.reserve(groups_.size() + groups);
  operations_.reserve(operations_.size() + 3 * groups);
  points_.reserve(points_.size() + points);
}

void Scene::begin_group(Group group, Link link) {
  std::int32_t link_index = -1;
  if (!link.empty()) {
    link_index = static_cast<std::int32_t>(links_.size());
    links_.push_back(std::move(link));
  }
  groups_.push_back({std::move(group), link_index, static_cast<std::uint32_t>(operations_.size())});
  role_ = Role::body;
}

Operation& Scene::add(Kind kind, std::span<const Point> points, std::size_t resource) {
  if (groups_.empty()) groups_.push_back({.group = {.kind = GroupKind::graph}});
  operations_.push_back({.kind = kind,
                         .role = role_,
                         .resource = static_cast<std::uint32_t>(resource),
                         .first_point = static_cast<std::uint32_t>(points_.size()),
                         .count = static_cast<std::uint32_t>(points.size())});
  points_.insert(points_.end(), points.begin(), points.end());
  return operations_.back();
}

void Scene::add_rect(Kind kind, Rect bounds, std::size_t resource) {
  add(kind, std::array{bounds.top_left(), bounds.bottom_right()}, resource);
}

void Scene::add_ellipse(Rect bounds, const Paint& paint) {
  add_rect(Kind::ellipse, bounds, intern(paint, paints_, paint_index_));
}

void Scene::add_polygon(std::span<const Point> corners, const Paint& paint) {
  if (!corners.empty()) add(Kind::polygon, corners, intern(paint, paints_, paint_index_));
}

void Scene::add_polyline(std::span<const Point> points, const Pen& pen) {
  if (!points.empty()) add(Kind::polyline, points, intern(Paint{pen}, paints_, paint_index_));
}

void Scene::add_bezier(std::span<const Point> points, const Paint& paint) {
  if (points.size() < 4) return;
  const std::size_t whole_pieces = (points.size() - 1) / 3;
  add(Kind::bezier, points.first(3 * whole_pieces + 1), intern(paint, paints_, paint_index_));
}

void Scene::add_text(const TextRun& run, const TextStyle& style) {
  Operation& operation = add(Kind::text, std::array{run.position, Point{run.width, 0}},
                             intern(style, text_styles_, text_style_index_));
  operation.anchor = run.anchor;
  operation.first_byte = static_cast<std::uint32_t>(characters_.size());
  operation.count = static_cast<std::uint32_t>(run.text.size());
  characters_ += run.text;
}

void Scene::add_image(Rect bounds, std::shared_ptr<const Image> image) {
  if (!image) return;
  add_rect(Kind::image, bounds, images_.size());
  images_.push_back(std::move(image));
}

void Scene::begin_link(Rect area, Link link) {
  add_rect(Kind::begin_link, area, links_.size());
  links_.push_back(std::move(link));
}

void Scene::end_link() { add(Kind::end_link, {}, 0); }

Fill Scene::add_gradient(const Gradient& gradient) {
  gradients_.push_back(gradient);
  return {Fill::Kind::gradient, gradient.from, static_cast<std::int32_t>(gradients_.size() - 1)};
}

const Link* Scene::group_link(std::size_t index) const {
  const std::int32_t link = groups_[index].link;
  return link < 0 ? nullptr : &links_[link];
}

std::span<const Operation> Scene::operations(std::size_t group) const {
  const std::size_t first = groups_[group].first_operation;
  const std::size_t end =
      group + 1 < groups_.size() ? groups_[group + 1].first_operation : operations_.size();
  return std::span(operations_).subspan(first, end - first);
}

std::span<const Point> Scene::points(const Operation& operation) const {
  // A text's count is of its bytes, and its one point is its position.
  return std::span(points_).subspan(operation.first_point,
                                    operation.kind == Kind::text ? 1 : operation.count);
}

Rect Scene::rect(const Operation& operation) const {
  return Rect::between(points_[operation.first_point], points_[operation.first_point + 1]);
}

TextRun Scene::text(const Operation& operation) const {
  return {.text = std::string_view(characters_).substr(operation.first_byte, operation.count),
          .position = points_[operation.first_point],
          .anchor = operation.anchor,
          .width = points_[operation.first_point + 1].x};
}

}  // namespace lamina::render
