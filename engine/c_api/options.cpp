#include "engine/c_api/boundary.hpp"
#include "engine/text.hpp"

namespace lamina::c_api {
namespace {

double points(const std::string& option, std::string_view value) {
  std::string_view rest = value;
  const std::optional<double> number = engine::take_number(rest);
  if (number && *number >= 0 && rest.empty()) return *number;
  throw std::invalid_argument(option + " must be a number of points, not " +
                              engine::in_quotes(value));
}

template <class Value>
void change(lamina_options& options, Value Options::*member, Value value) {
  options.changes.emplace_back([=](Options& target) { target.*member = value; });
}

void set_direction(lamina_options& options, std::string_view value) {
  const int index = one_of("direction", value, {"down", "up", "right", "left"});
  // Records are measured for their direction while they are read.
  constexpr const char* rankdir[] = {"TB", "BT", "LR", "RL"};
  options.reading.graph_attributes.push_back({"rankdir", rankdir[index]});
  change(options, &Options::direction, static_cast<Direction>(index));
}

void set_by_name(lamina_options& options, const std::string& name, const std::string& value) {
  if (name == "direction") {
    set_direction(options, value);
  } else if (name == "routing") {
    const int index =
        one_of(name, value, {"spline", "polyline", "orthogonal", "line", "curved", "omitted"});
    change(options, &Options::routing, static_cast<Routing>(index));
  } else if (name == "node-gap") {
    change(options, &Options::node_gap, points(name, value));
  } else if (name == "layer-gap") {
    change(options, &Options::layer_gap, points(name, value));
  } else if (name == "equal-layers") {
    change(options, &Options::equal_layers, one_of(name, value, {"false", "true"}) == 1);
  } else if (name == "pack") {
    change(options, &Options::pack, std::optional(points(name, value)));
  } else if (name == "cluster-layers") {
    const int index = one_of(name, value, {"few", "own", "any"});
    change(options, &Options::cluster_layers, static_cast<ClusterLayers>(index));
  } else if (name == "balance") {
    const int index = one_of(name, value, {"even", "first", "last"});
    change(options, &Options::balance, static_cast<Balance>(index));
  } else if (name == "allow-files") {
    options.reading.allow_files = one_of(name, value, {"false", "true"}) == 1;
  } else if (name == "allow-script-links") {
    options.reading.allow_script_links = one_of(name, value, {"false", "true"}) == 1;
  } else if (constexpr std::string_view prefix = "limit-"; name.starts_with(prefix)) {
    set_limit(options.reading.limits, name.substr(prefix.size()), value);
  } else if (name == "directory") {
    options.reading.directory = value;
  } else {
    require_option(name, value);  // A wrong name or value is reported now.
    options.reading.settings.push_back({name, value});
  }
}

void require_success(int status, const char* callback) {
  if (status != 0) throw std::runtime_error(std::string("the custom ") + callback + " failed");
}

/// Its texts view whole string literals, so a zero follows each.
std::optional<Strategy> strategy_at(const char* phase, std::size_t index) {
  const int number = one_of("phase", required(phase, "phase"),
                            {"cycles", "layering", "ordering", "placement", "routing"});
  const std::vector<Strategy> known = strategies(static_cast<Phase>(number));
  return index < known.size() ? std::optional(known[index]) : std::nullopt;
}

}  // namespace

Options amended(Options base, const lamina_options* options) {
  if (!options) return base;
  for (const auto& apply : options->changes) apply(base);
  base.dummy_limit = options->reading.limits.dummies;
  base.stop = options->stop.get_token();
  return base;
}

Options options_for_boxes(const lamina_options* options) {
  Options base;
  if (!options) return base;
  for (const auto& [name, value] : options->reading.settings) set_option(base, name, value);
  return amended(base, options);
}

}  // namespace lamina::c_api

using lamina::c_api::guarded;
using lamina::c_api::required;

lamina_options* lamina_options_new() {
  return guarded([] { return new lamina_options; });
}

void lamina_options_free(lamina_options* options) { delete options; }

int lamina_options_set(lamina_options* options, const char* name, const char* value) {
  return guarded([&] {
    lamina::c_api::set_by_name(*required(options, "options"), required(name, "name"),
                               required(value, "value"));
    return 0;
  });
}

int lamina_options_set_attribute(lamina_options* options, const char* kind, const char* name,
                                 const char* value) {
  return guarded([&] {
    lamina::ReadOptions& reading = required(options, "options")->reading;
    const int index =
        lamina::c_api::one_of("kind", required(kind, "kind"), {"graph", "node", "edge"});
    std::vector<lamina::Setting>* const lists[] = {
        &reading.graph_attributes, &reading.node_attributes, &reading.edge_attributes};
    lamina::Setting setting;
    setting.name = required(name, "name");
    setting.value = required(value, "value");
    lists[index]->push_back(std::move(setting));
    return 0;
  });
}

int lamina_options_on_phase(lamina_options* options,
                            void (*callback)(const char* phase, void* context), void* context) {
  return guarded([&] {
    std::function<void(lamina::Phase)> listener;
    if (callback) {
      listener = [=](lamina::Phase phase) {
        callback(std::string(name_of(phase)).c_str(), context);
      };
    }
    lamina::c_api::change(*required(options, "options"), &lamina::Options::on_phase, listener);
    return 0;
  });
}

int lamina_options_custom_layering(lamina_options* options,
                                   int (*callback)(int* layers, size_t nodes, void* context),
                                   void* context) {
  return guarded([&] {
    decltype(lamina::Options::custom_layering) custom;
    if (callback) {
      custom = [=](const lamina::Graph& graph) {
        std::vector<int> layers(graph.node_count());
        lamina::c_api::require_success(callback(layers.data(), layers.size(), context), "layering");
        return layers;
      };
    }
    lamina::c_api::change(*required(options, "options"), &lamina::Options::custom_layering, custom);
    return 0;
  });
}

int lamina_options_custom_ordering(lamina_options* options,
                                   int (*callback)(const int* layers, int* order, size_t nodes,
                                                   void* context),
                                   void* context) {
  return guarded([&] {
    decltype(lamina::Options::custom_ordering) custom;
    if (callback) {
      custom = [=](const lamina::Graph&, const std::vector<int>& layers) {
        std::vector<int> order(layers.size());
        const int status = callback(layers.data(), order.data(), order.size(), context);
        lamina::c_api::require_success(status, "ordering");
        return order;
      };
    }
    lamina::c_api::change(*required(options, "options"), &lamina::Options::custom_ordering, custom);
    return 0;
  });
}

int lamina_options_like(lamina_options* options, const char* bytes, size_t size) {
  return guarded([&] {
    required(options, "options")->like.reset();
    if (bytes) options->like.emplace(bytes, size);
    return 0;
  });
}

const char* lamina_strategy_name(const char* phase, size_t index) {
  return guarded([&] {
    const auto strategy = lamina::c_api::strategy_at(phase, index);
    return strategy ? strategy->name.data() : nullptr;
  });
}

const char* lamina_strategy_summary(const char* phase, size_t index) {
  return guarded([&] {
    const auto strategy = lamina::c_api::strategy_at(phase, index);
    return strategy ? strategy->summary.data() : nullptr;
  });
}

int lamina_options_cancel(lamina_options* options) {
  return guarded([&] {
    required(options, "options")->stop.request_stop();
    return 0;
  });
}
