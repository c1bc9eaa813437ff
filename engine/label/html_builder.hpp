// Builds a label's Content from the tags and text of its markup, in the order in which they come.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/label/content.hpp"

namespace lamina::engine {

class HtmlBuilder {
 public:
  explicit HtmlBuilder(const LabelContext& context);

  /// Names of elements and attributes are in lower case. Each open() has its close().
  void open(std::string_view name, const Attributes& attributes);
  void close();
  void text(std::string_view characters);
  int depth() const { return static_cast<int>(elements_.size()) - 1; }

  Content finish();

 private:
  enum class Kind { other, table, row, cell };

  struct Element {
    Kind kind = Kind::other;
    SharedTextStyle style{};
  };

  /// The content of the label, or of a cell, so far.
  struct Flow {
    Cell cell{};
    Side line_side = Side::middle;  ///< BALIGN.
    Text text{};
    TextLine line{};
    std::string characters{};  ///< Not yet measured: Expat delivers text in fragments.
  };

  /// A table so far, and what its cells inherit.
  struct OpenTable {
    std::unique_ptr<Table> table{};
    double cell_border = 1;
    double cell_padding = 2;
    bool rule_rows = false;
    bool rule_columns = false;
    bool in_row = false;
    std::optional<Flow> heading{};  ///< What an open <th> is, should it hold text and no cells.
  };

  /// Inside a table, but in none of its cells.
  bool between_cells() const { return tables_.size() == flows_.size(); }

  Kind open_between_cells(std::string_view name, const Attributes& attributes);
  Kind open_in_flow(std::string_view name, const Attributes& attributes);
  void open_table(const Attributes& attributes);
  Flow read_cell(const Attributes& attributes) const;
  bool open_heading();
  Frame read_frame(const Attributes& attributes, render::Color color, double border) const;
  SharedTextStyle restyled(std::string_view name, const Attributes& attributes) const;

  void end_span();
  void end_line(Side side);
  void end_text(bool beside_block);
  void add_block(Content::Block block);
  Cell end_flow();

  const LabelContext& context_;
  std::vector<Element> elements_;
  std::vector<Flow> flows_;
  std::vector<OpenTable> tables_;
};

}  // namespace lamina::engine
