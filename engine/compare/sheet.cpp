// A comparison as one picture: a grid of cards, each a caption over a drawing.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/compare/collage.hpp"
#include "engine/compare/writers.hpp"
#include "engine/picture/picture.hpp"

namespace lamina::engine {
namespace {

/// Lengths are in units, which grow with the drawings so that captions can be read on the whole.
constexpr double card_gap = 14;
constexpr double card_padding = 12;
constexpr double name_pitch = 17;
constexpr double score_pitch = 32;
constexpr double score_width = 72;
constexpr double name_gap = 6;

struct Type {
  double size = 0;
  render::Color color{};
  bool bold = false;
};
constexpr render::Color sheet_ink{28, 33, 43};
constexpr render::Color sheet_grey{98, 107, 122};
constexpr Type title_type{20, sheet_ink, true};
constexpr Type name_type{13, sheet_ink, true};
constexpr Type note_type{11, sheet_grey};
constexpr Type heading_type{9, sheet_grey};
constexpr Type score_type{11, sheet_ink};
constexpr Type best_type{11, {4, 120, 87}, true};
constexpr render::Pen card_pen{{216, 220, 228}};

/// Where each column and row begins, and where one more would.
struct CardGrid {
  std::vector<double> x{};
  std::vector<double> y{};
};

CardGrid grid_of(const std::vector<Size>& cards, std::size_t columns, double gap) {
  const std::size_t rows = (cards.size() + columns - 1) / columns;
  CardGrid grid{std::vector<double>(columns + 1), std::vector<double>(rows + 1)};
  for (std::size_t index = 0; index < cards.size(); ++index) {
    double& width = grid.x[index % columns + 1];
    double& height = grid.y[index / columns + 1];
    width = std::max(width, cards[index].width + gap);
    height = std::max(height, cards[index].height + gap);
  }
  std::partial_sum(grid.x.begin(), grid.x.end(), grid.x.begin());
  std::partial_sum(grid.y.begin(), grid.y.end(), grid.y.begin());
  return grid;
}

/// The grid that comes out largest on a screen or a landscape page.
CardGrid best_grid(const std::vector<Size>& cards, double gap) {
  constexpr double aspect = 1.5;
  std::vector<CardGrid> grids;
  for (std::size_t columns = 1; columns <= cards.size(); ++columns) {
    grids.push_back(grid_of(cards, columns, gap));
  }
  return std::ranges::min(grids, {}, [](const CardGrid& grid) {
    return std::max(grid.x.back(), grid.y.back() * aspect);
  });
}

class SheetPainter {
 public:
  explicit SheetPainter(const Comparison& comparison)
      : comparison_(comparison), panels_(comparison.panels()), scores_(score_table(panels_)) {
    Size largest;
    for (const Panel& panel : panels_) largest = larger(largest, picture_of(panel.drawing).size());
    unit_ = std::max({1.0, std::sqrt(largest.width * largest.height) / 520,
                      std::max(largest.width, largest.height) / 1500});
    const auto all = static_cast<int>(scores_.front().size());
    scores_across_ = largest.width >= all * score_width * unit_ ? all : all / 2;
    for (const Panel& panel : panels_) {
      names_height_ = std::max(names_height_, name_places(panel).back().y);
    }
  }

  render::Scene paint() {
    render::Scene& scene = collage_.scene;
    scene.begin_group({.kind = render::GroupKind::graph, .title = comparison_.title()});
    const double top = paint_heading();
    const double gap = card_gap * unit_;
    std::vector<Size> cards(panels_.size());
    std::ranges::transform(panels_, cards.begin(),
                           [&](const Panel& one) { return card_size(one); });
    const CardGrid grid = best_grid(cards, gap);
    const std::size_t columns = grid.x.size() - 1;
    for (std::size_t index = 0; index < panels_.size(); ++index) {
      const std::size_t column = index % columns;
      const std::size_t row = index / columns;
      paint_card(index, Rect::between({grid.x[column], top + grid.y[row]},
                                      {grid.x[column + 1] - gap, top + grid.y[row + 1] - gap}));
    }
    scene.page.size = {std::max(text_right_, grid.x.back() - gap), top + grid.y.back() - gap};
    scene.page.pad = {1.5 * gap, 1.5 * gap};
    return std::move(scene);
  }

 private:
  render::Font font_of(Type type) const { return {"Helvetica", type.size * unit_, type.bold}; }

  double width_of(std::string_view text, Type type) const {
    return render::measure_text(text, font_of(type)).width;
  }

  /// Returns where the text ends.
  Point write(std::string_view text, Point at, Type type) {
    const double width = width_of(text, type);
    collage_.scene.add_text({text, at, render::Anchor::start, width}, {font_of(type), type.color});
    text_right_ = std::max(text_right_, at.x + width);
    return at + Point{width, 0};
  }

  /// Returns its height.
  double paint_heading() {
    Point at{0, title_type.size * unit_};
    write(comparison_.title().empty() ? "Layerings" : comparison_.title(), at, title_type);
    const auto note = [&](const std::string& text) {
      at.y += name_pitch * unit_;
      write(text, at, note_type);
    };
    note(census(picture_of(panels_.front().drawing).model().graph) +
         ". All panels are at one scale; the best of each figure is bold and green.");
    for (const std::string& excuse : excuses(comparison_)) note("Left out: " + excuse + '.');
    return at.y + card_gap * unit_;
  }

  double caption_width() const { return scores_across_ * score_width * unit_; }

  /// Where each name starts, from the caption's top left corner. They fill lines, as words do.
  std::vector<Point> name_places(const Panel& panel) const {
    std::vector<Point> places;
    Point next{0, name_pitch * unit_};
    for (const Variant& variant : panel.variants) {
      const std::string remarks = remarks_on(variant);
      const double width = width_of((places.empty() ? "" : "= ") + variant.layering, name_type) +
                           (remarks.empty() ? 0 : width_of(' ' + remarks, note_type));
      if (next.x > 0 && next.x + width > caption_width()) next = {0, next.y + name_pitch * unit_};
      places.push_back(next);
      next.x += width + name_gap * unit_;
    }
    return places;
  }

  double caption_height() const {
    const auto rows = (std::ssize(scores_.front()) + scores_across_ - 1) / scores_across_;
    return names_height_ + (static_cast<double>(rows) * score_pitch + 1.5 * card_padding) * unit_;
  }

  Size card_size(const Panel& panel) const {
    const Size drawing = picture_of(panel.drawing).size();
    return padded({std::max(drawing.width, caption_width()), caption_height() + drawing.height},
                  {card_padding * unit_, card_padding * unit_});
  }

  void paint_caption(std::size_t index, Point at) {
    const std::vector<Point> places = name_places(panels_[index]);
    for (std::size_t name = 0; name < places.size(); ++name) {
      const Variant& variant = panels_[index].variants[name];
      const Point end =
          write((name == 0 ? "" : "= ") + variant.layering, at + places[name], name_type);
      const std::string remarks = remarks_on(variant);
      if (!remarks.empty()) write(' ' + remarks, end, note_type);
    }
    at.y += names_height_;
    for (int slot = 0; const Score& score : scores_[index]) {
      const int row = slot / scores_across_;
      const Point cell =
          at + Point{slot++ % scores_across_ * score_width, (row + 1) * score_pitch} * unit_;
      write(score.heading, cell - Point{0, 13 * unit_}, heading_type);
      const Point end = write(score.text, cell, score.best ? best_type : score_type);
      if (!score.aside.empty()) write(" (" + score.aside + ')', end, note_type);
    }
  }

  void paint_card(std::size_t index, Rect card) {
    const Panel& panel = panels_[index];
    const render::Scene& drawing = picture_of(panel.drawing).scene();
    const std::string id = "panel" + std::to_string(index + 1);
    const Point stage = card.top_left() + Point{0, caption_height()};
    const Point shift{card.centre.x - drawing.page.size.width / 2, stage.y + card_padding * unit_};

    render::Scene& scene = collage_.scene;
    scene.begin_group(
        {.kind = render::GroupKind::graph, .title = panel.command, .id = id, .classes = "panel"});
    collage_.paste_background(drawing, shift, Rect::between(stage, card.bottom_right()));
    const render::Pen pen{card_pen.color, unit_};
    scene.add_polygon(corners_of(Rect::between(card.top_left(), {card.bottom_right().x, stage.y})),
                      {pen, render::Fill::solid({246, 247, 249})});
    scene.add_polygon(corners_of(card), {pen});
    paint_caption(index, card.top_left() + Point{card_padding, card_padding / 2} * unit_);

    for (std::size_t group = 0; group < drawing.group_count(); ++group) {
      render::Group as = drawing.group(group);
      as.id = id + '_' + std::to_string(group);
      collage_.paste(drawing, group, shift, std::move(as));
    }
  }

  const Comparison& comparison_;
  const std::vector<Panel>& panels_;
  std::vector<std::vector<Score>> scores_;
  Collage collage_;
  double unit_ = 1;
  int scores_across_ = 1;
  double names_height_ = 0;  ///< The same in all cards, so that the drawings line up.
  double text_right_ = 0;
};

/// What common viewers still open.
double bitmap_scale(const render::Page& page) {
  constexpr double most_pixels = 48e6;
  constexpr double longest_side = 15'000;
  const auto [width, height] = render::picture_size(page, render::Format::svg);
  constexpr double pixels_per_point = 96 / points_per_inch;
  const double fit =
      std::min(std::sqrt(most_pixels / (width * height)), longest_side / std::max(width, height));
  return std::min(1.0, fit / pixels_per_point);
}

}  // namespace

Output write_sheet(const Comparison& comparison, render::Format format) {
  render::Scene sheet = SheetPainter(comparison).paint();
  if (format == render::Format::png) sheet.page.scale = bitmap_scale(sheet.page);
  sheet.page.pixel_limit =
      picture_of(comparison.panels().front().drawing).model().canvas.page.pixel_limit;
  render::Picture written = render::write(sheet, format);
  if (sheet.page.scale < 1) {
    written.warnings.push_back("the sheet is too large for a bitmap and was scaled to " +
                               std::to_string(std::lround(std::ceil(100 * sheet.page.scale))) +
                               "%; SVG and HTML have no such limit");
  }
  return {std::move(written.bytes), std::move(written.warnings)};
}

}  // namespace lamina::engine
