// What a drawing says of where things lie, by their names. y grows downwards.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/picture/picture.hpp"

namespace lamina::engine {

/// What a picture shows of a node, which is all that SVG tells of its centre.
struct NodeInk {
  std::optional<Box> figures{};
  std::vector<lamina::Point> texts{};
};

struct Record {
  std::unordered_map<std::string, lamina::Point> centres{};
  std::unordered_map<std::string, NodeInk> inks{};  ///< From SVG, in place of `centres`.
  /// By edge_name(), in written order. Each is as Edge::hint.
  std::unordered_map<std::string, std::vector<std::vector<lamina::Point>>> curves{};
  std::unordered_map<std::string, std::vector<Box>> boxes{};
};

// The readers take the first drawing of their text, and throw InputError.
Record read_svg_record(std::string_view text);
Record read_json_record(std::string_view text);
/// Nothing if the graph has not been laid out.
std::optional<Record> record_of(const dot::Document& document);
Record record_of(const Picture& picture);

/// Reads the values of `pos` and `bb`, which DOT and JSON share.
class Positions {
 public:
  /// The graph's own `bb` tells which way y grows.
  explicit Positions(std::string_view bounds);

  void add_node(const std::string& name, std::string_view pos, Record& record) const;
  void add_edge(const std::string& name, std::string_view pos, Record& record) const;
  void add_cluster(const std::string& name, std::string_view bounds, Record& record) const;

 private:
  double downwards_ = -1;
};

/// The pairs of numbers in a text, whatever parts them. Throws InputError for an absurd one.
std::vector<lamina::Point> points_in(std::string_view text, double downwards = 1);

void include(std::optional<Box>& box, std::span<const lamina::Point> points);

/// The model's graph, with a hint for everything that the record names. If that is no node, it
/// adds a warning.
Graph hinted_graph(const Model& model, Direction direction, const Record& record,
                   std::vector<std::string>& warnings);

}  // namespace lamina::engine
