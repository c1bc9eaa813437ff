#include "engine/formats/formats.hpp"

#include <array>
#include <stdexcept>

#include "engine/text.hpp"
#include "lamina/render/write.hpp"

namespace lamina {
namespace engine {
namespace {

template <render::Format format>
Output write_scene(const Picture& picture) {
  render::Picture written = render::write(picture.scene(), format);
  return {std::move(written.bytes), std::move(written.warnings)};
}

struct Row {
  Format format;
  Writer write = nullptr;
};

constexpr std::array table{
    Row{{"svg", "SVG with real text, links and Graphviz's structure"},
        write_scene<render::Format::svg>},
    Row{{"png", "a bitmap"}, write_scene<render::Format::png>},
    Row{{"pdf", "one page, with searchable text and links"}, write_scene<render::Format::pdf>},
    Row{{"html", "a page in one file, with pan, zoom, search and highlighting"}, write_html},
    Row{{"json", "Graphviz's JSON: attributes, geometry and drawing operations"}, write_json},
    Row{{"stats", "the drawing's figures and the time of each phase, as JSON"}, write_stats},
};

}  // namespace

Writer find_writer(std::string_view format) {
  std::string names;
  for (const Row& row : table) {
    if (row.format.name == format) return row.write;
    names.append(names.empty() ? "" : ", ").append(row.format.name);
  }
  throw std::invalid_argument("unknown format " + in_quotes(format) + "; use one of " + names);
}

}  // namespace engine

std::vector<Format> formats() {
  std::vector<Format> all;
  all.reserve(engine::table.size());
  for (const engine::Row& row : engine::table) all.push_back(row.format);
  return all;
}

void require_format(std::string_view name) { engine::find_writer(name); }

}  // namespace lamina
