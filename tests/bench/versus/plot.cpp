#include "tests/bench/versus/plot.hpp"

#include <array>
#include <cmath>
#include <sstream>

namespace lamina::bench {
namespace {

constexpr double panel_width = 230;
constexpr double axis_width = 60;
constexpr double floor_y = 250;
constexpr double decade_x = 45;
constexpr double decade_y = 52;
constexpr const char* lamina_colour = "#2563eb";
constexpr const char* dot_colour = "#c2410c";

/// The axes start at 10 nodes and 10 ms.
Point spot(Point sample) {
  return {decade_x * std::log10(sample.x / 10), floor_y - decade_y * std::log10(sample.y / 0.01)};
}

void text(std::ostream& svg, Point at, const char* anchor, const std::string& words,
          const char* colour = "#334155") {
  svg << "<text x='" << at.x << "' y='" << at.y << "' text-anchor='" << anchor << "' fill='"
      << colour << "'>" << words << "</text>\n";
}

void series(std::ostream& svg, const std::vector<Point>& samples, const char* name,
            const char* colour) {
  if (samples.empty()) return;
  svg << "<polyline fill='none' stroke-width='2' stroke='" << colour << "' points='";
  for (const Point sample : samples) svg << spot(sample).x << ',' << spot(sample).y << ' ';
  svg << "'/>\n";
  for (const Point sample : samples) {
    svg << "<circle r='3' cx='" << spot(sample).x << "' cy='" << spot(sample).y << "' fill='"
        << colour << "'/>\n";
  }
  text(svg, spot(samples.back()) + Point{0, -9}, "middle", name, colour);
}

}  // namespace

std::string plot(const std::vector<Panel>& panels) {
  std::ostringstream svg;
  svg.precision(4);
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='"
      << axis_width + panel_width * static_cast<double>(panels.size())
      << "' height='295' font-family='sans-serif' font-size='12'>\n<rect width='100%' "
         "height='100%' fill='white'/>\n";
  constexpr std::array times{"10 ms", "0.1 s", "1 s", "10 s", "100 s"};
  constexpr std::array sizes{"10", "100", "1k", "10k", "100k"};
  for (int decade = 0; const char* time : times)
    text(svg, {axis_width - 10, floor_y + 4 - decade_y * decade++}, "end", time);
  for (double left = axis_width; const Panel& panel : panels) {
    svg << "<g transform='translate(" << left << ")'>\n";
    left += panel_width;
    for (int decade = 0; const char* size : sizes) {
      svg << "<path stroke='#e2e8f0' d='M0 " << floor_y - decade_y * decade << "h" << 4 * decade_x
          << "'/>\n";
      text(svg, {decade_x * decade++, floor_y + 18}, "middle", size);
    }
    text(svg, {2 * decade_x, 22}, "middle", panel.title);
    text(svg, {2 * decade_x, floor_y + 36}, "middle", "nodes");
    series(svg, panel.dot, "dot", dot_colour);
    series(svg, panel.lamina, "lamina", lamina_colour);
    svg << "</g>\n";
  }
  svg << "</svg>\n";
  return svg.str();
}

}  // namespace lamina::bench
