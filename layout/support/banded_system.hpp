// A symmetric, positive definite system of equations whose entries lie near the diagonal, solved
// by factoring it as L D Lᵀ in time linear in its size.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/support/buckets.hpp"

namespace lamina::detail {

/// A column has entries in the `width` rows from the diagonal on.
template <int width>
class BandedSystem {
 public:
  /// Some columns of padding follow, so that every inner loop has one length and can be unrolled.
  void reset(int size) {
    columns_.assign(size + width, {});
    right_.assign(size + width, 0);
  }

  /// `column` is at most `row`.
  double& at(int row, int column) { return columns_[column][row - column]; }
  double& right(int row) { return right_[row]; }

  /// Adds `weight` times the square of the amount by which a sum of the unknowns from `first` on
  /// misses `wanted`, to what the solution minimises.
  void add_square(int first, std::array<double, width> factors, double wanted, double weight) {
#pragma GCC unroll 8
    for (int column = 0; column < width; ++column) {
      const double factor = weight * factors[column];
      right_[first + column] += factor * wanted;
#pragma GCC unroll 8
      for (int row = column; row < width; ++row)
        columns_[first + column][row - column] += factor * factors[row];
    }
  }

  /// Uses the system up.
  std::span<const double> solve() {
    const int size = count(columns_) - width;
    for (int pivot = 0; pivot < size; ++pivot) {
      const std::array<double, width> column = columns_[pivot];
      const double inverse = 1 / column[0];
      const double right = right_[pivot];
#pragma GCC unroll 8
      for (int below = 1; below < width; ++below) {
        const double factor = columns_[pivot][below] = column[below] * inverse;
        right_[pivot + below] -= factor * right;
#pragma GCC unroll 8
        for (int row = below; row < width; ++row)
          columns_[pivot + below][row - below] -= factor * column[row];
      }
      right_[pivot] = right * inverse;
    }
    for (int row = size - 1; row >= 0; --row) {
      double known = 0;
#pragma GCC unroll 8
      for (int below = width - 1; below > 0; --below)
        known += columns_[row][below] * right_[row + below];
      right_[row] -= known;
    }
    return std::span(right_).first(size);
  }

 private:
  std::vector<std::array<double, width>> columns_;
  std::vector<double> right_;
};

}  // namespace lamina::detail
