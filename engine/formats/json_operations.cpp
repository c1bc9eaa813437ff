#include "engine/formats/json_operations.hpp"

namespace lamina::engine {
namespace {

class JsonSink final : public OperationSink {
 public:
  explicit JsonSink(JsonWriter& json) : json_(json) {}

  void begin_list(std::string_view key) override { array(key); }
  void end_list() override { json_.close(); }

  void style(std::string_view style) override { begin('S').key("style").string(style).close(); }

  void color(char code, render::Color color) override {
    begin(code).key("grad").string("none").key("color").string(to_hex(color)).close();
  }

  void gradient(const render::Gradient& fill) override {
    const bool radial = fill.radius > 0;
    begin('C').key("grad").string(radial ? "radial" : "linear");
    const auto place = [&](std::string_view key, Point point, double radius) {
      array(key);
      xy(point);
      if (radial) json_.number(radius);
      json_.close();
    };
    const auto stop = [&](double offset, render::Color value) {
      json_.open('{').key("frac").number(offset, 3).key("color").string(to_hex(value)).close();
    };
    place("p0", fill.start, 0);
    place("p1", fill.end, fill.radius);
    array("stops");
    stop(fill.from_offset, fill.from);
    stop(fill.to_offset, fill.to);
    json_.close().close();
  }

  void ellipse(char code, Rect bounds) override {
    begin(code);
    array("rect");
    xy(bounds.centre).number(bounds.size.width / 2).number(bounds.size.height / 2).close().close();
  }

  void path(char code, std::span<const Point> points) override {
    // Graphviz's JSON has the letters of hollow and filled curves the other way round from xdot.
    begin(code == 'B' ? 'b' : code == 'b' ? 'B' : code);
    array("points");
    for (const Point point : points) {
      json_.open('[');
      xy(point).close();
    }
    json_.close().close();
  }

  void font(const render::Font& font) override {
    begin('F').key("size").number(font.size).key("face").string(font.name).close();
  }

  void font_flags(int flags) override { begin('t').key("fontchar").number(flags).close(); }

  void text(const render::TextRun& run) override {
    constexpr std::array alignments{"l", "c", "r"};
    begin('T');
    array("pt");
    xy(run.position).close().key("align").string(alignments[static_cast<int>(run.anchor)]);
    json_.key("width").number(run.width).key("text").string(run.text).close();
  }

  void image(Point corner, Size size, std::string_view name) override {
    begin('I');
    array("pos");
    xy(corner).close();
    array("size").number(size.width).number(size.height).close();
    json_.key("name").string(name).close();
  }

 private:
  JsonWriter& begin(char code) { return json_.open('{').key("op").string({&code, 1}); }
  JsonWriter& xy(Point point) { return json_.number(point.x).number(point.y); }
  JsonWriter& array(std::string_view key) { return json_.key(key).open('['); }

  JsonWriter& json_;
};

}  // namespace

void write_operations(JsonWriter& json, const Operations& operations, render::GroupKind kind,
                      int source) {
  JsonSink sink(json);
  operations.send(kind, source, sink);
}

}  // namespace lamina::engine
