#include <cmath>

#include "lamina/render/text.hpp"
#include "render/text/typeface.hpp"
#include "render/text/typesetter.hpp"
#include "render/text/unicode.hpp"

namespace lamina::render {

TextMetrics measure_text(std::string_view text, const Font& font) {
  // dot's leading, in whole points, so that nodes are as tall as their authors saw them.
  const double leading = 1.1 * font.size;
  const double height = font.size >= 5 ? std::round(leading) : leading;
  // Puts the middle of the span from capitals to descenders in the middle of the line.
  TextMetrics metrics{.height = height, .ascent = height / 2 + 0.27 * font.size};

  const std::string line = printable(text);
  if (line.empty()) return metrics;
  const Typeface& typeface = find_typeface(font);
  const std::optional<double> ems = typeface.simple_width(line);
  metrics.width = font.size * (ems ? *ems : typeset_width(line, typeface));
  return metrics;
}

}  // namespace lamina::render
