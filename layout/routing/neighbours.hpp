// Which chains run beside which, in each gap between two rows, and where they cross.
#pragma once

#include <array>
#include <vector>

#include "layout/routing/stage.hpp"

namespace lamina::detail {

/// A gap has the number of the row above it.
class Neighbours {
 public:
  explicit Neighbours(const Stage& stage);

  /// Visits the chains to one side of `chain` at the top or bottom of a gap, the nearest first,
  /// for as long as `visit` returns true.
  void walk(int chain, int gap, Way end, int side, auto visit) const {
    const std::vector<int>& order = order_[end];
    for (int slot = slot_of(chain, gap, end) + side;
         slot >= starts_[gap] && slot < starts_[gap + 1] && visit(order[slot]);) {
      slot += side;
    }
  }

  /// How many chains of the same fan lie to one side of a chain's end.
  int further_out(int chain, Way end, int side) const;

  /// From the first to the last gap in which two chains change sides. An arc counts as a whole,
  /// since its apex may lie on either side of what crosses it.
  Span crossings(int a, int b) const;

 private:
  struct Passage {
    int offset = 0;  ///< From a gap to its entry in `slots_`.
    Span rows{};
    Span chains_of_edge{};
  };

  int slot_of(int chain, int gap, Way end) const {
    return slots_[passages_[chain].offset + gap][end];
  }
  void add_row(int row, Way way);

  const Stage& stage_;
  std::array<std::vector<int>, 2> order_;  ///< By Way: the chains, gap after gap, from the left.
  std::vector<int> starts_{0};             ///< By gap: in `order_`.
  std::vector<Passage> passages_;          ///< By chain.
  std::vector<std::array<int, 2>> slots_;
};

}  // namespace lamina::detail
