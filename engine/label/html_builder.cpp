#include "engine/label/html_builder.hpp"

#include <algorithm>
#include <utility>

#include "engine/label/table.hpp"

namespace lamina::engine {
namespace {

constexpr Range span_range{1, 1000};
constexpr Range thickness_range{0, 255};

bool is_blank(const TextLine& line) {
  return std::ranges::all_of(line.spans, [](const Span& s) { return trimmed(s.text).empty(); });
}

}  // namespace

HtmlBuilder::HtmlBuilder(const LabelContext& context)
    : context_(context), elements_{{.style = context.style.text}}, flows_(1) {
  flows_.back().cell.frame.look.pen.color = context.style.border;
}

void HtmlBuilder::open(std::string_view name, const Attributes& attributes) {
  end_span();
  if (SharedTextStyle style = restyled(name, attributes)) {
    elements_.push_back({Kind::other, std::move(style)});
    return;
  }
  const Kind kind =
      between_cells() ? open_between_cells(name, attributes) : open_in_flow(name, attributes);
  elements_.push_back({kind, elements_.back().style});
}

void HtmlBuilder::close() {
  end_span();
  const Kind kind = elements_.back().kind;
  elements_.pop_back();
  if (kind == Kind::cell) {
    tables_.back().table->cells.push_back(end_flow());
  } else if (kind == Kind::row) {
    tables_.back().in_row = false;
    tables_.back().heading.reset();
  } else if (kind == Kind::table) {
    std::unique_ptr<Table> table = std::move(tables_.back().table);
    tables_.pop_back();
    measure(*table, context_.resources.allowance());
    add_block(std::move(table));
  }
}

void HtmlBuilder::text(std::string_view characters) {
  if (between_cells() && (trimmed(characters).empty() || !open_heading())) return;
  for (const char c : characters) {
    if (static_cast<unsigned char>(c) >= ' ') flows_.back().characters += c;
  }
}

Content HtmlBuilder::finish() {
  end_span();
  return end_flow().content;
}

/// Null unless the element is one that styles text.
SharedTextStyle HtmlBuilder::restyled(std::string_view name, const Attributes& attributes) const {
  render::TextStyle style = *elements_.back().style;
  if (name == "font") {
    if (const auto face = attributes.short_text("face"); !face.empty()) style.font.name = face;
    style.font.size = attributes.number("point-size", font_size_range).value_or(style.font.size);
    style.color = attributes.color("color", style.color);
  } else if (name == "b") {
    style.font.bold = true;
  } else if (name == "i") {
    style.font.italic = true;
  } else if (name == "u") {
    style.underline = true;
  } else if (name == "o") {
    style.overline = true;
  } else if (name == "s") {
    style.strike = true;
  } else if (name == "sub" || name == "sup") {
    style.script = name == "sub" ? render::Script::sub : render::Script::super;
  } else {
    return nullptr;
  }
  return std::make_shared<const render::TextStyle>(std::move(style));
}

HtmlBuilder::Kind HtmlBuilder::open_between_cells(std::string_view name,
                                                  const Attributes& attributes) {
  OpenTable& open = tables_.back();
  Table& table = *open.table;
  // In Graphviz <th> is a row. Inside a row it is what it is in HTML, a cell.
  const bool row = name == "tr" || (name == "th" && !open.in_row);
  const bool cell = !row && (name == "td" || name == "th");
  if (row || (cell && table.rule_below.empty())) table.rule_below.push_back(open.rule_rows);
  if (row) {
    open.in_row = true;
    if (name == "th") open.heading = read_cell(attributes);
    return Kind::row;
  }
  if (cell) {
    open.heading.reset();
    flows_.push_back(read_cell(attributes));
    return Kind::cell;
  }
  if (name == "hr" && !table.rule_below.empty()) {
    table.rule_below.back() = true;
  } else if (name == "vr" && !table.cells.empty()) {
    table.cells.back().rule_after = true;
  } else {
    context_.resources.warnings().add("the element " + in_quotes(name) +
                                      " means nothing between the cells of a table");
  }
  return Kind::other;
}

HtmlBuilder::Kind HtmlBuilder::open_in_flow(std::string_view name, const Attributes& attributes) {
  if (name == "table") {
    open_table(attributes);
    return Kind::table;
  }
  if (name == "br") {
    end_line(attributes.side_across("align").value_or(flows_.back().line_side));
  } else if (name == "img") {
    const ImageScale scale = read_image_scale(attributes, "scale", context_.style.image_scale);
    if (auto image = context_.resources.image(attributes.text("src"))) {
      add_block(ScaledImage{std::move(image), scale});
    }
  } else {
    context_.resources.warnings().add("the element " + in_quotes(name) +
                                      " means nothing here in an HTML-like label");
  }
  return Kind::other;
}

Frame HtmlBuilder::read_frame(const Attributes& attributes, render::Color color,
                              double border) const {
  const Style style = attributes.style();
  const bool justified = same_ignoring_case(attributes.text("align"), "text");
  Frame frame{
      .size = {attributes.number("width", point_range).value_or(0),
               attributes.number("height", point_range).value_or(0)},
      .fixed = attributes.flag("fixedsize"),
      .visible = !style.invisible,
      .alignment = {justified ? Side::middle
                              : attributes.side_across("align").value_or(Side::middle),
                    attributes.side_down("valign").value_or(Side::middle)},
      .look = {.pen = {attributes.color("color", color),
                       attributes.number("border", thickness_range).value_or(border), style.dash},
               .fill = attributes.colors("bgcolor", render::transparent),
               .gradient_angle = attributes.number("gradientangle", angle_range).value_or(0),
               .radial = style.radial,
               .rounded = style.rounded},
      .sides = lower_case(attributes.text("sides")),
      .port = std::string(attributes.text("port"))};
  if (frame.sides.find_first_of("ltrb") == std::string::npos) frame.sides.clear();
  render::Link link =
      read_link(attributes, {"href", attributes.first_of({"tooltip", "title"}), "target"},
                context_.names, context_.resources);
  link.id = literal(attributes.text("id"), context_.names);
  if (!link.empty() || !link.id.empty()) {
    frame.link = std::make_shared<const render::Link>(std::move(link));
  }
  return frame;
}

void HtmlBuilder::open_table(const Attributes& attributes) {
  auto table = std::make_unique<Table>();
  table->frame = read_frame(attributes, flows_.back().cell.frame.look.pen.color, 1);
  table->spacing = attributes.number("cellspacing", {-128, 127}).value_or(2);
  const double border = table->frame.look.pen.width;
  tables_.push_back(
      {.table = std::move(table),
       .cell_border = attributes.number("cellborder", thickness_range).value_or(border),
       .cell_padding = attributes.number("cellpadding", thickness_range).value_or(2),
       .rule_rows = attributes.text("rows") == "*",
       .rule_columns = attributes.text("columns") == "*"});
}

HtmlBuilder::Flow HtmlBuilder::read_cell(const Attributes& attributes) const {
  const OpenTable& parent = tables_.back();
  Cell cell{
      .frame = read_frame(attributes, parent.table->frame.look.pen.color, parent.cell_border),
      .padding = attributes.number("cellpadding", thickness_range).value_or(parent.cell_padding),
      .justify_to_cell = same_ignoring_case(attributes.text("align"), "text"),
      .row = static_cast<int>(parent.table->rule_below.size()) - 1,
      .row_span = attributes.integer("rowspan", span_range).value_or(1),
      .column_span = attributes.integer("colspan", span_range).value_or(1),
      .rule_after = parent.rule_columns};
  return {std::move(cell), attributes.side_across("balign").value_or(Side::middle)};
}

/// A row that was opened by <th> and turns out to hold text becomes a cell. False if there is none.
bool HtmlBuilder::open_heading() {
  OpenTable& open = tables_.back();
  if (!open.heading) return false;
  flows_.push_back(std::move(*open.heading));
  open.heading.reset();
  open.in_row = false;
  std::ranges::find(elements_.rbegin(), elements_.rend(), Kind::row, &Element::kind)->kind =
      Kind::cell;
  return true;
}

void HtmlBuilder::end_span() {
  Flow& flow = flows_.back();
  if (flow.characters.empty()) return;
  flow.line.append(literal(std::exchange(flow.characters, {}), context_.names),
                   elements_.back().style, context_.resources);
}

void HtmlBuilder::end_line(Side side) {
  Flow& flow = flows_.back();
  if (flow.line.spans.empty()) flow.line.append({}, elements_.back().style, context_.resources);
  flow.line.side = side;
  flow.line.reorder(context_.resources);
  flow.text.push_back(std::exchange(flow.line, {}));
}

/// Beside a table or an image, blanks are only the indentation of the markup.
void HtmlBuilder::end_text(bool beside_block) {
  Flow& flow = flows_.back();
  if (beside_block && is_blank(flow.line)) flow.line = {};
  if (!flow.line.spans.empty()) end_line(flow.line_side);
  if (!flow.text.empty()) flow.cell.content.append(std::exchange(flow.text, {}));
}

void HtmlBuilder::add_block(Content::Block block) {
  end_text(true);
  flows_.back().cell.content.append(std::move(block));
}

Cell HtmlBuilder::end_flow() {
  end_text(!flows_.back().cell.content.blocks.empty());
  Cell cell = std::move(flows_.back().cell);
  flows_.pop_back();
  return cell;
}

}  // namespace lamina::engine
