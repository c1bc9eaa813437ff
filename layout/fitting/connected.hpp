// Fits a graph that is laid out as one: by stacking, narrowing and folding.
#pragma once

#include <deque>
#include <optional>

#include "layout/fitting/damage.hpp"
#include "layout/fitting/frame.hpp"
#include "layout/fitting/loads.hpp"
#include "layout/fitting/stacking.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

class ConnectedFitter final : public Fitter {
 public:
  /// `plain` is the pipeline's drawing of the graph. It refers to the other arguments.
  ConnectedFitter(const Graph& graph, const Options& options, const WorkLimits& limits,
                  Layout plain);

  Candidate best_for(const Frame& frame) override;
  bool refine(const Frame& frame) override;

 private:
  /// The result of one run of the pipeline.
  struct Variant {
    Layout layout;
    double damage = 0;
    std::optional<std::vector<Fold>> folds{};  ///< Found when first needed.
  };

  const Graph& upright_graph();
  const std::vector<Fold>& folds_of(Variant& variant);
  Layout drawn(const Variant& variant, const Fold* fold);

  double breadth_of(const Layout& layout) const;
  double breadth_for(Size size, const Frame& frame) const;
  double least_breadth();
  bool has_stalled() const;

  // Each makes a variant, or returns false if it has nothing to offer.
  enum class Press { gently, fully };
  bool stack(const Frame& frame);
  bool press_to(const Frame& frame);
  bool press(double breadth, Press how = Press::gently);
  bool narrow(const Frame& frame);
  void add_variant(const Options& options, std::optional<double> capacity);

  const Graph& graph_;
  const Options& options_;
  const WorkLimits& limits_;
  std::optional<UprightGraph> upright_;
  std::deque<Variant> variants_;    ///< The first is plain.
  std::optional<Clutter> clutter_;  ///< Of the plain drawing.
  std::optional<Fans> fans_;
  std::optional<StackedGraph> stacked_;  ///< What is narrowed, if stacking did well.
  bool pressed_ = false;
  std::optional<double> narrowed_;  ///< The breadth that the last narrowing aimed at.
  double fill_ = 1 / room_to_run;   ///< The share of that up to which layers are filled.
};

}  // namespace lamina::detail
