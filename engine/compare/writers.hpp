// The forms that a comparison is written in, and the words and figures that they share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/access.hpp"
#include "lamina/compare.hpp"
#include "render/output/write.hpp"

namespace lamina::engine {

Output write_figure_table(const Comparison& comparison);
Output write_comparison_page(const Comparison& comparison);
/// All panels at one scale, each under its caption.
Output write_sheet(const Comparison& comparison, render::Format format);

/// One figure of one drawing. Less is better.
struct Score {
  std::string_view heading{};
  std::string_view meaning{};
  double value = 0;
  std::string text{};
  std::string aside{};  ///< Shown in brackets.
  bool best = false;    ///< Never set where all drawings tie.
};

/// The same figures, in the same order, for every drawing.
std::vector<Score> scores_of(const Drawing& drawing);
/// A row for each panel, with the best of each column marked.
std::vector<std::vector<Score>> score_table(const std::vector<Panel>& panels);

/// What tells a variant from others of its layering, as "width 4, median ordering". May be empty.
std::string qualifier_of(const Variant& variant);
/// The qualifier, and whether the guarantee holds, as "width 4, guaranteed".
std::string remarks_on(const Variant& variant);
/// As "coffman-graham (width 4)".
std::string full_name(const Variant& variant);

/// As "16 nodes, 25 edges".
std::string census(const Graph& graph);
/// A sentence for each layering that was left out.
std::vector<std::string> excuses(const Comparison& comparison);

}  // namespace lamina::engine
