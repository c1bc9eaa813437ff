#include "render/text/bidi.hpp"

#include <pango/pango.h>

#include <algorithm>
#include <cstdint>

#include "render/system/import.hpp"
#include "render/text/unicode.hpp"

namespace lamina::render {
namespace {

namespace bidi {
LAMINA_IMPORT(pango, g, free);
LAMINA_IMPORT(pango, pango, log2vis_get_embedding_levels);
}  // namespace bidi

struct LevelRun {
  DirectedRun run{};
  int level = 0;  ///< Odd for right to left.
};

/// In reading order. The spans are printable.
std::vector<LevelRun> level_runs(const std::vector<std::string>& spans) {
  std::string line;
  for (const std::string& span : spans) line += span;
  PangoDirection direction = PANGO_DIRECTION_WEAK_LTR;
  const Owned<std::uint8_t, bidi::free> levels(
      bidi::log2vis_get_embedding_levels(line.data(), static_cast<int>(line.size()), &direction));

  std::vector<LevelRun> runs;
  const std::uint8_t* level = levels.get();
  for (std::size_t span = 0; span < spans.size(); ++span) {
    for (std::string_view rest = spans[span]; !rest.empty(); ++level) {
      if (runs.empty() || runs.back().run.span != span || runs.back().level != *level) {
        runs.push_back({{span}, *level});
      }
      append_character(runs.back().run.text, take_character(rest));
    }
  }
  return runs;
}

/// Rule L2: from the highest level down to 1, reverse every stretch at that level or higher.
void reorder(std::vector<LevelRun>& runs) {
  for (int level = std::ranges::max_element(runs, {}, &LevelRun::level)->level; level > 0;
       --level) {
    const auto inside = [&](const LevelRun& run) { return run.level >= level; };
    for (auto end = runs.begin(); end != runs.end();) {
      const auto start = std::find_if(end, runs.end(), inside);
      end = std::find_if_not(start, runs.end(), inside);
      std::reverse(start, end);
    }
  }
}

}  // namespace

std::vector<DirectedRun> visual_order(std::span<const std::string_view> spans) {
  if (spans.size() < 2 || std::ranges::none_of(spans, has_right_to_left)) return {};
  std::vector<std::string> texts(spans.size());
  std::ranges::transform(spans, texts.begin(), printable);
  std::vector<LevelRun> runs;
  try {
    runs = level_runs(texts);
  } catch (const MissingLibrary&) {
    return {};  // A caller who measures text and wants only the layout need not have Pango.
  }
  reorder(runs);

  std::vector<DirectedRun> ordered;
  for (auto& [run, level] : runs) {
    // Punctuation has no direction of its own.
    if (level % 2 == 1 && !has_right_to_left(run.text)) {
      append_character(run.text, right_to_left_mark);
    }
    ordered.push_back(std::move(run));
  }
  return ordered;
}

}  // namespace lamina::render
