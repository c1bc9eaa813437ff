#include <algorithm>
#include <cmath>

#include "engine/compare/writers.hpp"
#include "engine/options/fitting.hpp"
#include "engine/picture/picture.hpp"

namespace lamina::engine {
namespace {

std::string rounded_text(double value) { return std::to_string(std::llround(value)); }

Score counted(std::string_view heading, std::string_view meaning, double value) {
  return {heading, meaning, std::round(value), rounded_text(value)};
}

std::string plural(int count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

}  // namespace

std::vector<Score> scores_of(const Drawing& drawing) {
  const Figures& figures = drawing.layout().figures;
  const Size size = picture_of(drawing).size();
  Score layers = counted("Layers", "In brackets: no layering within the width bound has fewer",
                         figures.layers);
  layers.aside = "≥" + rounded_text(figures.layers_lower_bound);
  return {
      layers,
      counted("Widest", "The most nodes in one layer", figures.widest_layer),
      counted("With dummies", "The widest layer, counting the edges that pass through it",
              figures.widest_layer_with_dummies),
      counted("Dummies", "One for each layer that an edge passes through",
              static_cast<double>(figures.dummies)),
      counted("Reversed", "Edges that point against the flow", figures.reversed_edges),
      counted("Crossings", "Between visible edges", static_cast<double>(figures.crossings)),
      {"Size", "Width and height in points, ranked by area",
       std::round(size.width) * std::round(size.height),
       rounded_text(size.width) + "×" + rounded_text(size.height)},
      counted("Edge length", "Of all visible edges, in points", figures.edge_length),
  };
}

std::vector<std::vector<Score>> score_table(const std::vector<Panel>& panels) {
  std::vector<std::vector<Score>> rows(panels.size());
  std::ranges::transform(panels, rows.begin(), scores_of, &Panel::drawing);
  for (std::size_t column = 0; !rows.empty() && column < rows.front().size(); ++column) {
    const auto value = [&](const std::vector<Score>& row) { return row[column].value; };
    const auto [least, most] = std::ranges::minmax_element(rows, {}, value);
    if (value(*least) == value(*most)) continue;
    for (std::vector<Score>& row : rows) row[column].best = value(row) == value(*least);
  }
  return rows;
}

std::string qualifier_of(const Variant& variant) {
  std::string text;
  if (variant.width_bound > 0) text = "width " + std::to_string(variant.width_bound);
  if (variant.ordering != "auto") {
    text.append(text.empty() ? "" : ", ").append(variant.ordering).append(" ordering");
  }
  if (variant.means)
    text.append(text.empty() ? "" : ", ").append("means ").append(text_of(*variant.means));
  return text;
}

std::string remarks_on(const Variant& variant) {
  std::string text = qualifier_of(variant);
  if (variant.guaranteed) text.append(text.empty() ? "" : ", ").append("guaranteed");
  return text;
}

std::string full_name(const Variant& variant) {
  const std::string qualifier = qualifier_of(variant);
  return qualifier.empty() ? variant.layering : variant.layering + " (" + qualifier + ')';
}

std::string census(const Graph& graph) {
  return plural(graph.node_count(), "node") + ", " + plural(graph.edge_count(), "edge");
}

std::vector<std::string> excuses(const Comparison& comparison) {
  std::vector<std::string> sentences;
  for (const Omission& omission : comparison.omissions()) {
    std::string sentence = omission.variant.layering + ' ' + omission.reason;
    if (std::ranges::count(sentences, sentence) == 0) sentences.push_back(std::move(sentence));
  }
  return sentences;
}

}  // namespace lamina::engine
