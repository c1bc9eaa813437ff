// Usage: quality_test [--record]
// Fails if drawings are worse than figures.txt says. With --record, rewrites that file instead.
#include <array>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <iomanip>
#include <sstream>
#include <stdexcept>

#include "tests/quality/drawings.hpp"

namespace {

using lamina::bench::Quality;
using lamina::test::Qualities;

constexpr const char* figures_path = LAMINA_ROOT "/tests/quality/figures.txt";

// Any change to a search moves single drawings by chance. The mean shows a small loss in many.
constexpr double margin_of_one = 1.10;
constexpr double margin_of_mean = 1.02;

struct Measure {
  const char* name;
  double Quality::*value;
  double offset;  ///< Added before a ratio is taken, so that 0 crossings may become 1.
};
constexpr std::array<Measure, 3> measures{{{"crossings", &Quality::crossings, 10},
                                           {"area", &Quality::area, 0},
                                           {"edge length", &Quality::length, 0}}};

/// Passes over lines that hold no figures, such as the heading and the marks of a merge conflict.
Qualities read_figures() {
  Qualities recorded;
  std::ifstream file(figures_path);
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line);
    std::string name;
    Quality quality;
    if (words >> name >> quality.crossings >> quality.area >> quality.length) {
      recorded[name] = quality;
    }
  }
  return recorded;
}

void write_figures(const Qualities& qualities) {
  std::ofstream file(figures_path);
  file << "# Written by scripts/record-quality: crossings, area and edge length, in points.\n";
  file << std::fixed << std::setprecision(0);
  for (const auto& [name, quality] : qualities) {
    file << std::left << std::setw(28) << name << std::right;
    for (const Measure& measure : measures) file << ' ' << std::setw(10) << quality.*measure.value;
    file << '\n';
  }
  if (!file.flush()) throw std::runtime_error(std::string("cannot write ") + figures_path);
}

/// Prints each drawing that is in only one of the two.
bool have_same_names(const Qualities& now, const Qualities& recorded) {
  const auto all_in = [](const Qualities& these, const Qualities& those, const char* fault) {
    bool all = true;
    for (const auto& entry : these) {
      if (those.contains(entry.first)) continue;
      std::printf("%s %s\n", entry.first.c_str(), fault);
      all = false;
    }
    return all;
  };
  const bool all_recorded = all_in(now, recorded, "has no recorded figures");
  return all_in(recorded, now, "is no longer drawn") && all_recorded;
}

/// Prints each drawing that is past its margin, and the geometric mean of the changes.
bool is_within_margins(const Measure& measure, const Qualities& now, const Qualities& recorded) {
  bool within = true;
  double sum_of_logs = 0;
  int count = 0;
  for (const auto& [name, quality] : now) {
    if (!recorded.contains(name)) continue;
    const double before = recorded.at(name).*measure.value;
    const double after = quality.*measure.value;
    const double ratio = (after + measure.offset) / (before + measure.offset);
    sum_of_logs += std::log(ratio);
    ++count;
    if (ratio <= margin_of_one + 1e-9) continue;
    std::printf("WORSE: %s of %s, from %.0f to %.0f\n", measure.name, name.c_str(), before, after);
    within = false;
  }
  const double mean = count > 0 ? std::exp(sum_of_logs / count) : 1;
  const bool mean_within = mean <= margin_of_mean;
  std::printf("%s%s: %+.1f%% in the mean of %d drawings\n",
              mean_within ? "" : "WORSE: ", measure.name, 100 * (mean - 1), count);
  return within && mean_within;
}

}  // namespace

int main(int argc, char** argv) try {
  const Qualities now = lamina::test::measure_drawings();
  const Qualities recorded = read_figures();
  bool passed = have_same_names(now, recorded);
  for (const Measure& measure : measures) passed &= is_within_margins(measure, now, recorded);
  if (argc > 1 && argv[1] == std::string_view("--record")) {
    write_figures(now);
    return 0;
  }
  if (!passed) std::puts("If that is meant, run scripts/record-quality and commit the figures.");
  return passed ? 0 : 1;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
