// Finds the number of a word that a graph has used before. The table is flat, since a large file
// looks up a million names, and the nodes of a std::unordered_map would each miss the cache.
#pragma once

#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

#include "engine/dot/document.hpp"

namespace lamina::engine::dot {

class WordIndex {
 public:
  /// The word's place in `words`, to which it is added if new.
  std::size_t number_of(std::string_view text, bool html, std::deque<Word>& words);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number_after = 0;  ///< 0 in a free slot.
  };

  void grow();

  std::vector<Slot> slots_ = std::vector<Slot>(64);  ///< A power of two, at most half of them used.
  std::size_t used_ = 0;
};

}  // namespace lamina::engine::dot
