// Frozen: a user of lamina 0.1 with Boost.Graph.
#include <boost/graph/adjacency_list.hpp>
#include <cassert>
#include <lamina/boost_graph.hpp>

namespace {

struct Task {
  lamina::Size size{54, 36};
  lamina::Node node{};
  lamina::Point centre{};
  lamina::PlacedNode placed{};
};

struct Need {
  double weight = 2;
  lamina::Edge edge{.min_length = 2};
  std::vector<lamina::Point> curve{};
  lamina::PlacedEdge placed{};
};

}  // namespace

int main() {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Task, Need> tasks(2);
  const auto need = add_edge(0, 1, tasks).first;

  const lamina::Layout drawn =
      lamina::layout_boost_graph(tasks, get(&Task::size, tasks), get(&Task::centre, tasks));
  assert(drawn.nodes[1].centre == tasks[1].centre && tasks[0].centre.y < tasks[1].centre.y);

  lamina::layout_boost_graph(tasks, get(&Task::size, tasks), get(&Task::centre, tasks),
                             get(&Need::weight, tasks), get(&Need::curve, tasks),
                             {.direction = lamina::Direction::up});
  assert(tasks[need].curve.front().y > tasks[need].curve.back().y);

  lamina::layout_boost_graph(tasks, get(&Task::node, tasks), get(&Task::placed, tasks),
                             get(&Need::edge, tasks), get(&Need::placed, tasks));
  assert(tasks[1].placed.layer == 2 && tasks[need].placed.curve.size() >= 4);
}
