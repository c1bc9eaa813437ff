#include "render/shape/figure.hpp"

#include <algorithm>

namespace lamina::render {
namespace {

/// The measures that a sketch is drawn from: half the box's width and height, and a unit for
/// ornaments, which is six points unless the box is small.
struct Frame {
  double x = 0;
  double y = 0;
  double u = 0;
};

Points block(double left, double top, double right, double bottom) {
  return corners_of(Rect::between({left, top}, {right, bottom}));
}

Points scaled(Points points, double factor) {
  for (Point& point : points) point = point * factor;
  return points;
}

Sketch mirrored(Sketch sketch) {
  for (std::vector<Points>* group : {&sketch.areas, &sketch.lines}) {
    for (Points& points : *group) {
      for (Point& point : points) point.x = -point.x;
      std::ranges::reverse(points);
    }
  }
  return sketch;
}

Sketch note(Frame frame) {
  const auto [x, y, u] = frame;
  return {{{{x - u, -y}, {-x, -y}, {-x, y}, {x, y}, {x, u - y}}},
          {{{x - u, -y}, {x - u, u - y}, {x, u - y}}}};
}

Sketch tab(Frame frame) {
  const auto [x, y, u] = frame;
  const double top = -y - u * 2 / 3;
  return {{{{x, -y}, {2 * u - x, -y}, {2 * u - x, top}, {-x, top}, {-x, y}, {x, y}}},
          {{{-x, -y}, {2 * u - x, -y}}}};
}

Sketch folder(Frame frame) {
  const auto [x, y, u] = frame;
  const double top = -y - u * 2 / 3;
  return {{{{x, -y},
            {x - u / 2, top},
            {x - 4 * u, top},
            {x - 4.5 * u, -y},
            {-x, -y},
            {-x, y},
            {x, y}}}};
}

Sketch box3d(Frame frame) {
  const auto [x, y, u] = frame;
  const double depth = u * 2 / 3;
  const Point near{x - depth, depth - y};
  return {{{{x, -y}, {depth - x, -y}, {-x, near.y}, {-x, y}, {near.x, y}, {x, y - depth}}},
          {{{-x, near.y}, near, {near.x, y}}, {near, {x, -y}}}};
}

Sketch component(Frame frame) {
  const auto [x, y, u] = frame;
  const double pin = u * 2 / 3;
  Sketch sketch{.areas = {{{x, -y}, {-x, -y}}}};
  Points& body = sketch.areas.front();
  for (const double top : {pin - y, y - 2 * pin}) {
    const double bottom = top + pin;
    body.insert(body.end(), {{-x, top}, {-x - pin, top}, {-x - pin, bottom}, {-x, bottom}});
    sketch.lines.push_back({{-x, top}, {pin - x, top}, {pin - x, bottom}, {-x, bottom}});
  }
  body.insert(body.end(), {{-x, y}, {x, y}});
  return sketch;
}

Sketch signature(Frame frame) {
  const auto [x, y, u] = frame;
  const double left = u / 2 - x;
  return {{block(-x, u - y, x, y - u)},
          {{{left, -u / 4}, {u - x, u / 4}},
           {{left, u / 4}, {u - x, -u / 4}},
           {{left, y - 1.5 * u}, {-left, y - 1.5 * u}}}};
}

Sketch coding_sequence(Frame frame) {
  const auto [x, y, u] = frame;
  return {{{{x - 2 * u, u - y}, {-x, u - y}, {-x, y - u}, {x - 2 * u, y - u}, {x, 0}}}};
}

Sketch block_arrow(Frame frame, bool with_foot) {
  const auto [x, y, u] = frame;
  const double neck = x - 3 * u;
  Points body{{neck, y - u}, {neck, y}, {x, 0}, {neck, -y}, {neck, u - y}, {-x, u - y}};
  if (with_foot) {
    body.insert(body.end(), {{-x, y}, {3 * u - x, y}, {3 * u - x, y - u}});
  } else {
    body.push_back({-x, y - u});
  }
  return {{body}};
}

/// A symbol of synthetic biology on its strand of DNA, which leaves `gap` free on either side of
/// the middle. All is given in ornament units.
Sketch on_strand(Frame frame, Sketch symbol, double gap = 0) {
  for (Points& area : symbol.areas) area = scaled(area, frame.u);
  for (Points& line : symbol.lines) line = scaled(line, frame.u);
  if (gap == 0) {
    symbol.lines.push_back({{-frame.x, 0}, {frame.x, 0}});
  } else {
    symbol.lines.push_back({{-frame.x, 0}, {-gap * frame.u, 0}});
    symbol.lines.push_back({{gap * frame.u, 0}, {frame.x, 0}});
  }
  return symbol;
}

Sketch overhang(Frame frame) {
  const auto [x, y, u] = frame;
  const double end = 4 * u - x;
  return {{block(-x, -1.25 * u, end, -u / 4), block(2 * u - x, u / 4, end, 1.25 * u)},
          {{{end, 0}, {x, 0}}}};
}

/// A cross (a cleavage site) or a ball (a stability element) on a solid or a broken stem.
Sketch marker(Frame frame, bool cross, bool solid_stem) {
  const Points quarter = cross ? Points{{0, 1}, {1, 2}, {2, 2}, {2, 1}} : Points{{1, 2}, {2, 1}};
  Points head;
  Points turning = quarter;
  for (int turn = 0; turn < 4; ++turn) {
    head.insert(head.end(), turning.begin(), turning.end());
    for (Point& point : turning) point = left_of(point);
  }
  Sketch symbol{.areas = {moved(scaled(head, 0.25), {0, -1.5})}};
  if (solid_stem) {
    symbol.lines = {{{0, 0}, {0, cross ? -1.25 : -1}}};
  } else {
    symbol.lines = {{{0, 0}, {0, -0.25}}, {{0, -0.5}, {0, -0.75}}};
  }
  return on_strand(frame, symbol);
}

Sketch strand_symbol(Figure figure, Frame frame) {
  // The symbols that stretch with the node do so in steps of an eighth of its width.
  const double e = frame.u > 0 ? frame.x / 4 / frame.u : 0;
  switch (figure) {
    case Figure::promoter:
      return on_strand(frame, {{{{e, -3},
                                 {-2 * e, -3},
                                 {-2 * e, 0},
                                 {1 - 2 * e, 0},
                                 {1 - 2 * e, -2},
                                 {e, -2},
                                 {e, -1.5},
                                 {e + 2, -2.5},
                                 {e, -3.5}}}});
    case Figure::terminator:
      return on_strand(frame, {{{{0.5, 0},
                                 {0.5, -1},
                                 {1.5, -1},
                                 {1.5, -2},
                                 {-1.5, -2},
                                 {-1.5, -1},
                                 {-0.5, -1},
                                 {-0.5, 0}}}});
    case Figure::utr:
      return on_strand(
          frame, {{{{1.5, 0}, {1.5, -0.5}, {0.5, -1.5}, {-0.5, -1.5}, {-1.5, -0.5}, {-1.5, 0}}}});
    case Figure::primer_site:
      return on_strand(frame,
                       {{{{2, -0.5}, {0, -2.5}, {0, -1.5}, {-2 * e, -1.5}, {-2 * e, -0.5}}}});
    case Figure::restriction_site:
      return on_strand(frame,
                       {{{{e + 1, -0.5},
                          {-e, -0.5},
                          {-e, -1.5},
                          {-e - 1, -1.5},
                          {-e - 1, 0.5},
                          {e, 0.5},
                          {e, 1.5},
                          {e + 1, 1.5}}}},
                       e + 1);
    case Figure::no_overhang:
      return on_strand(frame,
                       {{block(-2.25, -1.25, -0.25, -0.25), block(-2.25, 0.25, -0.25, 1.25),
                         block(0.25, -1.25, 2.25, -0.25), block(0.25, 0.25, 2.25, 1.25)}},
                       2.25);
    case Figure::assembly:
      return on_strand(frame, {{block(-2, -1.25, 2, -0.25), block(-2, 0.25, 2, 1.25)}}, 2);
    case Figure::insulator:
      return on_strand(frame,
                       {{block(-1, -1, 1, 1)},
                        {{{1.5, 0}, {1.5, -1.5}, {-1.5, -1.5}, {-1.5, 1.5}, {1.5, 1.5}, {1.5, 0}}}},
                       1.5);
    case Figure::five_overhang: return overhang(frame);
    case Figure::three_overhang: return mirrored(overhang(frame));
    case Figure::ribosome_site: return marker(frame, true, false);
    case Figure::rna_stability: return marker(frame, false, false);
    case Figure::protease_site: return marker(frame, true, true);
    case Figure::protein_stability: return marker(frame, false, true);
    default: return {};
  }
}

/// The ellipse of a cylinder's top (-1) or bottom (1).
Rect cylinder_end(Size size, double side) {
  const double depth = size.height / 11;
  return {{0, side * (size.height / 2 - depth)}, {size.width, 2 * depth}};
}

}  // namespace

Sketch sketch_of(Figure figure, Size size) {
  const Frame frame{size.width / 2, size.height / 2,
                    corner_reach(std::min(size.width, size.height)) / 2};
  switch (figure) {
    case Figure::note: return note(frame);
    case Figure::tab: return tab(frame);
    case Figure::folder: return folder(frame);
    case Figure::box3d: return box3d(frame);
    case Figure::component: return component(frame);
    case Figure::signature: return signature(frame);
    case Figure::cds: return coding_sequence(frame);
    case Figure::right_arrow: return block_arrow(frame, false);
    case Figure::left_arrow: return mirrored(block_arrow(frame, false));
    case Figure::right_promoter: return block_arrow(frame, true);
    case Figure::left_promoter: return mirrored(block_arrow(frame, true));
    default: return strand_symbol(figure, frame);
  }
}

Points star_corners(double width) {
  const double outer = width / std::cos(0.1 * pi);
  const double inner = outer * std::sin(0.1 * pi) / std::sin(0.3 * pi);
  Points corners;
  for (int i = 0; i < 10; ++i) {
    const double diameter = i % 2 == 0 ? outer : inner;
    corners.push_back(on_ellipse({diameter, diameter}, (0.1 + 0.2 * i) * pi));
  }
  return moved(corners, {0, (outer - width * star_aspect) / 2});
}

Points cylinder_path(Size size) {
  Points path;
  arc_to(path, cylinder_end(size, -1), 0, pi);
  arc_to(path, cylinder_end(size, 1), pi, 2 * pi);
  line_to(path, path.front());
  return path;
}

Points cylinder_rim(Size size) {
  Points path;
  arc_to(path, cylinder_end(size, -1), pi, 2 * pi);
  return path;
}

}  // namespace lamina::render
