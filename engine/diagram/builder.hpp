// The steps of build_model, and what they share.
#pragma once

#include <functional>
#include <memory>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/attributes.hpp"
#include "engine/diagram/model.hpp"
#include "engine/options/table.hpp"
#include "engine/resources.hpp"

namespace lamina::engine {

struct Builder {
  Model& model;
  Resources& resources;

  Attributes attributes(dot::AttributeRun run) const {
    return {model.document[run], resources.warnings()};
  }
  Attributes root() const { return attributes(model.document.root); }
  void warn(std::string text) const { resources.warnings().add(std::move(text)); }

  /// Null if the attribute has no text to show.
  std::unique_ptr<Label> label(const Attributes& attributes, std::string_view name,
                               const LabelStyle& style, const Names& names) const;
  /// Null if the object has no id, class, link or tooltip.
  std::unique_ptr<Identity> identity(const Attributes& attributes, const LinkAttributes& keys,
                                     Names names) const;
};

/// What dot's attributes, lamina's own and the caller's settings ask for.
Choices read_choices(const Attributes& root, const ReadOptions& reading, Warnings& warnings);
std::optional<Direction> read_direction(const Attributes& attributes, std::string_view name);
Canvas read_canvas(const Builder& builder);
/// Gives the innermost cluster of each node.
std::vector<ClusterId> add_clusters(const Builder& builder, const Choices& choices);
void add_nodes(const Builder& builder, const std::vector<ClusterId>& cluster_of);
void add_edges(const Builder& builder);
void add_rank_sets(const Builder& builder);

bool is_cluster(const dot::Document& document, const dot::Subgraph& subgraph, Warnings& warnings);

/// From `fontname`, `fontsize`, `fontcolor` and the colour of the object's lines.
LabelStyle read_label_style(const Attributes& attributes);
LinkAttributes main_link(const Attributes& attributes);

/// Numbers the different names that it is shown, from 0; the empty name is `none`.
class NameNumbers {
 public:
  int operator()(std::string_view name) {
    if (name.empty()) return none;
    return numbers_.try_emplace(name, static_cast<int>(numbers_.size())).first->second;
  }

 private:
  std::unordered_map<std::string_view, int> numbers_;
};

/// Numbers the different combinations of the attributes that `counts` accepts, from 0, so that
/// each combination is interpreted once however many objects have it.
class Combinations {
 public:
  explicit Combinations(bool (*counts)(std::string_view name)) : counts_(counts) {}

  std::size_t number_of(const Attributes& attributes);
  /// The attributes that counted in the last call.
  std::span<const dot::Attribute> last() const { return key_; }

 private:
  using Key = std::vector<dot::Attribute>;
  struct Hash {
    std::size_t operator()(const Key& key) const;
  };

  bool (*counts_)(std::string_view);
  Key key_;
  std::unordered_map<const dot::Word*, bool> counted_;
  std::unordered_map<Key, std::size_t, Hash> numbers_;
};

/// False for the attributes that tend to differ from one node or edge to the next.
bool is_style_attribute(std::string_view name);

}  // namespace lamina::engine
