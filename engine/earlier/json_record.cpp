// Graphviz's JSON. Most of such a file is drawing operations, so it is read as events, and only the
// few members that give positions are kept.
#include <algorithm>
#include <array>
#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "engine/earlier/record.hpp"
#include "lamina/error.hpp"

namespace lamina::engine {
namespace {

/// Of the graph, a subgraph, a node or an edge. Whole numbers and truth values become text.
struct Members {
  std::string id, name, pos, bb, tail, head, tailport, headport, directed, subgraphs;
};

constexpr std::array<std::pair<std::string_view, std::string Members::*>, 10> member_names{
    {{"_gvid", &Members::id},
     {"name", &Members::name},
     {"pos", &Members::pos},
     {"bb", &Members::bb},
     {"tail", &Members::tail},
     {"head", &Members::head},
     {"tailport", &Members::tailport},
     {"headport", &Members::headport},
     {"directed", &Members::directed},
     {"_subgraph_cnt", &Members::subgraphs}}};

class JsonEvents final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Members graph;
  std::vector<Members> objects;
  std::vector<Members> edges;

  bool null() override { return true; }
  bool boolean(bool value) override { return keep(value ? "true" : "false"); }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_unsigned(number_unsigned_t value) override {
    return target_ == nullptr || keep(std::to_string(value));
  }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
  bool string(string_t& value) override { return keep(value); }
  bool binary(binary_t& /*value*/) override { return true; }

  bool start_object(std::size_t /*size*/) override {
    if (depth_ == 2 && list_ != nullptr) list_->emplace_back();
    return go(1);
  }
  bool end_object() override { return go(-1); }
  bool start_array(std::size_t /*size*/) override { return go(1); }
  bool end_array() override { return go(-1); }

  bool key(string_t& name) override {
    if (depth_ == 1) list_ = name == "objects" ? &objects : name == "edges" ? &edges : nullptr;
    Members* owner = depth_ == 1 ? &graph : nullptr;
    if (depth_ == 3 && list_ != nullptr && !list_->empty()) owner = &list_->back();
    target_ = nullptr;
    if (owner == nullptr) return true;
    for (const auto& [known, member] : member_names) {
      if (known == name) target_ = &(owner->*member);
    }
    return true;
  }

  bool parse_error(std::size_t byte, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    throw InputError(0, "the JSON is broken at byte " + std::to_string(byte));
  }

 private:
  bool go(int deeper) {
    depth_ += deeper;
    target_ = nullptr;
    return true;
  }

  bool keep(std::string_view value) {
    if (target_ != nullptr) *std::exchange(target_, nullptr) = value;
    return true;
  }

  int depth_ = 0;
  std::vector<Members>* list_ = nullptr;
  std::string* target_ = nullptr;
};

}  // namespace

Record read_json_record(std::string_view text) {
  JsonEvents found;
  nlohmann::json::sax_parse(text, &found, nlohmann::json::input_format_t::json, false);
  if (found.graph.bb.empty())
    throw InputError(0, "this JSON is no drawing: it lacks the positions that -Tjson writes");

  const Positions positions(found.graph.bb);
  std::string_view count = found.graph.subgraphs;
  const double subgraphs = take_number(count).value_or(0);
  Record record;
  std::map<std::string_view, std::string_view> names;
  for (int index = 0; const Members& object : found.objects) {
    if (index++ < subgraphs) {
      positions.add_cluster(object.name, object.bb, record);
    } else {
      positions.add_node(object.name, object.pos, record);
      names[object.id] = object.name;
    }
  }
  const auto end = [&](const std::string& node, const std::string& port) {
    return std::string(names[node]) + (port.empty() ? "" : ":") + port;
  };
  const char* arrow = found.graph.directed == "false" ? "--" : "->";
  for (const Members& edge : found.edges) {
    positions.add_edge(end(edge.tail, edge.tailport) + arrow + end(edge.head, edge.headport),
                       edge.pos, record);
  }
  return record;
}

}  // namespace lamina::engine
