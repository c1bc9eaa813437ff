// Sifting (Matuszewski, Schönfeld and Molitor 1999): each vertex in turn is tried at every place
// within reach in its layer, and left at the best. A round costs O(E × reach).
#pragma once

#include <vector>

#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// One round over all layers. Among equally good places it picks at random, so that repeated
/// rounds wander across plateaus. Returns the fall in crossing cost.
Cost sift(ProperGraph& graph, int reach, Random& random, Budget& budget);

/// One round that, among equally good places, picks the one most in the order of `keys`, which is
/// by vertex. Returns whether anything moved.
bool sift_towards(ProperGraph& graph, const std::vector<double>& keys, int reach, Budget& budget);

}  // namespace lamina::detail
