// Labels sized for a program that draws the text itself, here in cells of 8 by 16 points.
#include <cstdio>
#include <lamina/engine.hpp>

int main() {
  lamina::ReadOptions reading;
  reading.measure_text = [](std::string_view text, const lamina::render::Font&) {
    return lamina::render::TextMetrics{.width = 8.0 * text.size(), .height = 16, .ascent = 12};
  };
  const auto diagram = lamina::read_dot("digraph { hello [shape=plain] }", reading).front();

  std::printf("hello is %g wide\n", diagram.graph().node(0).size.width);
}
