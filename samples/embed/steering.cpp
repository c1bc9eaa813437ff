// A layering and an ordering of the caller's own, progress, and cancelling from another thread.
#include <cstdio>
#include <lamina/layout.hpp>
#include <thread>

int main() {
  lamina::Graph graph;
  const auto plan = graph.add_node();
  const auto code = graph.add_node();
  const auto manual = graph.add_node();
  const auto release = graph.add_node();
  for (const auto task : {code, manual}) {
    graph.add_edge(plan, task);
    graph.add_edge(task, release);
  }

  lamina::Options options;
  options.custom_layering = [](const lamina::Graph&) {
    return std::vector{0, 1, 1, 3};  // The week of each task.
  };
  options.custom_ordering = [&](const lamina::Graph&, const std::vector<int>& /*layers*/) {
    return std::vector{plan, manual, code, release};
  };

  options.on_phase = [](lamina::Phase phase) { std::puts(std::string(name_of(phase)).c_str()); };

  lamina::Layout drawn;
  std::jthread worker([&](std::stop_token stop) {
    options.stop = stop;
    drawn = lamina::layout(graph, options);
  });
  worker.request_stop();  // As when the user presses Cancel.
  worker.join();

  std::printf("release is in layer %d\n", drawn.nodes[release].layer);
}
