// Usage: versus_dot [--plot FILE.svg] [--patience SECONDS] [FILE_OR_FOLDER...]
//
// Runs lamina and dot on the same graphs: those given, or else seeded ones of growing size.
// Times are of whole processes that write SVG, and the best of three where they are short.
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>

#include "tests/bench/versus/graphs.hpp"
#include "tests/bench/versus/large.hpp"
#include "tests/bench/versus/plot.hpp"
#include "tests/bench/versus/process.hpp"
#include "tests/bench/versus/quality.hpp"
#include "tests/bench/versus/start_up.hpp"

namespace lamina::bench {
namespace {

namespace fs = std::filesystem;

class GeometricMean {
 public:
  double add(double ratio) {
    logarithms_ += std::log(ratio);
    ++count_;
    return ratio;
  }
  double value() const { return std::exp(logarithms_ / std::max(1, count_)); }

 private:
  double logarithms_ = 0;
  int count_ = 0;
};

class Benchmark {
 public:
  explicit Benchmark(int patience) : patience_(patience) {
    fs::create_directories(scratch_);
    std::printf("%-26s %7s | %8s %6s |", "", "nodes", "lamina s", "MB");
    for (const char* phase : phase_names) std::printf(" %9s", phase);
    std::printf(" | %7s %6s | %7s %9s %5s %6s\n", "dot s", "MB", "speedup", "crossings", "area",
                "length");
  }
  Benchmark(const Benchmark&) = delete;
  ~Benchmark() { fs::remove_all(scratch_); }

  /// Prints a row, and adds the times to the panel.
  void measure(const std::string& name, const std::string& file, bool with_dot, Panel& panel) {
    std::printf("%-26.26s", name.c_str());
    const std::optional<Run> ours = time(LAMINA_PROGRAM, file);
    if (!ours || !draw(LAMINA_PROGRAM, "stats", file)) {
      std::printf(" lamina failed, or ran out of time\n");
      return;
    }
    const Stats stats = stats_of(output_);
    panel.lamina.push_back({1.0 * stats.nodes, ours->seconds});
    std::printf(" %7d | %8.3f %6.0f |", stats.nodes, ours->seconds, ours->megabytes);
    for (const double seconds : stats.seconds) std::printf(" %9.3f", seconds);

    if (const std::optional<Run> theirs = with_dot ? time("dot", file) : std::nullopt) {
      panel.dot.push_back({1.0 * stats.nodes, theirs->seconds});
      std::printf(" | %7.3f %6.0f | %7.1f", theirs->seconds, theirs->megabytes,
                  speedup_.add(theirs->seconds / ours->seconds));
      compare(file);
    } else {
      std::printf(" | %s", with_dot ? "failed, or ran out of time" : "not tried");
    }
    std::printf("\n");
    std::fflush(stdout);
  }

  Panel measure(const Family& family) {
    Panel panel{std::string(family.name)};
    const std::string file = scratch_ / "graph.gv";
    for (const int nodes : {10, 100, 1'000, 10'000, 100'000}) {
      std::ofstream(file) << family.generate(nodes);
      measure(panel.title, file, panel.dot.size() == panel.lamina.size(), panel);
    }
    return panel;
  }

  void summarise() const {
    std::printf(
        "\nGeometric means over the graphs that both drew: speedup %.2f; lamina over dot: "
        "crossings %.2f, area %.2f, length %.2f\n",
        speedup_.value(), crossings_.value(), area_.value(), length_.value());
  }

 private:
  /// The two programs resolve the default font differently, so both are given one.
  std::optional<Run> draw(const char* program, const std::string& format,
                          const std::string& file) const {
    return run({program, "-Gfontname=Liberation Serif", "-Nfontname=Liberation Serif",
                "-Efontname=Liberation Serif", "-T" + format, file},
               output_, patience_);
  }

  std::optional<Run> time(const char* program, const std::string& file) const {
    std::optional<Run> best = draw(program, "svg", file);
    for (int again = 0; again < 2 && best && best->seconds < 1; ++again) {
      const std::optional<Run> next = draw(program, "svg", file);
      if (next && next->seconds < best->seconds) best = next;
    }
    return best;
  }

  void compare(const std::string& file) {
    const auto quality = [&](const char* program) -> std::optional<Quality> {
      if (!draw(program, "json", file)) return std::nullopt;
      std::ifstream json(output_);
      return quality_of(json);
    };
    const std::optional<Quality> ours = quality(LAMINA_PROGRAM);
    const std::optional<Quality> theirs = quality("dot");
    if (!ours || !theirs) return;
    const auto ratio = [&](double Quality::*figure) {
      return ((*ours).*figure + 1) / ((*theirs).*figure + 1);
    };
    if (ours->crossings + theirs->crossings > 0) crossings_.add(ratio(&Quality::crossings));
    std::printf(" %9.2f %5.2f %6.2f", ratio(&Quality::crossings), area_.add(ratio(&Quality::area)),
                length_.add(ratio(&Quality::length)));
  }

  int patience_;
  fs::path scratch_ = fs::temp_directory_path() / ("lamina-bench-" + std::to_string(getpid()));
  std::string output_ = scratch_ / "output";
  GeometricMean speedup_;
  GeometricMean crossings_;
  GeometricMean area_;
  GeometricMean length_;
};

void add_files(const fs::path& place, std::vector<fs::path>& files) {
  if (!fs::is_directory(place)) return files.push_back(place);
  for (const fs::path& path : fs::recursive_directory_iterator(place)) {
    if (path.extension() == ".gv" || path.extension() == ".dot") files.push_back(path);
  }
  std::ranges::sort(files);
}

}  // namespace
}  // namespace lamina::bench

int main(int argc, char** argv) {
  using namespace lamina::bench;
  const fs::path scratch = fs::temp_directory_path() / ("lamina-runs-" + std::to_string(getpid()));
  std::string plot_file;
  std::string other_build;
  int patience = 20;
  std::vector<fs::path> files;
  for (int index = 1; index < argc; ++index) {
    const std::string_view word = argv[index];
    if (word == "--plot" && index + 1 < argc) {
      plot_file = argv[++index];
    } else if (word == "--patience" && index + 1 < argc) {
      patience = std::atoi(argv[++index]);
    } else if (word == "--start-up") {
      measure_start_up(scratch);
      return 0;
    } else if (word == "--growth" && index + 1 < argc) {
      measure_growth(std::max(10, std::atoi(argv[++index])), scratch);
      return 0;
    } else if (word == "--against" && index + 1 < argc) {
      other_build = argv[++index];
    } else if (fs::exists(word)) {
      add_files(word, files);
    } else {
      std::fprintf(stderr,
                   "%s: no such file or option\nusage: scripts/bench [--plot FILE.svg] [--patience "
                   "SECONDS] [FILE_OR_FOLDER...]\n",
                   argv[index]);
      return 2;
    }
  }

  if (!other_build.empty()) {
    compare_builds(other_build, files, scratch);
    return 0;
  }
  Benchmark benchmark(patience);
  std::vector<Panel> panels;
  if (files.empty()) {
    for (const Family& family : families) panels.push_back(benchmark.measure(family));
  } else {
    Panel& panel = panels.emplace_back(Panel{"given files"});
    for (const fs::path& file : files) benchmark.measure(file.filename(), file, true, panel);
    for (auto* samples : {&panel.lamina, &panel.dot})
      std::ranges::sort(*samples, {}, &lamina::Point::x);
  }
  benchmark.summarise();
  if (!plot_file.empty()) std::ofstream(plot_file) << plot(panels);
}
