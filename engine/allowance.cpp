#include "engine/allowance.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

#include "engine/text.hpp"
#include "lamina/error.hpp"

namespace lamina {
namespace {

struct NamedLimit {
  std::string_view name;
  engine::Limit limit;
  std::string_view excess;
};

constexpr std::array<NamedLimit, 15> named_limits{{
    {"input-bytes", &Limits::input_bytes, "the input is too long"},
    {"nodes", &Limits::nodes, "there are too many nodes"},
    {"edges", &Limits::edges, "there are too many edges"},
    {"subgraphs", &Limits::subgraphs, "there are too many graphs and subgraphs"},
    {"members", &Limits::members, "the subgraphs hold too many nodes and edges"},
    {"attributes", &Limits::attributes, "too many attributes apply to too many objects"},
    {"text-bytes", &Limits::text_bytes, "names and attributes come to too much text"},
    {"marks", &Limits::marks, "labels, colour lists and shapes have too many parts"},
    {"table-cells", &Limits::table_cells, "the tables have too many rows and columns"},
    {"image-bytes", &Limits::image_bytes, "the image files are too large"},
    {"image-pixels", &Limits::image_pixels, "the images have too many pixels"},
    {"subgraph-depth", &Limits::subgraph_depth, "subgraphs are nested too deep"},
    {"dummies", &Limits::dummies, "minlen makes the edges pass through too many layers"},
    {"label-depth", &Limits::label_depth, "a label is nested too deep"},
    {"output-pixels", &Limits::output_pixels, "the bitmap is too large"},
}};

}  // namespace

void engine::refuse(Limit limit, std::int64_t most, int line) {
  const NamedLimit& row = *std::ranges::find(named_limits, limit, &NamedLimit::limit);
  throw InputError(line, std::string(row.excess) + ": the limit '" + std::string(row.name) +
                             "' is " + std::to_string(most));
}

void set_limit(Limits& limits, std::string_view name, std::string_view value) {
  const auto row = std::ranges::find(named_limits, name, &NamedLimit::name);
  if (row == named_limits.end()) {
    std::string names;
    for (const NamedLimit& known : named_limits) (names += names.empty() ? "" : ", ") += known.name;
    throw std::invalid_argument("unknown limit " + engine::in_quotes(name) + "; use one of " +
                                names);
  }
  std::int64_t most = 0;
  const char* end = value.data() + value.size();
  const auto parsed = std::from_chars(value.data(), end, most);
  if (parsed.ec != std::errc{} || parsed.ptr != end || most < 0) {
    throw std::invalid_argument("the limit '" + std::string(name) +
                                "' must be a whole number from 0, not " + engine::in_quotes(value));
  }
  limits.*row->limit = most;
}

}  // namespace lamina
