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

}  // namespace

Reader::Reader(std::string_view bytes, const ReadOptions& options, Warnings& warnings)
    : options_(options), warnings_(warnings), allowance_(options.limits), lexer_({}, warnings) {
  allowance_.spend(&Limits::input_bytes, std::ssize(bytes));
  resume(bytes);
}

void Reader::resume(std::string_view bytes) {
  text_ = decode(bytes, imposed_charset(options_), warnings_, lexer_.line());
  lexer_.resume(text_);
}

std::optional<Document> Reader::next() {
  std::optional<NumberedGraph> graph = prescan(lexer_, options_, allowance_);
  if (!graph) return std::nullopt;
  return parse(std::move(*graph));
}

}  // namespace lamina::engine::dot
