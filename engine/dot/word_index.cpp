#include "engine/dot/word_index.hpp"

#include <functional>
#include <string>
#include <utility>

namespace lamina::engine::dot {

std::size_t WordIndex::number_of(std::string_view text, bool html, std::deque<Word>& words) {
  if (2 * used_ >= slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
  for (std::size_t place = hash;; ++place) {
    Slot& slot = slots_[place & (slots_.size() - 1)];
    if (slot.number_after == 0) {
      words.push_back({std::string(text), html});
      slot = {hash, static_cast<std::uint32_t>(words.size())};
      ++used_;
    }
    const std::size_t number = slot.number_after - 1;
    if (slot.hash == hash && words[number].html == html && words[number].text == text)
      return number;
  }
}

void WordIndex::grow() {
  for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
    if (slot.number_after == 0) continue;
    std::size_t place = slot.hash;
    while (slots_[place & (slots_.size() - 1)].number_after != 0) ++place;
    slots_[place & (slots_.size() - 1)] = slot;
  }
}

}  // namespace lamina::engine::dot
