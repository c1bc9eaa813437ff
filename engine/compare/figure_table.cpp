// A comparison as plain text, in aligned columns.
#include <algorithm>

#include "engine/compare/writers.hpp"

namespace lamina::engine {
namespace {

using Cells = std::vector<std::string>;

std::size_t characters_in(std::string_view utf8) {
  return std::ranges::count_if(utf8, [](char byte) { return (byte & 0xc0) != 0x80; });
}

/// The first column is set to the left and the others to the right. Rows may be short.
std::string in_columns(const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const Cells& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], characters_in(row[column]));
    }
  }
  std::string text;
  for (const Cells& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string padding(widths[column] - characters_in(row[column]), ' ');
      text += column == 0 ? row[column] + padding : ' ' + padding + row[column];
    }
    text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
  }
  return text;
}

std::string marked_name(const Variant& variant) {
  return full_name(variant) + (variant.guaranteed ? " ✓" : "");
}

std::string figure_rows(const std::vector<Panel>& panels) {
  const auto scores = score_table(panels);
  std::vector<Cells> rows{{"Layering"}};
  for (const Score& score : scores.front()) rows[0].push_back(std::string(score.heading) + ' ');
  for (std::size_t index = 0; index < panels.size(); ++index) {
    const std::vector<Variant>& variants = panels[index].variants;
    Cells& row = rows.emplace_back(Cells{marked_name(variants.front())});
    for (const Score& score : scores[index]) {
      row.push_back(score.text + (score.aside.empty() ? "" : " (" + score.aside + ')') +
                    (score.best ? '*' : ' '));
    }
    for (std::size_t twin = 1; twin < variants.size(); ++twin) {
      rows.push_back({"  = " + marked_name(variants[twin])});
    }
  }
  return in_columns(rows) +
         "\n* best in its column   = the same layering   ≥ lower bound   ✓ its guarantee holds\n";
}

}  // namespace

Output write_figure_table(const Comparison& comparison) {
  std::string text = comparison.panels().empty() ? "" : figure_rows(comparison.panels());
  for (const std::string& excuse : excuses(comparison)) text += "Left out: " + excuse + ".\n";
  return {text};
}

}  // namespace lamina::engine
