// How much harder a changed drawing is to follow than the plain one. The unit is that of
// Frame::merit: a damage of 0.1 has to buy a tenth in scale.
#pragma once

#include "layout/fitting/cuts.hpp"

namespace lamina::detail {

/// What a reader has to work through.
struct Clutter {
  Clutter(const Graph& graph, const Layout& layout);

  double edges = 0;
  double crossings = 0;
  double dummies = 0;
  double meanders = 0;  ///< How often long edges swing from one side to the other.
};

double damage_between(const Clutter& plain, const Clutter& changed);
double damage_of(const Fold& fold, const Graph& graph);

inline constexpr double damage_of_pressing = 0.03;
inline constexpr double damage_of_narrowing = 0.08;
/// If every node is in a stack.
inline constexpr double damage_of_stacking = 0.08;
inline constexpr double damage_of_packing = 0.02;
/// Of packing parts out of their written order.
inline constexpr double damage_of_shuffling = 0.08;

}  // namespace lamina::detail
