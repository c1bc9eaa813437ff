#include "tests/quality/drawings.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "lamina/engine.hpp"
#include "tests/bench/versus/graphs.hpp"

namespace lamina::test {
namespace {

/// Near the size of Times, and the same whatever fonts are installed.
render::TextMetrics measure_without_fonts(std::string_view text, const render::Font& font) {
  return {.width = 0.5 * font.size * static_cast<double>(text.size()),
          .height = 1.125 * font.size,
          .ascent = 0.875 * font.size};
}

bench::Quality measure(const std::string& text, const std::vector<Setting>& attributes = {}) {
  const ReadOptions reading{.graph_attributes = attributes, .measure_text = measure_without_fonts};
  std::istringstream json(draw(text, "json0", reading).bytes);
  const auto quality = bench::quality_of(json);
  if (!quality) throw std::runtime_error("a drawing's JSON cannot be read");
  return {quality->crossings, std::round(quality->area), std::round(quality->length)};
}

void add_samples(Qualities& qualities) {
  for (const auto& file : std::filesystem::directory_iterator(LAMINA_ROOT "/samples")) {
    if (file.path().extension() != ".gv") continue;
    std::ostringstream text;
    text << std::ifstream(file.path()).rdbuf();
    const std::string name = file.path().filename().string();
    qualities[name + ",TB"] = measure(text.str(), {{"rankdir", "TB"}});
    qualities[name + ",LR"] = measure(text.str(), {{"rankdir", "LR"}});
  }
}

void add_seeded(Qualities& qualities) {
  for (const bench::Family& family : bench::families) {
    std::string name(family.name);
    std::ranges::replace(name, ' ', '-');
    const std::string small = family.generate(60);
    qualities[name + "-60"] = measure(small);
    qualities[name + "-60,LR"] = measure(small, {{"rankdir", "LR"}});
    qualities[name + "-60,ortho"] = measure(small, {{"splines", "ortho"}});
    qualities[name + "-60,width=5"] = measure(small, {{"lamina_width", "5"}});
    qualities[name + "-300"] = measure(family.generate(300));
  }
}

}  // namespace

Qualities measure_drawings() {
  Qualities qualities;
  add_samples(qualities);
  add_seeded(qualities);
  return qualities;
}

}  // namespace lamina::test
