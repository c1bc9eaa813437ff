#include "tests/fuzz/targets.hpp"

#include <algorithm>
#include <cmath>

#include "engine/text.hpp"
#include "lamina/engine.hpp"
#include "render/color/color.hpp"
#include "render/edge/edge.hpp"
#include "tests/fuzz/languages.hpp"
#include "tests/fuzz/well_formed.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::test {
namespace {

/// Larger graphs are only read: drawing them would spend the fuzzer's time on the layout.
bool is_small(const Graph& graph) {
  int size = graph.node_count();
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) size += 1 + graph.edge(edge).min_length;
  return size <= 100;
}

/// Input may be refused, but only by an InputError. What is accepted must be drawn.
std::string drawing_fault(std::string_view text, const ReadOptions& reading = {}) {
  std::vector<Diagram> diagrams;
  try {
    diagrams = read_dot(text, reading);
  } catch (const InputError& error) {
    return *error.what() == '\0' ? "an error names no cause" : "";
  }
  const Diagram& diagram = diagrams.front();
  if (!is_small(diagram.graph())) return {};
  Options options = diagram.options();
  options.effort = Effort::fast;
  options.threads = 1;
  return output_fault(Drawing(diagram, options));
}

std::string dot_fault(std::string_view input) { return drawing_fault(input); }

std::string record_fault(std::string_view input) {
  return drawing_fault(
      input.size() % 2 == 0 ? "digraph { a:p -> a:q }" : "digraph { rankdir=LR; a:p:s -> a:q }",
      {.node_attributes = {{"shape", "Mrecord"}, {"label", std::string(input)}}});
}

std::string html_fault(std::string_view input) {
  const std::string shape = input.size() % 4 == 0 ? "record" : "plain";
  return drawing_fault("digraph { a:p -> a:q; a [shape=" + shape + " label=<" + std::string(input) +
                       ">] }");
}

std::string color_fault(std::string_view input) {
  for (const auto& [color, share] : render::parse_color_list(input, "blues9").colors) {
    if (share && !(*share >= 0 && *share <= 1)) return "a share is not between 0 and 1";
    const std::string hex = render::to_hex(color);
    const auto again = render::parse_color(hex);
    if (!again || render::to_hex(*again) != hex) return "a colour changes in hex";
  }
  const std::vector<Setting> colors{{"color", std::string(input)}, {"bgcolor", std::string(input)}};
  return drawing_fault(
      "digraph { node [label=\"\"]; a [style=wedged]; b [shape=box style=striped]; a -> b }",
      {.graph_attributes = colors, .node_attributes = colors, .edge_attributes = colors});
}

/// A name, and after a blank the arrow's size.
std::string arrow_fault(std::string_view input) {
  const std::string name(input.substr(0, input.find(' ')));
  const auto arrow = render::parse_arrow(name);
  if (!arrow) return {};
  const double length = render::arrow_length(*arrow, 1, 1);
  if (!std::isfinite(length) || length < 0) return "an arrow has no proper length";
  return drawing_fault(
      "digraph { node [label=\"\"]; a -> b [dir=both] }",
      {.edge_attributes = {{"arrowhead", name},
                           {"arrowtail", name},
                           {"arrowsize", std::string(input.substr(name.size()))}}});
}

/// The bytes make the choices: the first few for the options, and the rest for the graph.
std::string graph_fault(std::string_view input) {
  const auto take = [&](std::size_t count) {
    const std::string_view front = input.substr(0, count);
    input.remove_prefix(front.size());
    return front;
  };
  std::uint64_t seed = 0;
  for (const char byte : take(4)) seed = seed << 8 | static_cast<unsigned char>(byte);
  detail::Random random(seed);
  Options options = random_options({random, take(16)});
  options.threads = 1;
  if (const Dice strategies(random, take(4)); seed % 2 == 1) choose_strategies(strategies, options);
  const Graph graph = random_graph({random, input}, 14);
  return first_fault(graph, options, layout(graph, options));
}

std::string any_piece(const FuzzTarget& target, detail::Random& random) {
  if (target.vocabulary.empty() || random.chance(0.05)) {
    std::string bytes(1 + random.below(8), '\0');
    for (char& byte : bytes) byte = static_cast<char>(random.next());
    return bytes;
  }
  const auto words = engine::split(random.chance(0.7) ? target.vocabulary : awkward_words, "`");
  return std::string(words[random.below(static_cast<int>(words.size()))]);
}

}  // namespace

const std::vector<FuzzTarget>& fuzz_targets() {
  static const std::vector<FuzzTarget> targets{
      {"dot", dot_fault, dot_example, dot_vocabulary},
      {"record", record_fault, record_example, record_vocabulary},
      {"html", html_fault, html_example, html_vocabulary},
      {"color", color_fault, color_example, color_vocabulary},
      {"arrow", arrow_fault, arrow_example, arrow_vocabulary},
      {"graph", graph_fault, "seed", ""},
  };
  return targets;
}

std::string mutate(const FuzzTarget& target, std::string input, detail::Random& random) {
  if (input.empty()) return std::string(target.example);
  do {
    std::size_t at = random.below(static_cast<int>(input.size()) + 1);
    // An edit between two tokens is the more likely to leave the input valid.
    if (random.chance(0.7)) at = std::min(input.find_first_of(" =<>|:", at), input.size());
    const std::size_t length = 1 + random.below(8);
    const double choice = random.unit();
    if (choice < 0.1) {
      input.erase(at, length);
    } else if (choice < 0.2) {
      input.insert(at, input.substr(at, 4 * length));
    } else if (choice < 0.4 && at < input.size()) {
      input.replace(at + 1, input.find_first_of(" ,;]", at + 1) - at - 1,
                    any_piece(target, random));
    } else {
      input.insert(at, any_piece(target, random));
    }
  } while (random.chance(0.5));
  return input;
}

}  // namespace lamina::test
