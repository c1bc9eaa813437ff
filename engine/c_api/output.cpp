#include "engine/access.hpp"
#include "engine/c_api/boundary.hpp"
#include "lamina/compare.hpp"
#include "lamina/difference.hpp"

struct lamina_output {
  lamina::Output drawn{};
  size_t changes = 0;
};

namespace lamina::c_api {
namespace {

Diagram first_diagram(const char* text, size_t size, const lamina_options* options) {
  return read_dot({required(text, "text"), size}, options ? options->reading : ReadOptions{})
      .front();
}

std::optional<EarlierDrawing> earlier_drawing(const lamina_options* options) {
  if (!options || !options->like) return std::nullopt;
  try {
    return EarlierDrawing(*options->like, options->reading);
  } catch (const InputError& error) {
    throw std::invalid_argument(std::string("the earlier drawing: ") + error.what());
  }
}

/// What each value in a list, parted by commas, makes of the option's member.
template <class Value>
std::vector<Value> each_of(const char* list, std::string_view option, Value Options::*member) {
  std::vector<Value> values;
  for (const std::string_view value : engine::split(list ? list : "", ",")) {
    Options chosen;
    set_option(chosen, option, value);
    values.push_back(chosen.*member);
  }
  return values;
}

}  // namespace
}  // namespace lamina::c_api

using lamina::c_api::guarded;
using lamina::c_api::required;

// version() views a whole string literal, so a zero follows it.
const char* lamina_version() { return lamina::version().data(); }

lamina_output* lamina_draw(const char* text, size_t size, const char* format,
                           const lamina_options* options) {
  return guarded([&] {
    lamina::require_format(required(format, "format"));
    const lamina::Diagram diagram = lamina::c_api::first_diagram(text, size, options);
    const lamina::Options layout = lamina::c_api::amended(diagram.options(), options);
    const auto earlier = lamina::c_api::earlier_drawing(options);
    const lamina::Drawing drawing =
        earlier ? lamina::Drawing(diagram, layout, *earlier) : lamina::Drawing(diagram, layout);
    return new lamina_output{lamina::engine::write_with_warnings(diagram, drawing, format)};
  });
}

lamina_output* lamina_diff(const char* before, size_t before_size, const char* after,
                           size_t after_size, const char* format, int depth,
                           const lamina_options* options) {
  return guarded([&] {
    using namespace lamina;
    require_format(required(format, "format"));
    const Difference difference(
        c_api::first_diagram(before, before_size, options),
        c_api::first_diagram(after, after_size, options),
        {.depth = depth < 0 ? std::nullopt : std::optional(depth),
         .reading = options ? options->reading : ReadOptions{},
         .like = c_api::earlier_drawing(options),
         .amend = [options](Options& layout) { layout = c_api::amended(layout, options); }});
    Output output = difference.write(format);
    const std::vector<std::string>& earlier = difference.warnings();
    output.warnings.insert(output.warnings.begin(), earlier.begin(), earlier.end());
    return new lamina_output{std::move(output), difference.changes().size()};
  });
}

lamina_output* lamina_compare(const char* text, size_t size, const char* format,
                              const char* layerings, const char* orderings, const char* widths,
                              const lamina_options* options) {
  return guarded([&] {
    using namespace lamina;
    c_api::row_named(Comparison::formats(), required(format, "format"), "format of a comparison");
    const ComparisonOptions wanted{c_api::each_of(layerings, "layering", &Options::layering),
                                   c_api::each_of(orderings, "ordering", &Options::ordering),
                                   c_api::each_of(widths, "width", &Options::width)};
    const Diagram diagram = c_api::first_diagram(text, size, options);
    const Comparison comparison(diagram, c_api::amended(diagram.options(), options), wanted);
    Output output = comparison.write(format);
    for (const auto& earlier : {comparison.warnings(), diagram.warnings()}) {
      output.warnings.insert(output.warnings.begin(), earlier.begin(), earlier.end());
    }
    return new lamina_output{std::move(output)};
  });
}

void lamina_output_free(lamina_output* output) { delete output; }

const char* lamina_output_bytes(const lamina_output* output) {
  return guarded([&] { return required(output, "output")->drawn.bytes.c_str(); });
}

size_t lamina_output_size(const lamina_output* output) {
  return output ? output->drawn.bytes.size() : 0;
}

size_t lamina_output_changes(const lamina_output* output) { return output ? output->changes : 0; }

const char* lamina_output_warning(const lamina_output* output, size_t index) {
  return guarded(
      [&] { return lamina::c_api::warning_at(required(output, "output")->drawn.warnings, index); });
}
