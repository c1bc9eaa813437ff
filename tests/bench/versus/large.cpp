#include "tests/bench/versus/large.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <optional>

#include "tests/bench/versus/graphs.hpp"
#include "tests/bench/versus/process.hpp"
#include "tests/bench/versus/quality.hpp"

namespace lamina::bench {
namespace {

constexpr int long_patience = 600;

struct Outcome {
  Run svg{};
  Stats stats{};
};

std::optional<Outcome> outcome_of(const std::string& program, const std::string& file,
                                  const std::string& output) {
  const auto draw = [&](const char* format) {
    return run({program, "--limit-nodes=100000000", "--limit-edges=100000000", format, file},
               output, long_patience);
  };
  const std::optional<Run> svg = draw("-Tsvg");
  if (!svg || !draw("-Tstats")) return std::nullopt;
  return Outcome{*svg, stats_of(output)};
}

}  // namespace

void measure_growth(int nodes, const std::filesystem::path& scratch) {
  std::filesystem::create_directories(scratch);
  const std::string file = scratch / "graph.gv";
  const std::string output = scratch / "output";
  std::printf("%-14s | %7s %6s %7s | growth from %d nodes\n", "", "seconds", "MB", "over gc",
              nodes / 10);
  std::printf("%-14s | %22s | %5s %6s %5s %16s %11s\n", "", "", "time", "memory", "width",
              "crossings a node", "area a node");
  for (const Family& family : families) {
    const auto at = [&](int size) {
      std::ofstream(file) << family.generate(size);
      return outcome_of(LAMINA_PROGRAM, file, output);
    };
    const std::optional<Outcome> small = at(nodes / 10);
    const std::optional<Outcome> large = at(nodes);
    const std::optional<Run> parsing = run({"gc", file}, output, long_patience);
    std::printf("%-14s | ", std::string(family.name).c_str());
    if (!small || !large || !parsing) {
      std::printf("failed, or ran out of time\n");
      continue;
    }
    const auto growth = [&](double Stats::*figure) {
      return (large->stats.*figure + 1) / (small->stats.*figure + 1);
    };
    std::printf("%7.1f %6.0f %7.1f | %5.1f %6.1f %5.1f %16.2f %11.2f\n", large->svg.seconds,
                large->svg.megabytes, large->svg.seconds / parsing->seconds,
                large->svg.seconds / small->svg.seconds,
                large->svg.megabytes / small->svg.megabytes, growth(&Stats::width),
                growth(&Stats::crossings) / 10, growth(&Stats::area) / 10);
    std::fflush(stdout);
  }
  std::filesystem::remove_all(scratch);
}

void compare_builds(const std::string& other, const std::vector<std::filesystem::path>& files,
                    const std::filesystem::path& scratch) {
  std::filesystem::create_directories(scratch);
  std::printf("%-40s %9s %5s %5s\n", "", "crossings", "area", "time");
  const auto print = [](const std::string& name, std::array<double, 3> logarithms, int count) {
    for (double& value : logarithms) value = std::exp(value / std::max(1, count));
    std::printf("%-40.40s %9.3f %5.2f %5.2f\n", name.c_str(), logarithms[0], logarithms[1],
                logarithms[2]);
  };
  std::array<double, 3> sums{};
  int drawn = 0;
  for (const std::filesystem::path& file : files) {
    const std::optional<Outcome> ours = outcome_of(LAMINA_PROGRAM, file, scratch / "output");
    const std::optional<Outcome> theirs = outcome_of(other, file, scratch / "output");
    if (!ours || !theirs) {
      std::printf("%-40.40s failed, or ran out of time\n", file.filename().c_str());
      continue;
    }
    const std::array logarithms{
        std::log((ours->stats.crossings + 1) / (theirs->stats.crossings + 1)),
        std::log((ours->stats.area + 1) / (theirs->stats.area + 1)),
        std::log(ours->svg.seconds / theirs->svg.seconds)};
    print(file.filename(), logarithms, 1);
    for (std::size_t index = 0; index < sums.size(); ++index) sums[index] += logarithms[index];
    ++drawn;
  }
  print("geometric mean", sums, drawn);
  std::filesystem::remove_all(scratch);
}

}  // namespace lamina::bench
