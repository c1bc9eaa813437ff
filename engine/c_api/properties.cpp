// Every member of Node, Edge and Cluster by name. Each has a row in docs/c.md, and a field in the
// types of bindings/js and bindings/python.
#include <cmath>
#include <limits>

#include "engine/c_api/boundary.hpp"
#include "engine/c_api/draft.hpp"

namespace lamina::c_api {
namespace {

using Given = const PropertyValue&;

template <class Object>
struct Property {
  std::string_view name;
  void (*set)(Object& to, Given value);
};

constexpr Property<Node> node_properties[] = {
    {"size", [](Node& to, Given value) { to.size = value.size(); }},
    {"outline",
     [](Node& to, Given value) {
       to.outline = value.choice<Outline>({"box", "ellipse", "polygon"});
     }},
    {"corners",
     [](Node& to, Given value) {
       to.corners = value.points();
       to.outline = Outline::polygon;
     }},
    {"cluster", [](Node& to, Given value) { to.cluster = value.cluster(); }},
    {"outside-label", [](Node& to, Given value) { to.outside_label = value.any_size(); }},
    {"group", [](Node& to, Given value) { to.group = value.whole(); }},
    {"keep-out-order", [](Node& to, Given value) { to.keep_out_order = value.is_on(); }},
    {"keep-in-order", [](Node& to, Given value) { to.keep_in_order = value.is_on(); }},
    {"duration", [](Node& to, Given value) { to.duration = value.number(); }},
    {"priority", [](Node& to, Given value) { to.priority = value.number(); }},
    {"content", [](Node& to, Given value) { to.content = value.any_size(); }},
    {"hint", [](Node& to, Given value) { to.hint = value.any_point(); }},
};

constexpr Property<Edge> edge_properties[] = {
    {"weight", [](Edge& to, Given value) { to.weight = value.number(); }},
    {"min-length", [](Edge& to, Given value) { to.min_length = value.whole(); }},
    {"constraint", [](Edge& to, Given value) { to.constraint = value.is_on(); }},
    {"visible", [](Edge& to, Given value) { to.visible = value.is_on(); }},
    {"thickness", [](Edge& to, Given value) { to.thickness = value.number(); }},
    {"trunk", [](Edge& to, Given value) { to.trunk = value.whole(); }},
    {"label", [](Edge& to, Given value) { to.label = value.any_size(); }},
    {"look", [](Edge& to, Given value) { to.look = value.whole(); }},
    {"hint", [](Edge& to, Given value) { to.hint = value.points(); }},
};

// After "tail-" or "head-".
constexpr Property<EdgeEnd> end_properties[] = {
    {"port", [](EdgeEnd& to, Given value) { to.port.area = value.any_box(); }},
    {"side",
     [](EdgeEnd& to, Given value) {
       to.port.side =
           value.choice<Compass>({"any", "centre", "n", "ne", "e", "se", "s", "sw", "w", "nw"});
     }},
    {"arrow-length", [](EdgeEnd& to, Given value) { to.arrow_length = value.number(); }},
    {"label", [](EdgeEnd& to, Given value) { to.label = value.any_size(); }},
    {"label-at", [](EdgeEnd& to, Given value) { to.label_at = value.any_point(); }},
    {"cluster", [](EdgeEnd& to, Given value) { to.cluster = value.cluster(); }},
    {"shared", [](EdgeEnd& to, Given value) { to.shared = value.whole(); }},
    {"clip", [](EdgeEnd& to, Given value) { to.clip = value.is_on(); }},
};

constexpr Property<Cluster> cluster_properties[] = {
    {"margin", [](Cluster& to, Given value) { to.margin = value.number(); }},
    {"title", [](Cluster& to, Given value) { to.title = value.any_size(); }},
    {"title-align",
     [](Cluster& to, Given value) {
       to.title_align = value.choice<Align>({"left", "centre", "right"});
     }},
    {"title-below", [](Cluster& to, Given value) { to.title_below = value.is_on(); }},
    {"direction",
     [](Cluster& to, Given value) {
       const int index = value.choice<int>({"down", "up", "right", "left", "inherit"});
       to.direction.reset();
       if (index <= static_cast<int>(Direction::left)) to.direction = static_cast<Direction>(index);
     }},
    {"hint", [](Cluster& to, Given value) { to.hint = value.any_box(); }},
};

}  // namespace

void set_property(Node& node, const PropertyValue& value) {
  row_named(node_properties, value.name, "property of a node").set(node, value);
}

void set_property(Edge& edge, const PropertyValue& value) {
  if (value.name.starts_with("tail-") || value.name.starts_with("head-")) {
    EdgeEnd& end = value.name.starts_with("tail-") ? edge.tail : edge.head;
    const std::string_view name = value.name.substr(value.name.find('-') + 1);
    row_named(end_properties, name, "property of an edge's end").set(end, value);
  } else {
    row_named(edge_properties, value.name, "property of an edge").set(edge, value);
  }
}

void set_property(Cluster& cluster, const PropertyValue& value) {
  row_named(cluster_properties, value.name, "property of a cluster").set(cluster, value);
}

void PropertyValue::require_count(std::size_t count, const char* wanted) const {
  if (!word && numbers.size() == count) return;
  throw std::invalid_argument(std::string(name) + " must be " + wanted);
}

int PropertyValue::index_among(std::initializer_list<std::string_view> words) const {
  if (!word) throw std::invalid_argument(std::string(name) + " must be a word");
  return one_of(name, *word, words);
}

double PropertyValue::number() const {
  require_count(1, "a number");
  return numbers[0];
}

int PropertyValue::whole() const {
  const double value = number();
  if (std::abs(value) <= std::numeric_limits<int>::max() && value == std::floor(value)) {
    return static_cast<int>(value);
  }
  throw std::invalid_argument(std::string(name) + " must be a whole number of 32 bits");
}

bool PropertyValue::is_on() const {
  require_count(1, "true or false, as 1 or 0");
  return numbers[0] != 0;
}

ClusterId PropertyValue::cluster() const { return cluster_id(whole(), clusters); }

Size PropertyValue::size() const {
  require_count(2, "a width and a height");
  return {numbers[0], numbers[1]};
}

std::optional<Size> PropertyValue::any_size() const {
  return !word && numbers.empty() ? std::nullopt : std::optional(size());
}

std::optional<Point> PropertyValue::any_point() const {
  if (!word && numbers.empty()) return std::nullopt;
  require_count(2, "an x and a y");
  return Point{numbers[0], numbers[1]};
}

std::optional<Box> PropertyValue::any_box() const {
  if (!word && numbers.empty()) return std::nullopt;
  require_count(4, "a left, top, right and bottom");
  return Box{numbers[0], numbers[1], numbers[2], numbers[3]};
}

std::vector<Point> PropertyValue::points() const {
  require_count(numbers.size() / 2 * 2, "an x and a y for each point");
  std::vector<Point> result;
  for (std::size_t i = 0; i < numbers.size(); i += 2)
    result.push_back({numbers[i], numbers[i + 1]});
  return result;
}

}  // namespace lamina::c_api
