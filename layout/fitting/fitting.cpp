#include "layout/fitting/fitting.hpp"

#include <string>

#include "layout/fitting/composite.hpp"
#include "layout/pipeline.hpp"

namespace lamina::detail {
namespace {

Frame frame_of(const Options& options) {
  const Size most = turned({options.max_width.value_or(unbounded), unbounded}, options.direction);
  // A shape alone is a box that nothing fits, so that the scale always counts.
  const Size shape =
      options.aspect ? Size{std::sqrt(*options.aspect), 1 / std::sqrt(*options.aspect)} : most;
  return Frame{options.fit.value_or(shape), most}.grown(1);
}

/// False only if the nodes alone need more room.
bool might_fit(const Graph& graph, const Frame& frame) {
  double area = 0;
  for (NodeId node = 0; node < graph.node_count(); ++node) area += area_of(graph.node(node).size);
  return area <= area_of(frame.box) / 2;
}

Layout lay_out_plain(const Graph& graph, const Options& options, const WorkLimits& limits) {
  return options.pack ? lay_out_packed(graph, options, limits)
                      : run_pipeline(graph, options, limits);
}

Layout best_in(const Frame& frame, const Graph& graph, const Options& options,
               const WorkLimits& limits) {
  std::optional<Layout> plain;
  if (might_fit(graph, frame)) {
    plain = lay_out_plain(graph, options, limits);
    if (frame.holds(plain->size)) return std::move(*plain);
  }
  const std::unique_ptr<Fitter> fitter = fitter_for(graph, options, limits, plain);
  Candidate best = fitter->best_for(frame);
  // Few rounds bound the time. Only a width that must be met is given more.
  const int rounds = options.effort == Effort::best ? 6 : 3;
  for (int round = 0; round < rounds || scale_into(frame.most, best.size) < 1; ++round) {
    if (frame.holds(best.size) || !fitter->refine(frame)) break;
    best = fitter->best_for(frame);
  }
  if (plain && frame.merit(plain->size) >= best.worth(frame)) return std::move(*plain);
  return best.draw();
}

void report_shortfall(const Options& options, Layout& layout) {
  const double breadth = turned(layout.size, options.direction).width;
  if (options.max_width && breadth > *options.max_width) {
    layout.warnings.push_back("the maximum width cannot be met; the narrowest drawing found is " +
                              std::to_string(std::lround(std::ceil(breadth))) + " points across");
  }
  if (options.fit) layout.figures.scale = std::min(1.0, scale_into(*options.fit, layout.size));
  if (layout.figures.scale < 1) {
    const long percent = std::lround(std::floor(100 * layout.figures.scale));
    layout.warnings.push_back("the drawing does not fit; the best found would at a scale of " +
                              (percent > 0 ? std::to_string(percent) : "under 1") + "%");
  }
}

}  // namespace

Layout lay_out_fitted(const Graph& graph, const Options& options, const WorkLimits& limits) {
  if (!options.fit && !options.aspect && !options.max_width)
    return lay_out_plain(graph, options, limits);
  // To the pipeline, `max_width` is how far to press the nodes together: a choice of each run.
  Options unpressed = options;
  unpressed.max_width.reset();
  Layout layout = best_in(frame_of(options), graph, unpressed, limits);
  report_shortfall(options, layout);
  return layout;
}

}  // namespace lamina::detail
