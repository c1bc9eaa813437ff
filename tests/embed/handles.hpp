// The C API's handles, freed at the end of their scope.
#pragma once

#include <memory>
#include <string_view>

#include "lamina/lamina.h"

struct FreeHandle {
  void operator()(lamina_options* options) const { lamina_options_free(options); }
  void operator()(lamina_output* output) const { lamina_output_free(output); }
  void operator()(lamina_graph* graph) const { lamina_graph_free(graph); }
  void operator()(lamina_layout* layout) const { lamina_layout_free(layout); }
};

template <class Target>
using Handle = std::unique_ptr<Target, FreeHandle>;

inline Handle<lamina_output> draw_in_c(std::string_view text, const char* format,
                                       const lamina_options* options = nullptr) {
  return Handle<lamina_output>(lamina_draw(text.data(), text.size(), format, options));
}

inline std::string_view bytes_of(const Handle<lamina_output>& output) {
  return {lamina_output_bytes(output.get()), lamina_output_size(output.get())};
}

inline bool error_holds(std::string_view part) {
  return std::string_view(lamina_error()).find(part) != std::string_view::npos;
}
