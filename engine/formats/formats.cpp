#include "engine/formats/formats.hpp"

#include <array>
#include <stdexcept>

#include "engine/text.hpp"
#include "render/output/write.hpp"

namespace lamina {
namespace engine {
namespace {

template <render::Format format>
Output write_scene(const Picture& picture, const WriteOptions& /*options*/) {
  render::Picture written = render::write(picture.scene(), format);
  return {std::move(written.bytes), std::move(written.warnings)};
}

template <Output (*write)(const Picture&)>
Output without_options(const Picture& picture, const WriteOptions& /*options*/) {
  return write(picture);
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
    Row{{"jpg", "a JPEG bitmap"}, write_scene<render::Format::jpeg>},
    Row{{"jpeg", "the same as jpg"}, write_scene<render::Format::jpeg>},
    Row{{"jpe", "the same as jpg"}, write_scene<render::Format::jpeg>},
    Row{{"ps", "one page of PostScript"}, write_scene<render::Format::ps>},
    Row{{"ps2", "the same as ps"}, write_scene<render::Format::ps>},
    Row{{"eps", "Encapsulated PostScript"}, write_scene<render::Format::eps>},
    Row{{"svg_inline", "svg without its XML header, to stand in HTML"},
        write_scene<render::Format::svg_inline>},
    Row{{"svgz", "svg, compressed with gzip"}, write_scene<render::Format::svgz>},
    Row{{"cmapx", "an HTML image map of the links in the bitmap"},
        write_scene<render::Format::image_map>},
    Row{{"imap", "an image map for a web server"}, write_scene<render::Format::server_map>},
    Row{{"html", "a page in one file, with pan, zoom, search and highlighting"},
        without_options<write_html>},
    Row{{"dot", "DOT, with the layout as attributes"}, write_dot},
    Row{{"gv", "the same as dot"}, write_dot},
    Row{{"xdot", "DOT, with the layout and the drawing operations"}, write_xdot},
    Row{{"canon", "DOT, in a regular form and without the layout"}, write_canon},
    Row{{"plain", "a line for each node and edge, in inches"}, write_plain},
    Row{{"plain-ext", "plain, with the ports of edges"}, write_plain_ext},
    Row{{"json", "Graphviz's JSON: attributes, geometry and drawing operations"}, write_json},
    Row{{"json0", "json without the drawing operations"}, write_json0},
    Row{{"dot_json", "json0 without the layout"}, write_dot_json},
    Row{{"stats", "the drawing's figures and the time of each phase, as JSON"},
        without_options<write_stats>},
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
