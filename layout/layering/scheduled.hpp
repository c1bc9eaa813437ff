// The layerings that are schedules: a layer is a time slot, and the width bound, which they all
// need, is the number of machines. Where every size and `min_length` is 1, the layering is exactly
// the algorithm's schedule. Elsewhere that schedule is the list from which layers are filled.
#pragma once

#include "lamina/options.hpp"
#include "layout/layering/problem.hpp"

namespace lamina::detail {

Layering coffman_graham_layering(const LayeringProblem& problem, const Limits& limits);
Layering coffman_graham_early_layering(const LayeringProblem& problem, const Limits& limits);

}  // namespace lamina::detail
