#include "engine/access.hpp"
#include "engine/c_api/boundary.hpp"

struct lamina_output {
  lamina::Output drawn{};
};

using lamina::c_api::guarded;
using lamina::c_api::required;

lamina_output* lamina_draw(const char* text, size_t size, const char* format,
                           const lamina_options* options) {
  return guarded([&] {
    lamina::require_format(required(format, "format"));
    const lamina::ReadOptions reading = options ? options->reading : lamina::ReadOptions{};
    const lamina::Diagram diagram =
        lamina::read_dot({required(text, "text"), size}, reading).front();
    const lamina::Options layout = lamina::c_api::amended(diagram.options(), options);
    return new lamina_output{lamina::engine::draw_diagram(diagram, layout, format)};
  });
}

void lamina_output_free(lamina_output* output) { delete output; }

const char* lamina_output_bytes(const lamina_output* output) {
  return guarded([&] { return required(output, "output")->drawn.bytes.c_str(); });
}

size_t lamina_output_size(const lamina_output* output) {
  return output ? output->drawn.bytes.size() : 0;
}

const char* lamina_output_warning(const lamina_output* output, size_t index) {
  return guarded(
      [&] { return lamina::c_api::warning_at(required(output, "output")->drawn.warnings, index); });
}
