// Where the operations of a Scene put ink.
#pragma once

#include <optional>
#include <span>

#include "render/scene.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

/// A corner whose mitre would be longer than this many pen widths is cut off. SVG's default.
inline constexpr double miter_limit = 4;

/// A rectangle that surely holds all that a drawing operation inks. It is quick, not tight.
Rect ink_bounds(const Scene& scene, const Operation& operation);

/// The rectangle round their outlines and their text, if they have any.
std::optional<Rect> extent_of(const Scene& scene, std::span<const Operation> operations);

/// How far ink reaches beyond the page's size, across and down, on the side where it reaches most.
/// A pen of up to one point counts as having no width, so that a page with no pad keeps its size.
Size ink_overhang(const Scene& scene);

/// The line and arrowheads of a translucent edge overlap. To show as one even tint, they are
/// painted opaque, and then made translucent together.
struct Tint {
  /// The first operations of the group; none if it needs no such care.
  std::span<const Operation> operations{};
  double opacity = 1;
};

Tint tint_of(const Scene& scene, std::size_t group);

/// The paint of an operation that is part of a Tint.
Paint made_opaque(Paint paint);

}  // namespace lamina::render
#pragma GCC visibility pop
