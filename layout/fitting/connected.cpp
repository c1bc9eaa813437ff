#include "layout/fitting/connected.hpp"

#include <stdexcept>

#include "layout/fitting/folding.hpp"
#include "layout/fitting/loads.hpp"
#include "layout/layering/layering.hpp"
#include "layout/layering/narrow.hpp"
#include "layout/model/statistics.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/pipeline.hpp"

namespace lamina::detail {
namespace {

bool takes_a_bound(const Options& options) {
  return !options.custom_layering &&
         find_strategy(Phase::layering, layering_strategies(), options.layering).bound !=
             Bound::ignored;
}

/// Stacks would break a layering or an order that the caller chose.
bool may_stack(const Options& options) {
  return options.means.stack && options.layering == "auto" && options.ordering == "auto" &&
         options.width == 0 && !options.custom_layering && !options.custom_ordering;
}

}  // namespace

ConnectedFitter::ConnectedFitter(const Graph& graph, const Options& options,
                                 const WorkLimits& limits, Layout plain)
    : graph_(graph), options_(options), limits_(limits) {
  variants_.push_back({std::move(plain)});
}

const Graph& ConnectedFitter::upright_graph() {
  if (!upright_) upright_.emplace(graph_, options_.direction);
  return upright_->graph();
}

const std::vector<Fold>& ConnectedFitter::folds_of(Variant& variant) {
  if (!variant.folds) {
    Layout upright = variant.layout;
    turn_upright(options_.direction, upright);
    variant.folds = possible_folds(upright_graph(), upright);
  }
  return *variant.folds;
}

Layout ConnectedFitter::drawn(const Variant& variant, const Fold* fold) {
  Layout layout = variant.layout;
  for (const Variant& other : variants_) {
    if (&other != &variant) add_times(other.layout.figures, layout.figures);
  }
  if (!fold) return layout;
  turn_upright(options_.direction, layout);
  apply_fold(upright_graph(), *fold, options_.routing, layout);
  turn_back(graph_, options_.direction, layout);
  layout.figures.means.fold = true;
  measure_edges(graph_, options_.threads, layout);
  return layout;
}

Candidate ConnectedFitter::best_for(const Frame& frame) {
  const Direction direction = options_.direction;
  const Size room = turned(frame.box, direction);
  Candidate best{.damage = unbounded};
  const auto offer = [&](Size size, double damage, const Variant& variant, const Fold* fold) {
    if (frame.merit(size) - damage <= best.worth(frame)) return;
    best = {size, damage, [this, &variant, fold] { return drawn(variant, fold); }};
  };
  for (Variant& variant : variants_) {
    offer(variant.layout.size, variant.damage, variant, nullptr);
    const Size size = turned(variant.layout.size, direction);
    const bool too_long = size.height / room.height > std::max(1.0, size.width / room.width);
    if (!too_long || !options_.means.fold) continue;
    for (const Fold& fold : folds_of(variant)) {
      offer(turned(fold.size, direction), variant.damage + damage_of(fold, graph_), variant, &fold);
    }
  }
  return best;
}

bool ConnectedFitter::refine(const Frame& frame) {
  if (limits_.interrupted() || graph_.node_count() < 2 || frame.holds(best_for(frame).size))
    return false;
  const Size room = turned(frame.box, options_.direction);
  const Size plain = turned(variants_.front().layout.size, options_.direction);
  const bool too_broad = plain.width / room.width > plain.height / room.height ||
                         scale_into(frame.most, variants_.front().layout.size) < 1;
  try {
    if (too_broad) return stack(frame) || press_to(frame) || narrow(frame);
    // The columns of a long drawing are narrower if it wanders less.
    return options_.means.fold && !folds_of(variants_.front()).empty() && press(0);
  } catch (const std::length_error&) {
    return false;  // Past the limit on dummies, which the earlier drawings kept.
  }
}

double ConnectedFitter::breadth_of(const Layout& layout) const {
  return turned(layout.size, options_.direction).width;
}

/// The breadth at which a drawing of this area would have the frame's shape.
double ConnectedFitter::breadth_for(Size size, const Frame& frame) const {
  const double growth = std::sqrt(area_of(size) / area_of(frame.box));
  return turned(frame.grown(std::max(1.0, growth)).box, options_.direction).width;
}

/// Of the plain drawing's layers.
double ConnectedFitter::least_breadth() {
  return loads_of(upright_graph(), variants_.front().layout, options_).fullest();
}

/// Whether the last run made the drawing hardly narrower.
bool ConnectedFitter::has_stalled() const {
  return variants_.size() > 1 &&
         breadth_of(variants_.back().layout) > 0.95 * breadth_of(variants_.end()[-2].layout);
}

bool ConnectedFitter::stack(const Frame& frame) {
  if (fans_ || !may_stack(options_)) return false;
  fans_.emplace(upright_graph(), options_);
  const Variant& plain = variants_.front();
  StackPlan plan = plan_stacks(upright_graph(), *fans_, plain.layout, options_, frame);
  if (plan.stacks.empty()) return false;
  Options pressed = options_;
  pressed.max_width =
      std::max(breadth_for(plan.size, frame), turned(plan.size, options_.direction).width);
  stacked_.emplace(graph_, upright_graph(), *fans_, options_, std::move(plan));
  add_variant(pressed, std::nullopt);
  const Variant& last = variants_.back();
  if (frame.merit(last.layout.size) < frame.merit(plain.layout.size)) stacked_.reset();
  return true;
}

/// Only if that goes most of the way, or nothing else can be done.
bool ConnectedFitter::press_to(const Frame& frame) {
  const double wanted = breadth_for(variants_.front().layout.size, frame);
  if (!takes_a_bound(options_)) return press(wanted, Press::fully);
  return !stacked_ && room_to_run * least_breadth() < 1.2 * wanted && press(wanted);
}

/// The same layers, with the nodes nearer together.
bool ConnectedFitter::press(double breadth, Press how) {
  if (std::exchange(pressed_, true) || !options_.means.narrow) return false;
  Options pressed = options_;
  pressed.max_width =
      how == Press::fully ? breadth : std::max(breadth, room_to_run * least_breadth());
  const Layout& plain = variants_.front().layout;
  if (*pressed.max_width >= breadth_of(plain)) return false;
  if (how == Press::gently && room_to_run * fullest_gap(upright_graph(), plain) > breadth_of(plain))
    return false;
  add_variant(pressed, std::nullopt);
  return true;
}

bool ConnectedFitter::narrow(const Frame& frame) {
  if (!options_.means.narrow || !takes_a_bound(options_) || fill_ == 0) return false;
  const Layout& last = variants_.back().layout;
  if (last.figures.widest_layer < 2 && !stacked_) return false;
  const double wanted = breadth_for(last.size, frame);
  // A near miss is worth another run only if it is all that keeps the drawing from fitting.
  const bool must_fit = wanted <= turned(frame.box, options_.direction).width ||
                        scale_into(frame.most, last.size) < 1;
  const double miss = breadth_of(last) / wanted;
  const bool overshot = narrowed_ && miss < 0.85 && !frame.is_endless();
  if (miss <= (must_fit ? 1 : 1.1) && !overshot) return false;
  if (narrowed_ && miss > 1 && !must_fit && has_stalled()) return false;
  // Labels and the alignment of clusters take more than can be foreseen.
  if (narrowed_ && breadth_of(last) > *narrowed_) fill_ = fill_ < 0.25 ? 0 : 0.75 * fill_;

  Options narrowed = options_;
  narrowed.max_width = narrowed_ = wanted;
  if (options_.layering == "auto") {
    add_variant(narrowed, fill_ * wanted);
    return true;
  }
  // Here the room to run comes from the edges of a fan, which draw close together.
  const double share = room_to_run * fill_ * wanted / least_breadth();
  const double nodes = share * variants_.front().layout.figures.widest_layer;
  narrowed.width = std::max(1, static_cast<int>(nodes));
  if (options_.width > 0) narrowed.width = std::min(narrowed.width, options_.width);
  add_variant(narrowed, std::nullopt);
  return true;
}

/// With a `capacity`, each layer is filled up to so many points, in place of the layering strategy.
void ConnectedFitter::add_variant(const Options& options, std::optional<double> capacity) {
  const Graph& graph = stacked_ ? stacked_->graph() : graph_;
  Strategies strategies = strategies_for(graph, options, limits_);
  if (capacity) {
    strategies.layering = [&](const Graph& upright, const RankGraph& ranks,
                              LayeringProblem& problem) {
      return narrow_layering(upright, ranks, problem, *capacity, options, limits_);
    };
    strategies.spacing = EdgeSpacing::close;
  }
  Layout layout = run_pipeline(graph, options, limits_, strategies);
  const bool relayered = capacity || options.width != options_.width;
  layout.figures.means.narrow = relayered || !stacked_;
  if (!clutter_) clutter_.emplace(graph_, variants_.front().layout);
  double damage = damage_between(*clutter_, {graph, layout}) +
                  (relayered ? damage_of_narrowing : damage_of_pressing);
  if (stacked_) {
    layout = stacked_->unpacked(std::move(layout));
    damage += damage_of_stacking * stacked_->share();
  }
  variants_.push_back({std::move(layout), damage});
}

}  // namespace lamina::detail
