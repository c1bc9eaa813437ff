#include "layout/routing/ink.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/model/bezier.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {

Ink::Ink(const Box& area, int expected_marks)
    : origin_{area.left, area.top},
      tile_(std::max({32.0, std::sqrt(area.width() * area.height() / (16.0 * expected_marks + 1)),
                      std::max(area.width(), area.height()) / (16.0 * expected_marks + 1)})),
      columns_(1 + static_cast<int>(area.width() / tile_)),
      rows_(1 + static_cast<int>(area.height() / tile_)),
      first_(static_cast<std::size_t>(columns_) * rows_, none) {}

int Ink::column_of(double x) const {
  return static_cast<int>(std::clamp((x - origin_.x) / tile_, 0.0, columns_ - 1.0));
}

int Ink::row_of(double y) const {
  return static_cast<int>(std::clamp((y - origin_.y) / tile_, 0.0, rows_ - 1.0));
}

int Ink::add(const Mark& mark) {
  const auto [upper, lower] =
      std::minmax(mark.from, mark.to, [](Point a, Point b) { return a.y < b.y; });
  const bool slants = mark.kind == Mark::line && lower.y > upper.y;
  const int first = row_of(upper.y);
  const int last = row_of(lower.y);
  for (int row = first; row <= last; ++row) {
    const auto x_on = [&, from = upper, to = lower](int boundary) {
      return between(from, to, (origin_.y + boundary * tile_ - from.y) / (to.y - from.y)).x;
    };
    const double from = slants && row > first ? x_on(row) : upper.x;
    const double to = slants && row < last ? x_on(row + 1) : lower.x;
    for (int column = column_of(std::min(from, to)); column <= column_of(std::max(from, to));
         ++column)
      entries_.push_back(
          {count(marks_), std::exchange(first_[row * columns_ + column], count(entries_))});
  }
  marks_.push_back(mark);
  return count(marks_) - 1;
}

}  // namespace lamina::detail
