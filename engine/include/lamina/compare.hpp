// One graph under many layerings, side by side.
//
//   const lamina::Diagram diagram = lamina::read_dot(text).front();
//   const lamina::Comparison comparison(diagram, diagram.options(), {.widths = {3, 5}});
//   for (const lamina::Panel& panel : comparison.panels()) use(panel.drawing.layout().figures);
//   const std::string page = comparison.write("html").bytes;
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/engine.hpp"

#pragma GCC visibility push(default)
namespace lamina {

/// Every combination of the lists is drawn.
struct ComparisonOptions {
  std::vector<std::string> layerings{};  ///< If empty, all, unless means are compared.
  std::vector<std::string> orderings{};  ///< If empty, that of the layout's Options.
  std::vector<int> widths{};             ///< If empty, that of the layout's Options.
  std::string title{};                   ///< If empty, the graph's name.
  /// The shell command that draws the diagram. Each panel adds its own flags.
  std::string command = "lamina";
  /// If empty, those of the layout's Options. But if those have `fit`, and the other lists are
  /// empty too: no means, each alone, and all.
  std::vector<Means> means{};
};

struct Variant {
  std::string layering{};
  std::string ordering{};
  int width = 0;                 ///< As asked for; 0 for no bound.
  int width_bound = 0;           ///< In force: a layering that needs a bound chooses one.
  std::optional<Means> means{};  ///< Those allowed, if means are compared.
  bool guaranteed = false;       ///< Its layout has objectives, and each is Objective::guaranteed.
};

/// Variants share a panel if they put every node in the same layer and use the same ordering and
/// means, or put every node in the same place.
struct Panel {
  std::vector<Variant> variants;  ///< The drawing and the command are those of the first.
  Drawing drawing;
  std::string command;
};

/// A variant whose layering does not apply to the graph, or not at that width.
struct Omission {
  Variant variant{};
  std::string reason{};
};

class Comparison {
 public:
  /// Lays the variants out on `options.threads` threads; the result does not depend on their
  /// number. `time_limit` holds for each variant, and the options' functions are not called.
  /// Throws std::invalid_argument as lamina::layout does.
  Comparison(Diagram diagram, Options options, ComparisonOptions wanted = {});

  const std::string& title() const { return wanted_.title; }
  const std::vector<Panel>& panels() const { return panels_; }
  const std::vector<Omission>& omissions() const { return omissions_; }
  /// Those of the panels' layouts, each once. One that not all share begins with its panel's name.
  std::vector<std::string> warnings() const;

  /// What narrowing costs: the first layering, or "auto" if that takes no bound, under up to eight
  /// rising width bounds, a panel for each. They are laid out by this call.
  std::vector<Panel> narrowing() const;

  /// Throws std::invalid_argument for an unknown format, and std::runtime_error if no picture can
  /// be made, as when there is no panel.
  Output write(std::string_view format) const;

  static std::vector<Format> formats();

 private:
  Diagram diagram_;
  Options options_;
  ComparisonOptions wanted_;
  std::vector<Panel> panels_;
  std::vector<Omission> omissions_;
};

}  // namespace lamina
#pragma GCC visibility pop
