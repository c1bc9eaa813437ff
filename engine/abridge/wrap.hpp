// Breaking long lines of text.
#pragma once

#include <vector>

#include "engine/label/content.hpp"

namespace lamina::engine {

/// Each line in as few parts as fit Abridgement::wrap, and those of even length. It breaks between
/// words, and after a separator such as `/` or `::` in a word that is too long. What has no break
/// stays whole.
std::vector<PlainLine> wrapped(std::vector<PlainLine> lines, const LabelContext& context);

}  // namespace lamina::engine
