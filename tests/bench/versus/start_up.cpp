#include "tests/bench/versus/start_up.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include "tests/bench/versus/graphs.hpp"
#include "tests/bench/versus/process.hpp"

namespace lamina::bench {
namespace {

using Words = std::vector<std::string>;

/// Of the fastest run. Infinite if none succeeds.
double milliseconds_for(Words command, const Words& files, int runs, const std::string& output) {
  command.insert(command.end(), files.begin(), files.end());
  double least = INFINITY;
  for (int again = 0; again < runs; ++again) {
    if (const auto done = run(command, output, 60)) least = std::min(least, 1000 * done->seconds);
  }
  return least;
}

}  // namespace

void measure_start_up(const std::filesystem::path& scratch) {
  std::filesystem::create_directories(scratch);
  const Words pair{scratch / "pair.gv"};
  std::ofstream(pair.front()) << "digraph { a -> b }\n";
  Words many;
  for (int nodes = 5; nodes < 55; ++nodes) {
    for (const Family& family : families) {
      many.push_back(scratch / (std::to_string(many.size()) + ".gv"));
      std::ofstream(many.back()) << family.generate(nodes);
    }
  }
  const auto row = [&](const char* name, const Words& files, int runs, const char* threads) {
    const auto time = [&](const Words& command) {
      return milliseconds_for(command, files, runs, scratch / "output");
    };
    const double ours = time({LAMINA_PROGRAM, "-Tsvg", "--threads", threads});
    const double dot = time({"dot", "-Tsvg"});
    std::printf("%-44s %9.1f %9.1f %9.1f %8.1f\n", name, ours, dot, time({"gc"}), dot / ours);
  };
  std::printf("%-44s %9s %9s %9s %8s\n", "", "lamina ms", "dot ms", "gc ms", "speedup");
  row("two nodes", pair, 100, "0");
  setenv("LAMINA_NO_CACHE", "1", 1);
  row("two nodes, without the font cache", pair, 100, "0");
  unsetenv("LAMINA_NO_CACHE");
  row("200 files of 5 to 54 nodes, on one thread", many, 3, "1");
  row("the same on all cores", many, 3, "0");
  std::filesystem::remove_all(scratch);
}

}  // namespace lamina::bench
