#include "tests/bench/versus/quality.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "layout/model/bezier.hpp"
#include "layout/model/outline.hpp"

namespace lamina::bench {
namespace {

using nlohmann::json;

/// A straight piece of an edge, from its top down.
struct Piece {
  Point from;
  Point to;
  int edge = 0;
  std::array<int, 2> nodes{};
};

json first_value(std::istream& text) {
  json value;
  text >> value;
  return value;
}

Point point_of(const std::string& text) {
  Point point;
  char comma = 0;
  std::istringstream(text) >> point.x >> comma >> point.y;
  return point;
}

std::vector<Piece> pieces_of(const json& edges) {
  std::vector<Piece> pieces;
  for (int id = 0; const json& edge : edges) {
    ++id;
    if (edge.value("style", "").find("invis") != std::string::npos) continue;
    std::istringstream splines(edge.value("pos", ""));
    for (std::string spline; std::getline(splines, spline, ';');) {
      detail::Curve curve;
      std::istringstream words(spline);
      for (std::string word; words >> word;) {
        if (word[0] != 's' && word[0] != 'e') curve.push_back(point_of(word));
      }
      const std::vector<Point> line = detail::flatten(curve);
      for (std::size_t index = 1; index < line.size(); ++index) {
        const auto [top, bottom] = std::ranges::minmax(line[index - 1], line[index], {}, &Point::y);
        pieces.push_back({top, bottom, id, {edge["tail"], edge["head"]}});
      }
    }
  }
  return pieces;
}

std::optional<Point> meeting(const Piece& a, const Piece& b) {
  const auto side = [](const Piece& piece, Point point) {
    return (piece.to.x - piece.from.x) * (point.y - piece.from.y) -
           (piece.to.y - piece.from.y) * (point.x - piece.from.x);
  };
  const double before = side(a, b.from);
  const double after = side(a, b.to);
  if ((before > 0) == (after > 0) || (side(b, a.from) > 0) == (side(b, a.to) > 0))
    return std::nullopt;
  return detail::between(b.from, b.to, before / (before - after));
}

/// Under about 11 degrees. Two edges of one node that meet so read as a fan, not as a crossing.
bool is_shallow(const Piece& a, const Piece& b) {
  const Point u = a.to - a.from;
  const Point v = b.to - b.from;
  return std::abs(u.x * v.y - u.y * v.x) < 0.2 * detail::length(u) * detail::length(v);
}

double crossings_of(std::vector<Piece> pieces, const std::vector<Box>& surrounds) {
  std::ranges::sort(pieces, {}, [](const Piece& piece) { return piece.from.y; });
  double crossings = 0;
  for (auto a = pieces.begin(); a != pieces.end(); ++a) {
    for (auto b = a + 1; b != pieces.end() && b->from.y <= a->to.y; ++b) {
      const std::optional<Point> point = a->edge == b->edge ? std::nullopt : meeting(*a, *b);
      const auto is_shared_end = [&](int node) {
        return std::ranges::count(b->nodes, node) > 0 &&
               (detail::contains(surrounds[node], *point) || is_shallow(*a, *b));
      };
      if (point && std::ranges::none_of(a->nodes, is_shared_end)) ++crossings;
    }
  }
  return crossings;
}

}  // namespace

std::optional<Quality> quality_of(std::istream& text) try {
  const json drawing = first_value(text);
  std::vector<Box> surrounds;
  for (const json& object : drawing.value("objects", json::array())) {
    const auto extent = [&](const char* name) {
      return 72 * std::atof(object.value(name, "0").c_str()) + 8;
    };
    surrounds.push_back(
        Box::around(point_of(object.value("pos", "0,0")), {extent("width"), extent("height")}));
  }
  const std::vector<Piece> pieces = pieces_of(drawing.value("edges", json::array()));
  Box frame;
  std::sscanf(drawing.value("bb", "").c_str(), "%lf,%lf,%lf,%lf", &frame.left, &frame.top,
              &frame.right, &frame.bottom);
  Quality quality{crossings_of(pieces, surrounds), frame.width() * frame.height()};
  for (const Piece& piece : pieces) quality.length += detail::length(piece.to - piece.from);
  return quality;
} catch (const json::exception&) {
  return std::nullopt;  // Old versions of dot write control characters unescaped.
}

Stats stats_of(const std::string& path) {
  std::ifstream file(path);
  const json figures = first_value(file);
  Stats stats{figures["nodes"]};
  for (std::size_t phase = 0; phase < phase_names.size(); ++phase) {
    stats.seconds[phase] = figures["seconds"].value(phase_names[phase], 0.0);
  }
  stats.crossings = figures["crossings"];
  stats.width = figures["width"];
  stats.area = stats.width * figures["height"].get<double>();
  return stats;
}

}  // namespace lamina::bench
