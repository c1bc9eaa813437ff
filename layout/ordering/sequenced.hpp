// The orderings that sort each layer by a sequence of all the nodes from layout/scheduling. Each
// reports the cost of that sequence.
#pragma once

#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

Arrangement sidney_ordering(const OrderingProblem& ordering, const WorkLimits& limits);
Arrangement storage_time_ordering(const OrderingProblem& ordering, const WorkLimits& limits);
Arrangement interval_ordering(const OrderingProblem& ordering, const WorkLimits& limits);

}  // namespace lamina::detail
