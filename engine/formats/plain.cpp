// -Tplain and -Tplain-ext: a line for the graph, for each node and for each edge, in inches.
#include "engine/attributes.hpp"
#include "engine/formats/attachments.hpp"
#include "engine/formats/formats.hpp"
#include "engine/formats/json_writer.hpp"
#include "engine/formats/quoting.hpp"
#include "engine/label/escapes.hpp"

namespace lamina::engine {
namespace {

class PlainFormat {
 public:
  PlainFormat(const Chart& chart, bool with_ports)
      : chart_(chart),
        picture_(chart.picture),
        document_(picture_.model().document),
        with_ports_(with_ports) {}

  std::string write() {
    out_ = "graph";
    number(picture_.scene().page.scale);
    inches(picture_.size().width, picture_.size().height);
    for (NodeId node = 0; node < std::ssize(document_.nodes); ++node) write_node(node);
    for (EdgeId edge = 0; edge < std::ssize(document_.edges); ++edge) write_edge(edge);
    return std::move(out_ += "\nstop\n");
  }

 private:
  void number(double value) { append_number(out_ += ' ', value, 5); }
  void word(std::string_view text, bool html = false) { (out_ += ' ') += dot_word(text, html); }

  void inches(double across, double down) {
    number(across / points_per_inch);
    number(down / points_per_inch);
  }

  void position(lamina::Point point) {
    const auto [x, y] = chart_(picture_.at(point));
    inches(x, y);
  }

  void value(const Attributes& attributes, std::string_view name, std::string_view usual) {
    word(attributes.has(name) ? attributes.text(name) : usual);
  }

  void label(const dot::Word& text, const Names& names) {
    if (text.html) return word(text.text, true);
    std::string on_one_line;
    for (const char c : substitute(text.text, names)) {
      c == '\n' ? on_one_line += "\\n" : on_one_line += c;
    }
    word(on_one_line);
  }

  void write_node(NodeId id) {
    const Attributes attributes(document_[document_.nodes[id].attributes], unheard_);
    const std::string& name = document_.nodes[id].name->text;
    const Size size = picture_.model().nodes[id].outline.room;
    const dot::Word* text = attributes.find("label");
    out_ += "\nnode";
    word(name);
    position(picture_.layout().nodes[id].centre);
    inches(size.width, size.height);
    label(text ? *text : dot::Word{"\\N"}, {.graph = document_.name, .node = name});
    value(attributes, "style", "solid");
    value(attributes, "shape", "ellipse");
    value(attributes, "color", "black");
    value(attributes, attributes.first_of({"fillcolor", "color"}), "lightgrey");
  }

  void write_edge(EdgeId id) {
    const dot::Edge& edge = document_.edges[id];
    const Attributes attributes(document_[edge.attributes], unheard_);
    const PlacedEdge& placed = picture_.layout().edges[id];
    const std::string& tail = document_.nodes[edge.tail].name->text;
    const std::string& head = document_.nodes[edge.head].name->text;
    out_ += "\nedge";
    end(tail, attributes.text("tailport"));
    end(head, attributes.text("headport"));
    number(static_cast<double>(placed.curve.size()));
    for (const lamina::Point point : placed.curve) position(point);
    if (attributes.has("label") && placed.label) {
      const std::string name = edge_name(document_, id);
      label(*attributes.find("label"),
            {.graph = document_.name, .edge = name, .tail = tail, .head = head});
      position(placed.label->centre());
    }
    value(attributes, "style", "solid");
    value(attributes, "color", "black");
  }

  void end(std::string_view node, std::string_view port) {
    word(node);
    if (with_ports_ && !port.empty()) (out_ += ':') += dot_word(port);
  }

  Chart chart_;
  const Picture& picture_;
  const dot::Document& document_;
  bool with_ports_;
  Warnings unheard_;  ///< Reading attributes as text gives none.
  std::string out_;
};

}  // namespace

Output write_plain(const Picture& picture, const WriteOptions& options) {
  return {PlainFormat({picture, options}, false).write()};
}

Output write_plain_ext(const Picture& picture, const WriteOptions& options) {
  return {PlainFormat({picture, options}, true).write()};
}

}  // namespace lamina::engine
