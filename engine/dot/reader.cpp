#include "engine/dot/reader.hpp"

#include "engine/dot/cgraph_adapter.hpp"
#include "engine/dot/encoding.hpp"
#include "engine/dot/prescan.hpp"

namespace lamina::engine::dot {
namespace {

std::string_view imposed_charset(const ReadOptions& options) {
  std::string_view charset;
  for (const Setting& setting : options.graph_attributes) {
    if (setting.name == "charset") charset = setting.value;
  }
  return charset;
}

std::string_view paid_for(std::string_view bytes, Allowance& allowance) {
  allowance.spend(&Limits::input_bytes, std::ssize(bytes));
  return bytes;
}

}  // namespace

Reader::Reader(std::string_view bytes, const ReadOptions& options, Warnings& warnings)
    : options_(options),
      allowance_(options.limits),
      text_(decode(paid_for(bytes, allowance_), imposed_charset(options), warnings)),
      lexer_(text_, warnings) {}

std::optional<Document> Reader::next() {
  std::optional<NumberedGraph> graph = prescan(lexer_, options_, allowance_);
  if (!graph) return std::nullopt;
  return parse(std::move(*graph));
}

}  // namespace lamina::engine::dot
