// All that is drawn so far, indexed by place, so that text can look for room.
#pragma once

#include <cstdint>
#include <vector>

#include "lamina/graph.hpp"

namespace lamina::detail {

struct Mark {
  enum Kind : std::uint8_t { line, border, node, text, erased };
  Kind kind = line;
  Point from{};  ///< The ends of a line or a border, or two corners of a box.
  Point to{};
  EdgeId edge = none;
  double half_width = 0;
};

class Ink {
 public:
  /// Marks may lie outside `area`, but are then slower to find.
  Ink(const Box& area, int expected_marks);

  /// Returns the mark's number.
  int add(const Mark& mark);
  void erase(int mark) { marks_[mark].kind = Mark::erased; }

  /// Visits at least the marks that meet a box, some more than once, until `visit` returns false.
  /// Returns whether it never did.
  bool all_near(const Box& box, auto visit) const {
    for (int row = row_of(box.top); row <= row_of(box.bottom); ++row) {
      for (int column = column_of(box.left); column <= column_of(box.right); ++column) {
        for (int entry = first_[row * columns_ + column]; entry != none;
             entry = entries_[entry].next) {
          const Mark& mark = marks_[entries_[entry].mark];
          if (mark.kind != Mark::erased && !visit(mark)) return false;
        }
      }
    }
    return true;
  }

 private:
  struct Entry {
    int mark = none;
    int next = none;
  };

  int column_of(double x) const;
  int row_of(double y) const;

  Point origin_;
  double tile_;
  int columns_;
  int rows_;
  std::vector<int> first_;  ///< By tile: the head of its list of entries.
  std::vector<Entry> entries_;
  std::vector<Mark> marks_;
};

}  // namespace lamina::detail
