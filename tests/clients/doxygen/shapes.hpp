/// @file
/// A small library for Doxygen to draw: inheritance, collaboration, calls and includes.
#pragma once

#include <string>
#include <vector>

/// A place.
struct Point {
  double x;  ///< Across.
  double y;  ///< Down.
};

/// Something with a name.
class Named {
 public:
  std::string name;  ///< For people.
};

/// Something that can be drawn.
class Shape {
 public:
  virtual ~Shape() = default;
  /// In square points.
  virtual double area() const = 0;
  /// By position.
  bool operator<(const Shape& other) const;

 protected:
  Point centre;  ///< Of gravity.
};

/// A round shape.
class Circle : public Shape {
 public:
  double area() const override;
};

/// A shape with corners.
class Polygon : public Shape, public Named {
 public:
  double area() const override;
  std::vector<Point> corners;  ///< Anticlockwise.
};

/// A regular polygon.
class Square : public Polygon {};

/// Shapes that move together.
template <class Member>
class Group : public Shape, private Named {
  Member first;   ///< The leader.
  Group* parent;  ///< Null at the top.
  Circle handle;  ///< To drag it by.
};

/// Reads a drawing.
inline void load() {}
/// Measures a drawing.
inline void measure() { load(); }
/// Shows a drawing.
inline void show() {
  load();
  measure();
}
