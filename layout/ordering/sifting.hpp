// Sifting (Matuszewski, Schönfeld and Molitor 1999): each vertex in turn is tried at every place
// within reach in its layer, and left at the best. A round costs O(E × reach).
#pragma once

#include <vector>

#include "layout/ordering/detours.hpp"
#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// One round over all layers. Among equally good places it picks at random, so that repeated
/// rounds wander across plateaus. With `detours`, dummies pay for those too. Returns the fall in
/// cost.
Cost sift(ProperGraph& graph, int reach, Random& random, Budget& budget,
          const Detours* detours = nullptr);

/// One round that, among equally good places, picks the one most in the order of `keys`, which is
/// by vertex. Returns whether anything moved.
bool sift_towards(ProperGraph& graph, const std::vector<double>& keys, int reach, Budget& budget,
                  const Detours* detours = nullptr);

/// Where links run side by side, moves their crossings to the end of that stretch, at which they
/// part anyway. It adds no crossing.
void comb(ProperGraph& graph);

}  // namespace lamina::detail
