#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <future>
#include <optional>
#include <stdexcept>
#include <thread>
#include <utility>

#include "engine/compare/writers.hpp"
#include "engine/options/fitting.hpp"
#include "engine/text.hpp"
#include "engine/warnings.hpp"

namespace lamina {
namespace {

std::vector<Variant> combinations(const ComparisonOptions& wanted) {
  std::vector<Variant> variants;
  for (const int width : wanted.widths) {
    for (const std::string& layering : wanted.layerings) {
      for (const std::string& ordering : wanted.orderings) {
        variants.push_back({layering, ordering, width});
      }
    }
  }
  if (wanted.means.empty()) return variants;
  std::vector<Variant> by_means;
  for (Variant variant : variants) {
    for (const Means means : wanted.means) {
      variant.means = means;
      by_means.push_back(variant);
    }
  }
  return by_means;
}

std::vector<Means> each_means_alone(Means all) {
  return {{}, {.pack = true}, {.stack = true}, {.narrow = true}, {.fold = true}, all};
}

template <class Value>
void settle_list(std::vector<Value>& list, const std::vector<Value>& if_empty) {
  std::vector<Value> distinct;
  for (const Value& value : list.empty() ? if_empty : list) {
    if (std::ranges::count(distinct, value) == 0) distinct.push_back(value);
  }
  list = std::move(distinct);
}

/// A flag is needed wherever the variant departs from the graph's own attributes.
std::string command_for(const Variant& variant, const Options& own, std::string command) {
  command += " --layering " + variant.layering;
  if (variant.ordering != own.ordering) command += " --ordering " + variant.ordering;
  if (variant.width != own.width) command += " --width " + std::to_string(variant.width);
  if (variant.means) command += " --means " + engine::text_of(*variant.means);
  return command;
}

/// A panel for each combination, in order.
std::vector<Panel> draw_each(const Diagram& diagram, const Options& options,
                             const ComparisonOptions& wanted) {
  std::vector<Variant> variants = combinations(wanted);
  const int count = static_cast<int>(variants.size());
  const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  const int threads = options.threads > 0 ? options.threads : cores;

  std::vector<std::optional<Drawing>> drawings(count);
  std::atomic<int> next = 0;
  const auto work = [&] {
    for (int index = next++; index < count; index = next++) {
      Options own = options;
      own.layering = variants[index].layering;
      own.ordering = variants[index].ordering;
      own.width = variants[index].width;
      own.means = variants[index].means.value_or(options.means);
      own.threads = std::max(1, threads / count);
      drawings[index].emplace(diagram, own);
    }
  };
  std::vector<std::future<void>> workers;
  for (int started = 1; started < std::min(threads, count); ++started) {
    workers.push_back(std::async(work));
  }
  work();
  for (std::future<void>& worker : workers) worker.get();

  std::vector<Panel> panels;
  for (int index = 0; index < count; ++index) {
    Variant& variant = variants[index];
    const Figures& figures = drawings[index]->layout().figures;
    variant.width_bound = figures.width_bound;
    variant.guaranteed = !figures.objectives.empty() &&
                         std::ranges::all_of(figures.objectives, &Objective::guaranteed);
    panels.push_back(
        {{variant}, *drawings[index], command_for(variant, diagram.options(), wanted.command)});
  }
  return panels;
}

/// A layering that does not apply still draws something, and says so in a warning.
std::optional<std::string> objection_to(const Panel& panel) {
  const Variant& variant = panel.variants.front();
  if (variant.width > 0 && variant.width_bound == 0) return "cannot honour a width bound";
  const std::string subject = "the layering " + variant.layering + ' ';
  for (const std::string& warning : panel.drawing.layout().warnings) {
    if (warning.starts_with(subject) && warning.ends_with("is used instead")) {
      return warning.substr(subject.size(), warning.find(';') - subject.size());
    }
  }
  return std::nullopt;
}

bool look_alike(const Panel& a, const Panel& b) {
  const auto same = [&](auto member) {
    return std::ranges::equal(a.drawing.layout().nodes, b.drawing.layout().nodes, {}, member,
                              member);
  };
  const Variant& one = a.variants.front();
  const Variant& other = b.variants.front();
  const bool same_way = one.ordering == other.ordering && one.means == other.means;
  return same(&PlacedNode::layer) && (same_way || same(&PlacedNode::centre));
}

/// In even ratios, since the cost changes fastest among small bounds. A large graph is spared the
/// very smallest, under which it is nearly all dummies.
std::vector<int> bounds_up_to(int widest, int nodes) {
  constexpr int most = 8;
  const int least = std::max(1, std::min(widest / 2, static_cast<int>(std::sqrt(nodes) / 4)));
  std::vector<int> bounds{least};
  while (bounds.back() < widest) {
    const double last = bounds.back();
    const double ratio = std::pow(widest / last, 1.0 / static_cast<double>(most - bounds.size()));
    bounds.push_back(std::max(bounds.back() + 1, static_cast<int>(std::lround(last * ratio))));
  }
  return bounds;
}

template <render::Format format>
Output sheet_as(const Comparison& comparison) {
  return engine::write_sheet(comparison, format);
}

struct ComparisonFormat {
  Format format;
  Output (*write)(const Comparison&) = nullptr;
};

constexpr std::array comparison_formats{
    ComparisonFormat{{"txt", "the table of figures"}, engine::write_figure_table},
    ComparisonFormat{{"html", "an interactive page in one file"}, engine::write_comparison_page},
    ComparisonFormat{{"svg", "a sheet of panels"}, sheet_as<render::Format::svg>},
    ComparisonFormat{{"png", "the sheet as a bitmap"}, sheet_as<render::Format::png>},
    ComparisonFormat{{"pdf", "the sheet on one page"}, sheet_as<render::Format::pdf>},
};

}  // namespace

Comparison::Comparison(Diagram diagram, Options options, ComparisonOptions wanted)
    : diagram_(std::move(diagram)), options_(std::move(options)), wanted_(std::move(wanted)) {
  options_.on_phase = nullptr;
  options_.custom_layering = nullptr;
  options_.custom_ordering = nullptr;
  std::vector<std::string> all;
  for (const Strategy& strategy : strategies(Phase::layering)) all.emplace_back(strategy.name);
  const bool chose_nothing =
      wanted_.layerings.empty() && wanted_.orderings.empty() && wanted_.widths.empty();
  if (options_.fit && chose_nothing) settle_list(wanted_.means, each_means_alone(options_.means));
  settle_list(wanted_.layerings, wanted_.means.empty() ? all : std::vector{options_.layering});
  settle_list(wanted_.orderings, {options_.ordering});
  settle_list(wanted_.widths, {options_.width});
  if (wanted_.title.empty()) wanted_.title = diagram_.name();

  for (Panel& drawn : draw_each(diagram_, options_, wanted_)) {
    const auto twin =
        std::ranges::find_if(panels_, [&](const Panel& panel) { return look_alike(panel, drawn); });
    if (auto reason = objection_to(drawn)) {
      omissions_.push_back({drawn.variants.front(), std::move(*reason)});
    } else if (twin != panels_.end()) {
      twin->variants.push_back(drawn.variants.front());
    } else {
      panels_.push_back(std::move(drawn));
    }
  }
}

std::vector<std::string> Comparison::warnings() const {
  engine::Warnings all;
  for (const Panel& panel : panels_) {
    for (const std::string& warning : panel.drawing.layout().warnings) {
      const bool common = std::ranges::all_of(panels_, [&](const Panel& other) {
        return std::ranges::count(other.drawing.layout().warnings, warning) > 0;
      });
      all.add(common ? warning : engine::full_name(panel.variants.front()) + ": " + warning);
    }
  }
  return all.take();
}

std::vector<Panel> Comparison::narrowing() const {
  Options unbounded = options_;
  unbounded.layering = "auto";
  unbounded.width = 0;
  unbounded.effort = Effort::fast;
  const int widest = Drawing(diagram_, unbounded).layout().figures.widest_layer;

  ComparisonOptions sweep = wanted_;
  sweep.layerings.resize(1);
  sweep.orderings.resize(1);
  if (!sweep.means.empty()) sweep.means.resize(1);
  sweep.widths = bounds_up_to(widest, diagram_.graph().node_count());
  std::vector<Panel> panels = draw_each(diagram_, options_, sweep);
  if (!objection_to(panels.front())) return panels;
  sweep.layerings = {"auto"};
  return draw_each(diagram_, options_, sweep);
}

Output Comparison::write(std::string_view format) const {
  for (const ComparisonFormat& row : comparison_formats) {
    if (row.format.name != format) continue;
    if (panels_.empty() && format != "txt") {
      throw std::runtime_error("there is nothing to draw: " + engine::excuses(*this).front());
    }
    return row.write(*this);
  }
  throw std::invalid_argument("a comparison has no format " + engine::in_quotes(format));
}

std::vector<Format> Comparison::formats() {
  std::vector<Format> all(comparison_formats.size());
  std::ranges::transform(comparison_formats, all.begin(), &ComparisonFormat::format);
  return all;
}

}  // namespace lamina
