// DOT text in, a picture out.
//
//   const std::string svg = lamina::draw("digraph { parse -> check }", "svg").bytes;
//
// Or step by step, to see the geometry, change the options or write several formats:
//
//   const lamina::Diagram diagram = lamina::read_dot(text).front();
//   lamina::Options options = diagram.options();
//   options.width = 4;
//   const lamina::Drawing drawing(diagram, options);
//   const std::string png = drawing.write("png").bytes;
//
// Diagrams and Drawings never change and are cheap to copy. Everything here is safe to call from
// many threads at once.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/error.hpp"
#include "lamina/layout.hpp"
#include "lamina/read_options.hpp"

namespace lamina::engine {
struct Access;
struct Model;
class Picture;
struct Record;
}  // namespace lamina::engine

#pragma GCC visibility push(default)
namespace lamina {

/// One graph of a DOT file, with its attributes interpreted and its text measured.
class Diagram {
 public:
  /// Empty if the graph has none.
  const std::string& name() const;
  /// Nodes, edges and clusters, at their final sizes, in written order.
  const Graph& graph() const;
  const std::string& node_name(NodeId node) const;
  const std::string& cluster_name(ClusterId cluster) const;
  /// The layout that the graph's attributes and ReadOptions::settings ask for. Records were
  /// measured for its `direction`.
  const Options& options() const;
  /// Unknown values, missing images and the like, except those of earlier graphs of the file.
  const std::vector<std::string>& warnings() const;

 private:
  friend class Drawing;
  friend struct engine::Access;
  explicit Diagram(std::shared_ptr<const engine::Model> model);

  std::shared_ptr<const engine::Model> model_;
};

/// The graphs of a file, at least one. `text` is its bytes, in UTF-8, UTF-16, Latin-1 or the
/// character set that it declares. Throws InputError.
std::vector<Diagram> read_dot(std::string_view text, const ReadOptions& options = {});

/// The same for input that arrives in pieces, as from a pipe. `more` waits for some bytes, and
/// gives none at the end. `take` gets each graph as soon as its closing brace has come.
void read_dot_stream(const std::function<std::string()>& more,
                     const std::function<void(Diagram)>& take, const ReadOptions& options = {});

struct WriteOptions {
  /// As dot's -y: in the formats that list coordinates, y grows downwards from the top.
  bool y_down = false;
};

struct Output {
  std::string bytes{};
  std::vector<std::string> warnings{};
};

class Drawing;

/// Where the nodes, edges and clusters of a drawing lay, by their names. See docs/changes.md.
class EarlierDrawing {
 public:
  /// From the SVG, JSON, DOT or xdot that lamina or Graphviz wrote. DOT without positions is read
  /// with `options` and laid out. Throws InputError for anything else.
  explicit EarlierDrawing(std::string_view bytes, const ReadOptions& options = {});
  explicit EarlierDrawing(const Drawing& drawing);

 private:
  friend struct engine::Access;

  std::shared_ptr<const engine::Record> record_;
};

/// A Diagram that has been laid out.
class Drawing {
 public:
  /// With the diagram's own options.
  explicit Drawing(const Diagram& diagram);
  /// Throws std::invalid_argument as lamina::layout does.
  Drawing(const Diagram& diagram, const Options& options);
  /// Keeps what `earlier` has too where it was, as far as the graph and the options allow.
  Drawing(const Diagram& diagram, const Options& options, const EarlierDrawing& earlier);

  /// Without the graph's title and the page's padding. It has the layout's warnings.
  const Layout& layout() const;
  /// Throws std::invalid_argument for an unknown format, and std::runtime_error if no picture can
  /// be made. The warnings are those of writing alone.
  Output write(std::string_view format, const WriteOptions& options = {}) const;

 private:
  friend struct engine::Access;

  std::shared_ptr<const engine::Picture> picture_;
};

/// Reads, lays out and writes the first graph of `text`, and gives the warnings of all three.
Output draw(std::string_view text, std::string_view format, const ReadOptions& options = {});

struct Format {
  std::string_view name;
  std::string_view summary;
};

std::vector<Format> formats();

/// Throws std::invalid_argument, listing the right names, unless this is one of formats().
void require_format(std::string_view name);

enum class OptionUse {
  single,      ///< The last value counts.
  repeated,    ///< The values add up. An attribute parts them by commas; a caller's replace those.
  caller_only  ///< As `single`, but no graph attribute sets it.
};

/// An option that is set by name: as the flag --max-width, as the graph attribute lamina_max_width,
/// or as "max-width" in ReadOptions::settings and in C.
struct OptionInfo {
  std::string_view name;
  /// What it takes, as "N" or "fast|normal|best". Empty for a switch, which is "true" or "false".
  std::string_view value;
  std::string_view summary;
  OptionUse use = OptionUse::single;
};

std::vector<OptionInfo> known_options();

/// Throws std::invalid_argument, saying what is allowed, unless the option can have this value.
void require_option(std::string_view name, std::string_view value);

/// Sets one of known_options() from text. Throws as require_option does, and for an option that is
/// no member of Options: give that in ReadOptions::settings.
void set_option(Options& options, std::string_view name, std::string_view value);

/// As "1.2.3".
std::string_view version();

}  // namespace lamina
#pragma GCC visibility pop
