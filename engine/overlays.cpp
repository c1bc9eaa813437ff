#include "engine/overlays.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "engine/attributes.hpp"

namespace lamina::engine {
namespace {

/// The layers that the root declares, and those of them that it selects.
class LayerSelection {
 public:
  LayerSelection(const Attributes& root, Warnings& warnings) : warnings_(warnings) {
    if (const auto own = root.short_text("layersep"); !own.empty()) range_marks_ = own;
    if (const auto own = root.short_text("layerlistsep"); !own.empty()) list_marks_ = own;
    if (list_marks_.find_first_of(range_marks_) != std::string_view::npos) list_marks_ = {};
    for (const std::string_view name : split(root.text("layers"), range_marks_)) {
      numbers_.emplace(name, count_++);
    }
    if (count_ == 0) return;
    selected_ = ranges_of("layerselect", root.text("layerselect"));
    if (selected_.empty()) selected_ = {{0, count_ - 1}};
    // With sorted starts and ends that never fall, one search tells whether a range meets any.
    std::ranges::sort(selected_, {}, &Interval::first);
    for (int reached = 0; Interval & range : selected_)
      range.last = reached = std::max(reached, range.last);
  }

  bool empty() const { return count_ == 0; }

  /// Whether an object's own `layer` is selected; nothing if it has none.
  std::optional<bool> selects(const Attributes& object) {
    if (!object.has("layer")) return std::nullopt;
    const auto [known, added] = verdicts_.try_emplace(object.find("layer"));
    if (added) {
      known->second =
          std::ranges::any_of(ranges_of("layer", object.text("layer")), [&](Interval range) {
            const auto next = std::ranges::lower_bound(selected_, range.first, {}, &Interval::last);
            return next != selected_.end() && next->first <= range.last;
          });
    }
    return known->second;
  }

 private:
  struct Interval {
    int first = 0;
    int last = 0;
  };

  /// A layer is known by its name, or by its number from 1.
  std::optional<int> number_of(std::string_view name, int of_all) const {
    if (name == "all") return of_all;
    std::string_view rest = name;
    const double number = take_number(rest).value_or(0);
    if (rest.empty() && number >= 1 && number <= count_) return static_cast<int>(number) - 1;
    const auto found = numbers_.find(name);
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
  }

  std::vector<Interval> ranges_of(std::string_view attribute, std::string_view text) const {
    std::vector<Interval> ranges;
    for (const std::string_view item : split(text, list_marks_)) {
      const std::vector<std::string_view> ends = split(item, range_marks_);
      if (ends.empty()) continue;
      const std::optional<int> first = number_of(ends.front(), 0);
      const std::optional<int> last = number_of(ends.back(), count_ - 1);
      if (first && last) {
        ranges.push_back({std::min(*first, *last), std::max(*first, *last)});
      } else {
        warnings_.add(std::string(attribute) + " names " +
                      in_quotes(first ? ends.back() : ends.front()) +
                      ", which is not one of the graph's layers");
      }
    }
    return ranges;
  }

  Warnings& warnings_;
  std::string_view range_marks_ = ":\t ";
  std::string_view list_marks_ = ",";
  std::unordered_map<std::string_view, int> numbers_;
  int count_ = 0;
  std::vector<Interval> selected_;
  std::unordered_map<const dot::Word*, bool> verdicts_;
};

}  // namespace

// As in dot, an object with no layer of its own follows its neighbours: a node its edges, an edge
// either of its nodes, and a cluster its nodes. A neighbour that has none either is in every layer.
Overlays::Overlays(const dot::Document& document, Warnings& warnings) {
  LayerSelection selection({document[document.root], warnings}, warnings);
  if (selection.empty()) return;
  const auto own = [&](const auto& object) {
    return selection.selects({document[object.attributes], warnings});
  };

  std::vector<std::optional<bool>> by_edges(document.nodes.size());
  for (const dot::Edge& edge : document.edges) {
    const std::optional<bool> selected = own(edge);
    bool by_nodes = false;
    for (const int end : {edge.tail, edge.head}) {
      by_nodes |= own(document.nodes[end]).value_or(true);
      by_edges[end] = by_edges[end].value_or(false) || selected.value_or(true);
    }
    edges_.push_back(selected.value_or(by_nodes));
  }
  for (std::size_t node = 0; node < document.nodes.size(); ++node) {
    nodes_.push_back(own(document.nodes[node]).value_or(by_edges[node].value_or(true)));
  }
  for (const dot::Subgraph& subgraph : document.subgraphs) {
    const bool by_nodes =
        std::ranges::any_of(subgraph.nodes, [&](int node) { return shows_node(node); });
    subgraphs_.push_back(own(subgraph).value_or(by_nodes));
  }
}

}  // namespace lamina::engine
