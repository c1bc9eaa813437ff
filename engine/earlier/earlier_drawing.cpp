#include <utility>

#include "engine/access.hpp"
#include "engine/dot/encoding.hpp"
#include "engine/dot/reader.hpp"
#include "engine/earlier/record.hpp"
#include "engine/text.hpp"

namespace lamina {
namespace engine {
namespace {

dot::Document first_document(std::string_view bytes, const ReadOptions& options,
                             Warnings& warnings) {
  std::optional<dot::Document> document;
  try {
    document = dot::Reader(bytes, options, warnings).next();
  } catch (const InputError& error) {
    throw InputError(error.line(), std::string("this is no drawing in SVG, JSON or DOT; as DOT: ") +
                                       error.what());
  }
  if (!document) throw InputError(0, "this is no drawing: it is empty");
  return std::move(*document);
}

Record read_record(std::string_view bytes, const ReadOptions& options) {
  Allowance allowance(options.limits);
  allowance.spend(&Limits::input_bytes, std::ssize(bytes));
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  const std::string_view text =
      trimmed(bytes.substr(bytes.starts_with(byte_order_mark) ? byte_order_mark.size() : 0));
  if (text.starts_with('<')) return read_svg_record(text);
  if (text.starts_with('{'))
    return dot::is_utf8(text) ? read_json_record(text) : read_json_record(dot::repair_utf8(text));

  Warnings unheard;  // They are about a graph that is not being drawn.
  dot::Document document = first_document(bytes, options, unheard);
  if (std::optional<Record> record = record_of(document)) return std::move(*record);
  const std::shared_ptr<const Model> model =
      build_model(std::move(document), options, allowance, unheard);
  return record_of(Picture(model, model->options));
}

}  // namespace
}  // namespace engine

EarlierDrawing::EarlierDrawing(std::string_view bytes, const ReadOptions& options)
    : record_(std::make_shared<const engine::Record>(engine::read_record(bytes, options))) {}

EarlierDrawing::EarlierDrawing(const Drawing& drawing)
    : record_(std::make_shared<const engine::Record>(record_of(engine::picture_of(drawing)))) {}

}  // namespace lamina
