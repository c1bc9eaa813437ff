// Run under ThreadSanitizer by the `thread` preset.
#include <doctest/doctest.h>

#include <latch>
#include <thread>

#include "lamina/compare.hpp"
#include "layout/support/random.hpp"
#include "tests/embed/handles.hpp"

namespace lamina {
namespace {

constexpr int thread_count = 8;

/// What `work` gives on each of many threads that start together, or what it throws.
std::vector<std::string> all_at_once(const std::function<std::string(int)>& work) {
  std::vector<std::string> results(thread_count);
  std::latch start(thread_count);
  std::vector<std::thread> threads(thread_count);
  for (int index = 0; index < thread_count; ++index) {
    threads[index] = std::thread([&, index] {
      start.arrive_and_wait();
      try {
        results[index] = work(index);
      } catch (const std::exception& error) {
        results[index] = std::string("threw: ") + error.what();
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  return results;
}

std::string tangled_text(int seed, int nodes) {
  detail::Random random(seed);
  std::string text = "digraph {\n";
  for (int edge = 0; edge < 2 * nodes; ++edge) {
    text += std::to_string(random.below(nodes));
    text += " -> " + std::to_string(random.below(nodes)) + ";\n";
  }
  return text + R"(subgraph cluster { label="αβγ שלום"; fontname=Helvetica; 1 [fontname=Courier] }
      2 [label=<<table><tr><td><b>bold</b></td></tr></table>>]; 3 [shape=record, label="a|b"]
      4 [image="tile.svg", URL="page.html"] })";
}

TEST_CASE("many threads read, lay out and write as one thread does") {
  const auto work = [](int index) {
    const ReadOptions reading{.allow_files = true, .directory = LAMINA_TEST_DIRECTORY};
    const Diagram diagram = read_dot(tangled_text(index, 8), reading).front();
    const Drawing drawing(diagram, {.effort = Effort::fast, .threads = 2});
    return drawing.write("png").bytes + drawing.write("svg").bytes + drawing.write("json").bytes;
  };
  // The threads come first, so that they also race to load the fonts and the libraries.
  const std::vector<std::string> results = all_at_once(work);
  for (int index = 0; index < thread_count; ++index) CHECK((results[index] == work(index)));
}

TEST_CASE("many threads share one diagram and one drawing") {
  const Diagram diagram = read_dot(tangled_text(1, 8)).front();
  const Drawing drawing(diagram);
  const std::vector<std::string> results = all_at_once([&](int) {
    for (const Format& format : formats()) drawing.write(format.name);
    const Comparison comparison(diagram, {.effort = Effort::fast, .threads = 2},
                                {.layerings = {"auto", "longest-path"}});
    return drawing.write("png").bytes + comparison.write("svg").bytes;
  });
  CHECK(results[0].starts_with("\x89PNG"));
  for (const std::string& result : results) CHECK((result == results[0]));
}

TEST_CASE("each thread hears of its own syntax error") {
  const std::vector<std::string> results = all_at_once([](int index) {
    const std::string text = "digraph {" + std::string(index, '\n') + "a -> ; }";
    std::string lines;
    for (int round = 0; round < 10; ++round) {
      if (!draw_in_c(text, "svg") && draw_in_c("digraph { a }", "svg")) {
        lines += std::to_string(lamina_error_line());
      }
    }
    return lines;
  });
  for (int index = 0; index < thread_count; ++index) {
    CHECK(results[index] == std::string(10, '1' + index));
  }
}

TEST_CASE("another thread cancels a drawing, which is whole but less improved") {
  const std::string text = tangled_text(1, 40);
  const Handle<lamina_options> options(lamina_options_new());
  const auto cancel_at_ordering = [](const char* phase, void* handle) {
    if (phase != std::string_view("ordering")) return;
    std::thread(lamina_options_cancel, static_cast<lamina_options*>(handle)).join();
  };
  lamina_options_on_phase(options.get(), cancel_at_ordering, options.get());
  const auto crossings = [](const Handle<lamina_output>& stats) {
    REQUIRE(stats);
    const std::string_view json = bytes_of(stats);
    return std::stoi(std::string(json.substr(json.find(':', json.find("\"crossings\"")) + 1)));
  };
  CHECK(crossings(draw_in_c(text, "stats", options.get())) > crossings(draw_in_c(text, "stats")));
}

}  // namespace
}  // namespace lamina
