#include "engine/label/content.hpp"

#include <algorithm>
#include <utility>

#include "engine/abridge/wrap.hpp"
#include "engine/label/entities.hpp"
#include "engine/label/html.hpp"
#include "engine/label/table.hpp"
#include "render/text/bidi.hpp"

namespace lamina::engine {
namespace {

Size size_of(const Content::Block& block) {
  if (const auto* image = std::get_if<ScaledImage>(&block)) return image->image->size;
  if (const auto* table = std::get_if<std::unique_ptr<Table>>(&block)) return (*table)->frame.size;
  Size size;
  for (const TextLine& line : std::get<Text>(block)) {
    size = {std::max(size.width, line.width), size.height + line.ascent + line.descent};
  }
  return size;
}

void place_line(const TextLine& line, Rect room, double baseline, Label& label) {
  const int side = static_cast<int>(line.side);
  const double anchor_x = room.centre.x + side * room.size.width / 2;
  // A lone span is anchored where its line is, so that it stays there if a viewer's font differs.
  const bool alone = line.spans.size() == 1;
  // Viewers disagree on which end starts text from the right, but not on where its middle is.
  const render::Anchor anchor = line.reordered && !alone             ? render::Anchor::middle
                                : !alone || line.side == Side::start ? render::Anchor::start
                                : line.side == Side::end             ? render::Anchor::end
                                                                     : render::Anchor::middle;
  double x = alone ? anchor_x : anchor_x - (side + 1) * line.width / 2;
  for (const Span& span : line.spans) {
    const Point position{line.reordered && !alone ? x + span.width / 2 : x, baseline};
    label.marks.emplace_back(TextMark{span.text, span.style, position, anchor, span.width});
    x += span.width;
  }
}

void place_text(const Text& text, Rect room, Label& label) {
  double top = room.top_left().y;
  for (const TextLine& line : text) {
    place_line(line, room, top + line.ascent, label);
    top += line.ascent + line.descent;
  }
}

/// An image never sticks out of its room.
Size scaled_size(const ScaledImage& image, Size room) {
  const Size natural = image.image->size;
  if (image.scale == ImageScale::uniform && natural.width > 0 && natural.height > 0) {
    const double factor = std::min(room.width / natural.width, room.height / natural.height);
    return {natural.width * factor, natural.height * factor};
  }
  const bool wide = image.scale == ImageScale::width || image.scale == ImageScale::both;
  const bool tall = image.scale == ImageScale::height || image.scale == ImageScale::both;
  return {wide ? room.width : std::min(natural.width, room.width),
          tall ? room.height : std::min(natural.height, room.height)};
}

Content read_plain(std::string_view source, const LabelContext& context) {
  Text text;
  for (PlainLine& line : wrapped(split_lines(source), context)) {
    text.emplace_back().side = line.side;
    text.back().append(std::move(line.text), context.style.text, context.resources);
  }
  Content content;
  if (!text.empty()) content.append(std::move(text));
  return content;
}

}  // namespace

void TextLine::append(std::string text, const SharedTextStyle& style, const Resources& resources) {
  const render::TextMetrics metrics = resources.measure(text, style->font);
  const double scale = style->script == render::Script::normal ? 1 : render::script_scale;
  ascent = std::max(ascent, metrics.ascent);
  descent = std::max(descent, metrics.height - metrics.ascent);
  width += metrics.width * scale;
  if (!text.empty()) spans.push_back({std::move(text), style, metrics.width * scale});
}

void TextLine::reorder(const Resources& resources) {
  std::vector<std::string_view> texts(spans.size());
  std::ranges::transform(spans, texts.begin(), &Span::text);
  std::vector<render::DirectedRun> runs = render::visual_order(texts);
  if (runs.empty()) return;
  const std::vector<Span> written = std::exchange(spans, {});
  width = 0;
  reordered = true;
  for (render::DirectedRun& run : runs)
    append(std::move(run.text), written[run.span].style, resources);
}

void Content::append(Block block) {
  const Size added = size_of(block);
  size = {std::max(size.width, added.width), size.height + added.height};
  blocks.push_back(std::move(block));
}

Content read_content(std::string_view text, bool html, const LabelContext& context) {
  if (!html) return read_plain(substitute(text, context.names), context);
  if (auto content = read_html(text, context)) return std::move(*content);
  return read_plain(without_markup(text), context);
}

void place(const Content& content, Rect room, Alignment image_alignment, Label& label) {
  double top = room.top_left().y;
  for (const Content::Block& block : content.blocks) {
    const double height = content.blocks.size() == 1 ? room.size.height : size_of(block).height;
    const Rect share{{room.centre.x, top + height / 2}, {room.size.width, height}};
    if (const auto* text = std::get_if<Text>(&block)) {
      place_text(*text, share, label);
    } else if (const auto* image = std::get_if<ScaledImage>(&block)) {
      const Rect box = aligned(scaled_size(*image, share.size), share, image_alignment);
      label.marks.emplace_back(ImageMark{box, image->image});
    } else {
      place_table(*std::get<std::unique_ptr<Table>>(block), share, label);
    }
    top += height;
  }
}

Rect room_for(const Content& content, Rect area, Side down) {
  const bool text = content.blocks.size() == 1 && std::holds_alternative<Text>(content.blocks[0]);
  const Size size = larger(content.size, {text ? area.size.width : 0, 0});
  return aligned(size, area, {.down = down});
}

Label make_label(const Content& content) {
  Label label{.size = content.size};
  place(content, {{}, content.size}, {}, label);
  return label;
}

ImageScale read_image_scale(const Attributes& attributes, std::string_view name,
                            ImageScale fallback) {
  if (const auto flag = parse_flag(attributes.text(name))) {
    return *flag ? ImageScale::uniform : ImageScale::none;
  }
  using enum ImageScale;
  return attributes.choice<ImageScale>(name, {{"width", width}, {"height", height}, {"both", both}})
      .value_or(fallback);
}

std::string label_for_links(const Attributes& attributes, const Names& names,
                            std::string_view key) {
  const dot::Word* label = attributes.find(key);
  const bool plain = label && !label->html && !attributes.text("shape").ends_with("ecord");
  return plain ? substitute(label->text, names) : std::string(names.node.value_or(""));
}

render::Link read_link(const Attributes& attributes, const LinkAttributes& keys, const Names& names,
                       Resources& resources) {
  const auto expanded = [&](std::string_view key) {
    return decode_entities(literal(attributes.text(key), names));
  };
  return {.url = resources.vetted_url(expanded(keys.url)),
          .tooltip = readable(attributes.text(keys.tooltip), names),
          .target = expanded(keys.target)};
}

}  // namespace lamina::engine
