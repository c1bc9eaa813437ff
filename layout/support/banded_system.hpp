// A symmetric, positive definite system of equations whose entries lie near the diagonal, solved
// by factoring it as L D Lᵀ in time linear in its size.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "layout/support/buckets.hpp"

namespace lamina::detail {

/// A row has entries in the `width` columns up to the diagonal.
template <int width>
class BandedSystem {
 public:
  void reset(int size) {
    rows_.assign(size, {});
    right_.assign(size, 0);
  }

  /// `column` is at most `row`.
  double& at(int row, int column) { return rows_[row][row - column]; }
  double& right(int row) { return right_[row]; }

  /// Uses the system up.
  const std::vector<double>& solve() {
    const int size = count(rows_);
    for (int row = 0; row < size; ++row) {
      const int first = std::max(0, row - width + 1);
      for (int column = first + 1; column < row; ++column) {
        for (int k = first; k < column; ++k) at(row, column) -= at(row, k) * at(column, k);
      }
      for (int column = first; column < row; ++column) {
        const double factor = at(row, column) / at(column, column);
        at(row, row) -= factor * at(row, column);
        at(row, column) = factor;
        right_[row] -= factor * right_[column];
      }
    }
    for (int row = 0; row < size; ++row) right_[row] /= at(row, row);
    for (int row = size - 1; row > 0; --row) {
      for (int column = std::max(0, row - width + 1); column < row; ++column)
        right_[column] -= at(row, column) * right_[row];
    }
    return right_;
  }

 private:
  std::vector<std::array<double, width>> rows_;
  std::vector<double> right_;
};

}  // namespace lamina::detail
