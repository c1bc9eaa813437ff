// A label that has been read and measured but not yet given its room: text, images and tables,
// whose cells hold the same again.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "engine/attributes.hpp"
#include "engine/label/escapes.hpp"
#include "engine/label/label.hpp"
#include "engine/resources.hpp"

namespace lamina::engine {

/// The most elements of an HTML-like label, or braces of a record, inside one another.
/// It bounds all recursion over labels.
inline constexpr int deepest_label = 1000;

enum class ImageScale { none, uniform, width, height, both };

/// What a label inherits from the object that bears it.
struct LabelStyle {
  SharedTextStyle text{};
  render::Color border = render::black;
  std::string color_scheme{};
  ImageScale image_scale = ImageScale::none;
};

struct LabelContext {
  const LabelStyle& style;
  const Names& names;
  Resources& resources;

  int depth_limit() const {
    return static_cast<int>(std::min<std::int64_t>(resources.limits().label_depth, deepest_label));
  }
};

struct Span {
  std::string text{};
  SharedTextStyle style{};
  double width = 0;
};

struct TextLine {
  std::vector<Span> spans{};
  Side side = Side::middle;
  double width = 0;
  double ascent = 0;
  double descent = 0;
  bool reordered = false;

  /// Measures the text. Even an empty one gives the line a height.
  void append(std::string text, const SharedTextStyle& style, const Resources& resources);
  /// Puts the spans of a finished line in the order in which they are shown, if any run from the
  /// right.
  void reorder(const Resources& resources);
};

using Text = std::vector<TextLine>;

struct ScaledImage {
  std::shared_ptr<const render::Image> image{};
  ImageScale scale = ImageScale::none;
};

struct Table;

/// Graphviz allows a label or cell only one block; here several stand one under another.
struct Content {
  using Block = std::variant<Text, ScaledImage, std::unique_ptr<Table>>;

  std::vector<Block> blocks{};
  Size size{};

  /// The block must be complete, since it is measured here.
  void append(Block block);
};

/// What tables and cells have in common.
struct Frame {
  Size size{};  ///< As asked for, until measure() makes it what is needed.
  bool fixed = false;
  bool visible = true;
  Alignment alignment{};
  render::Look look{};  ///< The width of its pen is the border's.
  std::string sides{};  ///< Those of "ltrb" that have a border; empty for all.
  std::string port{};
  std::shared_ptr<const render::Link> link{};
};

struct Cell {
  Frame frame{};
  Content content{};
  double padding = 2;
  bool justify_to_cell = false;  ///< ALIGN="TEXT".
  int row = 0;
  int column = 0;  ///< Set by measure().
  int row_span = 1;
  int column_span = 1;
  bool rule_after = false;
};

struct Table {
  Frame frame{};
  double spacing = 2;
  std::vector<Cell> cells{};     ///< Row by row.
  std::vector<bool> rule_below;  ///< For each row.
  std::vector<double> widths{};  ///< Of the columns; set by measure().
  std::vector<double> heights{};
};

/// Plain text with its escapes, or an HTML-like label.
Content read_content(std::string_view text, bool html, const LabelContext& context);

/// Adds the content to the label's marks, from the top of `room`. Lines are justified to the
/// room's width. A table that is alone fills the room, and an image is aligned in it.
void place(const Content& content, Rect room, Alignment image_alignment, Label& label);

/// The room for a label in `area`: as wide as that for text, else no larger than it needs.
Rect room_for(const Content& content, Rect area, Side down = Side::middle);

/// A label with no more room than it needs.
Label make_label(const Content& content);

ImageScale read_image_scale(const Attributes& attributes, std::string_view name,
                            ImageScale fallback);

/// The names of the attributes that make up one link.
struct LinkAttributes {
  std::string_view url{};
  std::string_view tooltip{};
  std::string_view target{};
};

/// What `\L` stands for: the label with its names put in. A record or a table gives the node's
/// name.
std::string label_for_links(const Attributes& attributes, const Names& names,
                            std::string_view key = "label");

render::Link read_link(const Attributes& attributes, const LinkAttributes& keys, const Names& names,
                       Resources& resources);

}  // namespace lamina::engine
