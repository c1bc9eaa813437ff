// The order of an earlier drawing, with what is new put where it costs least. What was there gives
// way only next to something new, and only for a gain of several crossings.
#pragma once

#include "layout/ordering/search.hpp"

namespace lamina::detail {

/// A part without hints is searched as usual.
void search_from_hints(ProperGraph& graph, const Search& search);

}  // namespace lamina::detail
