// A Boost.Graph graph, laid out through its property maps.
#include <boost/graph/adjacency_list.hpp>
#include <cstdio>
#include <lamina/boost_graph.hpp>

struct Task {
  const char* name = "";
  lamina::Size size{54, 36};
  lamina::Point centre{};
};
using Tasks = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Task>;

int main() {
  Tasks tasks;
  const auto link = add_vertex({"link"}, tasks);
  add_edge(add_vertex({"compile a"}, tasks), link, tasks);
  add_edge(add_vertex({"compile b"}, tasks), link, tasks);

  lamina::layout_boost_graph(tasks, get(&Task::size, tasks), get(&Task::centre, tasks));

  const Task& task = tasks[link];
  std::printf("%s is at %g, %g\n", task.name, task.centre.x, task.centre.y);
}
