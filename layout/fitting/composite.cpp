#include "layout/fitting/composite.hpp"

#include <algorithm>

#include "layout/fitting/connected.hpp"
#include "layout/fitting/packing.hpp"
#include "layout/fitting/parts.hpp"
#include "layout/model/labels.hpp"
#include "layout/pipeline.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Bounds the recursion through clusters, and the searches inside searches that it brings.
constexpr int deepest_enclosure = 3;

/// A rank set that lines up more parts than this would keep any page from holding them.
constexpr int most_parts_in_a_row = 8;

std::unique_ptr<Fitter> fitter_at(int depth, const Graph& graph, const Options& options,
                                  const WorkLimits& limits, std::optional<Layout> plain);

/// A caller's own functions know the graph only as a whole.
bool may_take_apart(const Options& options) {
  return !options.custom_layering && !options.custom_ordering;
}

/// For parts that are laid out in parallel.
Options options_of_parts(Options options, int parts) {
  if (parts > 8) options.threads = 1;
  if (options.on_phase) options.on_phase(Phase::ordering);
  options.on_phase = nullptr;  // It is promised the caller's thread.
  return options;
}

Size transposed(Size size) { return {size.height, size.width}; }

/// In columns, if it is the frame's width that is unbounded.
Packing pack_into(Size room, std::vector<Size> sizes, double gap, bool in_order) {
  const auto pack = in_order ? pack_on_shelves : pack_tightly;
  if (std::isfinite(room.width)) return pack(sizes, gap, room.width);
  for (Size& size : sizes) size = transposed(size);
  Packing packing = pack(sizes, gap, room.height);
  for (Point& corner : packing.corners) corner = {corner.y, corner.x};
  packing.size = transposed(packing.size);
  return packing;
}

class PackingFitter final : public Fitter {
 public:
  PackingFitter(int depth, const Graph& graph, std::vector<GraphPart> parts, const Options& options,
                const WorkLimits& limits)
      : graph_(graph),
        parts_(std::move(parts)),
        options_(options_of_parts(options, count(parts_))),
        threads_(options.threads),
        fitters_(parts_.size()) {
    run_in_parallel(count(parts_), threads_, [&](int index) {
      fitters_[index] = fitter_at(depth, parts_[index].graph, options_, limits, std::nullopt);
    });
  }

  /// Tries ever larger frames of the same shape, until some past the first that holds the parts.
  Candidate best_for(const Frame& frame) override {
    constexpr double step = 1.04;
    Candidate best{.damage = unbounded};
    double growth = std::max(1.0, 0.8 * growth_for(frame));
    for (int tries = 0, spare = 6; tries < 60 && spare > 0; ++tries) {
      const Frame trial = frame.grown(growth);
      const std::vector<Candidate> chosen = best_of_each(trial);
      double excess = 1;
      for (const Candidate& one : chosen)
        excess = std::max(excess, 1 / scale_into(trial.box, one.size));
      for (const bool in_order : {true, false}) {
        if (!in_order && count(parts_) > most_packed_tightly) continue;
        Candidate next = packed(chosen, trial.box, in_order);
        if (next.worth(frame) > best.worth(frame)) best = std::move(next);
      }
      if (frame.holds(best.size) || frame.is_endless()) break;
      if (trial.holds(best.size)) --spare;
      growth *= std::max(step, std::sqrt(excess));
    }
    return best;
  }

  /// Each part is asked to fit the frame that all of them together are likely to need.
  bool refine(const Frame& frame) override {
    const Frame likely = frame.grown(std::max(1.0, 1.1 * growth_for(frame)));
    std::vector<char> refined(parts_.size());
    run_in_parallel(count(parts_), threads_,
                    [&](int index) { refined[index] = fitters_[index]->refine(likely) ? 1 : 0; });
    return std::ranges::count(refined, 1) > 0;
  }

 private:
  static constexpr int most_packed_tightly = 2000;

  /// To be seen as parts, most need more between them than their nodes have.
  double gap() const {
    const bool mostly_loose = 2 * count(parts_) > graph_.node_count();
    return options_.pack.value_or((mostly_loose ? 1 : 2) * options_.node_gap);
  }

  std::vector<Candidate> best_of_each(const Frame& frame) {
    std::vector<Candidate> chosen;
    chosen.reserve(fitters_.size());
    for (const auto& fitter : fitters_) chosen.push_back(fitter->best_for(frame));
    return chosen;
  }

  /// By how much the frame must grow to have the area of the parts.
  double growth_for(const Frame& frame) {
    double growth = 1e9;
    for (int round = 0; round < 2; ++round) {
      double area = 0;
      for (const Candidate& one : best_of_each(frame.grown(growth))) {
        area += (one.size.width + gap()) * (one.size.height + gap());
      }
      growth = std::max(1.0, std::sqrt(area / area_of(frame.box)));
    }
    return growth;
  }

  Candidate packed(const std::vector<Candidate>& chosen, Size room, bool in_order) const {
    std::vector<Size> sizes;
    double damage = in_order ? damage_of_packing : damage_of_shuffling;
    for (int index = 0; index < count(chosen); ++index) {
      sizes.push_back(chosen[index].size);
      damage += chosen[index].damage * count(parts_[index].nodes) / graph_.node_count();
    }
    Packing packing = pack_into(room, std::move(sizes), gap(), in_order);
    return {packing.size, damage, [this, chosen, packing] {
              Layout whole = blank_layout(graph_);
              for (int index = 0; index < count(chosen); ++index) {
                paste(parts_[index], chosen[index].draw(), packing.corners[index], whole);
              }
              turn_back(graph_, Direction::down, whole);
              whole.figures.means.pack = true;
              return whole;
            }};
  }

  const Graph& graph_;
  std::vector<GraphPart> parts_;
  Options options_;
  int threads_;
  std::vector<std::unique_ptr<Fitter>> fitters_;
};

/// No edge meets the cluster's border, so its contents can be fitted by all means.
class EnclosureFitter final : public Fitter {
 public:
  EnclosureFitter(int depth, const Graph& graph, const Options& options, const WorkLimits& limits)
      : graph_(graph),
        cluster_(graph.cluster(0)),
        contents_(contents_of(graph)),
        inner_(fitter_at(depth + 1, contents_.graph, options, limits, std::nullopt)) {}

  Candidate best_for(const Frame& frame) override {
    const Candidate inner = inner_->best_for(frame.less(border()));
    return {outer_size(inner.size), inner.damage, [this, inner] { return enclosed(inner.draw()); }};
  }

  bool refine(const Frame& frame) override { return inner_->refine(frame.less(border())); }

 private:
  double heading() const { return cluster_.title ? cluster_.title->height + 2 * title_gap : 0; }
  Size border() const { return {2 * cluster_.margin, 2 * cluster_.margin + heading()}; }

  Size outer_size(Size inner) const {
    const double title = cluster_.title ? cluster_.title->width + 2 * title_to_border : 0;
    return {std::max(inner.width + border().width, title), inner.height + border().height};
  }

  Layout enclosed(Layout inner) const {
    Layout whole = blank_layout(graph_);
    const auto [width, height] = whole.size = outer_size(inner.size);
    const Point corner{(width - inner.size.width) / 2,
                       cluster_.margin + (cluster_.title_below ? 0 : heading())};
    paste(contents_, std::move(inner), corner, whole);
    whole.clusters[0].box = {0, 0, width, height};
    if (const std::optional<Size> title = cluster_.title) {
      const double play = width / 2 - title_to_border - title->width / 2;
      const Point centre{width / 2 + (static_cast<int>(cluster_.title_align) - 1) * play,
                         cluster_.title_below ? height - heading() / 2 : heading() / 2};
      whole.clusters[0].title = Box::around(centre, *title);
    }
    return whole;
  }

  const Graph& graph_;
  const Cluster& cluster_;
  GraphPart contents_;
  std::unique_ptr<Fitter> inner_;
};

std::unique_ptr<Fitter> fitter_at(int depth, const Graph& graph, const Options& options,
                                  const WorkLimits& limits, std::optional<Layout> plain) {
  if (may_take_apart(options) && graph.node_count() > 1 && options.means != Means{}) {
    if (options.means.pack || options.pack) {
      std::vector<GraphPart> parts = unconnected_parts(graph, most_parts_in_a_row);
      if (count(parts) > 1)
        return std::make_unique<PackingFitter>(depth, graph, std::move(parts), options, limits);
    }
    if (depth < deepest_enclosure && is_enclosed(graph))
      return std::make_unique<EnclosureFitter>(depth, graph, options, limits);
  }
  if (!plain) plain = run_pipeline(graph, options, limits);
  return std::make_unique<ConnectedFitter>(graph, options, limits, std::move(*plain));
}

Packing squarest_shelves(const std::vector<Size>& sizes, double gap) {
  const auto side = [](const Packing& one) { return std::max(one.size.width, one.size.height); };
  Packing best = pack_on_shelves(sizes, gap, 0);
  const double one_shelf = pack_on_shelves(sizes, gap, unbounded).size.width;
  constexpr double growth = 1.03;
  for (double width = std::max(1.0, best.size.width); width < one_shelf * growth;) {
    Packing next = pack_on_shelves(sizes, gap, width *= growth);
    if (side(next) < side(best)) best = std::move(next);
  }
  return best;
}

}  // namespace

std::unique_ptr<Fitter> fitter_for(const Graph& graph, const Options& options,
                                   const WorkLimits& limits, std::optional<Layout> plain) {
  return fitter_at(0, graph, options, limits, std::move(plain));
}

Layout lay_out_packed(const Graph& graph, const Options& options, const WorkLimits& limits) {
  const std::vector<GraphPart> parts = may_take_apart(options)
                                           ? unconnected_parts(graph, graph.node_count())
                                           : std::vector<GraphPart>();
  if (count(parts) < 2) return run_pipeline(graph, options, limits);
  const Options each = options_of_parts(options, count(parts));
  std::vector<Layout> drawn(parts.size());
  std::vector<Size> sizes(parts.size());
  run_in_parallel(count(parts), options.threads, [&](int index) {
    drawn[index] = run_pipeline(parts[index].graph, each, limits);
    sizes[index] = drawn[index].size;
  });
  const Packing packing = squarest_shelves(sizes, *options.pack);
  Layout whole = blank_layout(graph);
  whole.size = packing.size;
  for (int index = 0; index < count(parts); ++index) {
    paste(parts[index], std::move(drawn[index]), packing.corners[index], whole);
  }
  whole.figures.means.pack = true;
  return whole;
}

}  // namespace lamina::detail
