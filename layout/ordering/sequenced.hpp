// The orderings that sort each layer by a sequence of all the nodes from layout/scheduling. Each
// reports the cost of that sequence.
#pragma once

#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

LinearOrder sidney_ordering(const LayeringProblem& problem, const Limits& limits);
LinearOrder storage_time_ordering(const LayeringProblem& problem, const Limits& limits);
LinearOrder interval_ordering(const LayeringProblem& problem, const Limits& limits);

}  // namespace lamina::detail
