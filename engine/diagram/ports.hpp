// Turns `headport` and `tailport` into the part of a node at which an edge ends.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "engine/diagram/builder.hpp"

namespace lamina::engine {

class Ports {
 public:
  explicit Ports(const Builder& builder) : builder_(builder) {}

  /// `text` is "field", "field:compass" or "compass"; a field hides a compass point of its name.
  /// What is not found gives a warning, and the whole node or any side in its place.
  Port find(NodeId node, std::string_view text);

 private:
  const Field* field(NodeId node, std::string_view name);

  const Builder& builder_;
  /// For each node that has been asked for. A port is also listed in lower case.
  std::unordered_map<NodeId, std::unordered_map<std::string, const Field*>> fields_;
};

}  // namespace lamina::engine
