#include "engine/label/table.hpp"

#include <algorithm>
#include <numeric>
#include <span>

namespace lamina::engine {
namespace {

/// A cell's needs along one axis.
struct Demand {
  int first = 0;
  int span = 1;
  double length = 0;
};

double sum(std::span<const double> lengths) {
  return std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

/// The lengths of columns or rows. Narrow spans are satisfied first; what a wider one still lacks
/// is shared equally.
std::vector<double> track_lengths(std::vector<Demand> demands, double spacing) {
  std::ranges::stable_sort(demands, {}, &Demand::span);
  std::vector<double> lengths;
  for (const Demand& demand : demands) {
    lengths.resize(std::max<std::size_t>(lengths.size(), demand.first + demand.span));
    const std::span<double> tracks = std::span(lengths).subspan(demand.first, demand.span);
    const double lack = demand.length - sum(tracks) - (demand.span - 1) * spacing;
    for (double& track : tracks) track += std::max(lack, 0.0) / demand.span;
  }
  return lengths;
}

/// Each cell takes the next columns that no cell of an earlier row reaches down into.
void assign_columns(Table& table, Allowance& allowance) {
  const int rows = static_cast<int>(table.rule_below.size());
  std::vector<int> free_from_row;
  int row = -1;
  int column = 0;
  for (Cell& cell : table.cells) {
    if (std::exchange(row, cell.row) != cell.row) column = 0;
    cell.row_span = std::min(cell.row_span, rows - row);
    cell.column = column;
    for (; column < cell.column + cell.column_span; ++column) {
      if (column == std::ssize(free_from_row)) {
        allowance.spend(&Limits::table_cells, rows);
        free_from_row.push_back(0);
      }
      if (free_from_row[column] > row) cell.column = column + 1;
    }
    std::fill_n(free_from_row.begin() + cell.column, cell.column_span, row + cell.row_span);
  }
}

void grow_to_hold(Frame& frame, Size inside) {
  const double border = frame.look.pen.width;
  frame.fixed = frame.fixed && frame.size.width > 0 && frame.size.height > 0;
  if (!frame.fixed) frame.size = larger(frame.size, padded(inside, {border, border}));
}

/// Where each track starts, and where one more would, when they must fill `room`.
std::vector<double> track_starts(const std::vector<double>& lengths, double start, double room,
                                 double spacing) {
  const auto count = static_cast<double>(lengths.size());
  const double spare = std::max(room - sum(lengths) - (count + 1) * spacing, 0.0);
  std::vector<double> starts{start + spacing};
  for (const double length : lengths) {
    starts.push_back(starts.back() + length + spare / count + spacing);
  }
  return starts;
}

/// As in Graphviz, a thin border lies on the edge of its box, so that cells that touch share one
/// line. A thick one lies inside.
Rect border_path(const Frame& frame, Rect box) {
  return frame.look.pen.width > 1 ? inset(box, frame.look.pen.width / 2) : box;
}

void add_border(const Frame& frame, Rect box, Label& label) {
  const render::Pen& pen = frame.look.pen;
  if (pen.width <= 0) return;
  const Rect path = border_path(frame, box);
  if (frame.sides.empty() || frame.look.rounded) {
    label.marks.emplace_back(BoxMark{path, {.pen = pen, .rounded = frame.look.rounded}});
    return;
  }
  const auto side = [&](char letter, Point from, Point to) {
    if (frame.sides.find(letter) == std::string::npos) return;
    label.marks.emplace_back(LineMark{from, to, pen});
  };
  // Each side runs the whole length of the box, so that two of them make a square corner.
  const Point first = box.top_left();
  const Point last = box.bottom_right();
  side('l', {path.top_left().x, first.y}, {path.top_left().x, last.y});
  side('r', {path.bottom_right().x, first.y}, {path.bottom_right().x, last.y});
  side('t', {first.x, path.top_left().y}, {last.x, path.top_left().y});
  side('b', {first.x, path.bottom_right().y}, {last.x, path.bottom_right().y});
}

/// Adds the frame's port, link, background and border round what `fill` adds inside the border.
template <class Fill>
void place_frame(const Frame& frame, Rect room, Label& label, const Fill& fill) {
  const Rect box = frame.fixed ? aligned(frame.size, room, frame.alignment) : room;
  const std::size_t first_mark = label.marks.size();
  if (!frame.port.empty()) label.fields.push_back({frame.port, box});
  if (frame.link) label.marks.emplace_back(LinkMark{box, frame.link});
  if (!frame.look.fill.empty()) {
    BoxMark background{frame.look.rounded ? border_path(frame, box) : box, frame.look};
    background.look.pen = {.color = render::transparent};
    label.marks.emplace_back(std::move(background));
  }
  const std::size_t first_inside = label.marks.size();
  fill(inset(box, frame.look.pen.width));
  if (frame.look.rounded) {
    confine(label, first_inside, box, render::rounded_box(border_path(frame, box)));
  }
  add_border(frame, box, label);
  if (frame.link) label.marks.emplace_back(LinkMark{});
  if (!frame.visible) label.marks.resize(first_mark);  // Its ports remain.
}

void place_cell(const Cell& cell, Rect box, Label& label) {
  place_frame(cell.frame, box, label, [&](Rect inside) {
    const Content& content = cell.content;
    Rect room = inset(inside, cell.padding);
    if (content.blocks.size() != 1 || std::holds_alternative<Text>(content.blocks.front())) {
      const Size size = larger(content.size, {cell.justify_to_cell ? room.size.width : 0, 0});
      room = aligned(size, room, cell.frame.alignment);
    }
    place(content, room, cell.frame.alignment, label);
  });
}

/// Rules run through the middle of the spacing, and on to the table's border.
void add_rules(const Table& table, const Cell& cell, Rect box, Rect inside, Label& label) {
  const bool last_column = cell.column + cell.column_span == std::ssize(table.widths);
  const bool last_row = cell.row + cell.row_span == std::ssize(table.heights);
  const Rect middle = inset(box, -table.spacing / 2);
  const Point first{(cell.column == 0 ? inside : middle).top_left().x,
                    (cell.row == 0 ? inside : middle).top_left().y};
  const Point last{(last_column ? inside : middle).bottom_right().x,
                   (last_row ? inside : middle).bottom_right().y};
  const render::Pen pen{.color = table.frame.look.pen.color};
  if (cell.rule_after && !last_column) {
    label.marks.emplace_back(LineMark{{last.x, first.y}, last, pen});
  }
  if (table.rule_below[cell.row + cell.row_span - 1] && !last_row) {
    label.marks.emplace_back(LineMark{{first.x, last.y}, last, pen});
  }
}

}  // namespace

void measure(Table& table, Allowance& allowance) {
  assign_columns(table, allowance);
  std::vector<Demand> across;
  std::vector<Demand> down;
  for (Cell& cell : table.cells) {
    grow_to_hold(cell.frame, padded(cell.content.size, {cell.padding, cell.padding}));
    across.push_back({cell.column, cell.column_span, cell.frame.size.width});
    down.push_back({cell.row, cell.row_span, cell.frame.size.height});
  }
  table.widths = track_lengths(std::move(across), table.spacing);
  table.heights = track_lengths(std::move(down), table.spacing);
  const auto extent = [&](const std::vector<double>& lengths) {
    return sum(lengths) + static_cast<double>(lengths.size() + 1) * table.spacing;
  };
  grow_to_hold(table.frame, {extent(table.widths), extent(table.heights)});
}

void place_table(const Table& table, Rect room, Label& label) {
  place_frame(table.frame, room, label, [&](Rect inside) {
    const double gap = table.spacing;
    const auto xs = track_starts(table.widths, inside.top_left().x, inside.size.width, gap);
    const auto ys = track_starts(table.heights, inside.top_left().y, inside.size.height, gap);
    const auto box_of = [&](const Cell& cell) {
      return Rect::between(
          {xs[cell.column], ys[cell.row]},
          {xs[cell.column + cell.column_span] - gap, ys[cell.row + cell.row_span] - gap});
    };
    for (const Cell& cell : table.cells) place_cell(cell, box_of(cell), label);
    for (const Cell& cell : table.cells) add_rules(table, cell, box_of(cell), inside, label);
  });
}

}  // namespace lamina::engine
