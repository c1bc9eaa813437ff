#include "engine/diagram/ports.hpp"

#include <array>
#include <optional>
#include <utility>

namespace lamina::engine {
namespace {

std::optional<Compass> parse_compass(std::string_view text) {
  using enum Compass;
  constexpr std::array<std::pair<std::string_view, Compass>, 11> points{{{"", any},
                                                                         {"_", any},
                                                                         {"c", centre},
                                                                         {"n", n},
                                                                         {"ne", ne},
                                                                         {"e", e},
                                                                         {"se", se},
                                                                         {"s", s},
                                                                         {"sw", sw},
                                                                         {"w", w},
                                                                         {"nw", nw}}};
  for (const auto& [name, point] : points) {
    if (same_ignoring_case(text, name)) return point;
  }
  return std::nullopt;
}

}  // namespace

const Field* Ports::field(NodeId node, std::string_view name) {
  const std::vector<Field>& all = builder_.model.nodes[node].label.fields;
  if (all.empty() || name.empty()) return nullptr;
  auto& known = fields_[node];
  if (known.empty()) {
    for (const Field& one : all) known.emplace(one.port, &one);
    for (const Field& one : all) known.emplace(lower_case(one.port), &one);
  }
  auto found = known.find(std::string(name));
  if (found == known.end()) found = known.find(lower_case(name));
  return found == known.end() ? nullptr : found->second;
}

Port Ports::find(NodeId node, std::string_view text) {
  if (const Field* whole = field(node, text)) return {to_layout(whole->area)};
  if (const auto side = parse_compass(text)) return {.side = *side};

  const std::size_t colon = text.rfind(':');
  const std::string_view name = text.substr(0, colon);
  const std::string_view compass = colon == std::string_view::npos ? "" : text.substr(colon + 1);
  const auto side = parse_compass(compass);
  if (!side) builder_.root().warn_unknown("compass point", compass, "it is ignored");
  if (const Field* part = field(node, name)) {
    return {to_layout(part->area), side.value_or(Compass::any)};
  }
  if (!name.empty()) {
    builder_.warn("node " + in_quotes(builder_.model.document.nodes[node].name->text) +
                  " has no port " + in_quotes(name) + "; the edge goes to the whole node");
  }
  return {.side = side.value_or(Compass::any)};
}

}  // namespace lamina::engine
