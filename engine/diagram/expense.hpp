// What a Document will cost once it is interpreted. Its words are shared, so a short file can give
// a million nodes a long label each, and `\N` can repeat a long name any number of times.
#pragma once

#include "engine/allowance.hpp"
#include "engine/dot/document.hpp"

namespace lamina::engine {

/// Spends the document's nodes, edges, text and the marks of its labels and colours, or refuses.
/// It errs on the high side, and takes no memory.
void spend_on(const dot::Document& document, Allowance& allowance);

}  // namespace lamina::engine
