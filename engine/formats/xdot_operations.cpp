#include "engine/formats/xdot_operations.hpp"

#include <utility>

#include "engine/formats/json_writer.hpp"
#include "engine/formats/quoting.hpp"

namespace lamina::engine {
namespace {

/// The words of xdot's language, each followed by a blank.
struct XdotText {
  std::string text{};

  XdotText& code(char letter) {
    (text += letter) += ' ';
    return *this;
  }
  XdotText& number(double value, int decimals = 2) {
    append_number(text, value, decimals);
    text += ' ';
    return *this;
  }
  XdotText& point(Point at) { return number(at.x).number(at.y); }
  /// Led by its length, which must be that of the bytes that a reader of the DOT will find.
  XdotText& string(std::string_view bytes) {
    const std::string spelt = spellable(std::string(bytes) + ' ');
    number(static_cast<double>(spelt.size() - 1)).text.append("-").append(spelt);
    return *this;
  }
};

class XdotSink final : public OperationSink {
 public:
  explicit XdotSink(Attachments& all) : all_(all) {}

  void begin_list(std::string_view key) override { all_.push_back({key}); }
  void end_list() override { all_.back().value = std::exchange(out_.text, {}); }

  void style(std::string_view style) override { out_.code('S').string(style); }
  void color(char code, render::Color color) override { out_.code(code).string(to_hex(color)); }

  void gradient(const render::Gradient& fill) override {
    const bool radial = fill.radius > 0;
    XdotText inner{radial ? "(" : "["};
    inner.point(fill.start);
    radial ? inner.number(0).point(fill.end).number(fill.radius) : inner.point(fill.end);
    inner.number(2).number(fill.from_offset, 3).string(to_hex(fill.from));
    inner.number(fill.to_offset, 3).string(to_hex(fill.to));
    inner.text.back() = radial ? ')' : ']';
    out_.code('C').string(inner.text);
  }

  void ellipse(char code, Rect bounds) override {
    out_.code(code)
        .point(bounds.centre)
        .number(bounds.size.width / 2)
        .number(bounds.size.height / 2);
  }

  void path(char code, std::span<const Point> points) override {
    out_.code(code).number(static_cast<double>(points.size()));
    for (const Point point : points) out_.point(point);
  }

  void font(const render::Font& font) override {
    out_.code('F').number(font.size).string(font.name);
  }
  void font_flags(int flags) override { out_.code('t').number(flags); }

  void text(const render::TextRun& run) override {
    out_.code('T').point(run.position).number(static_cast<int>(run.anchor) - 1);
    out_.number(run.width).string(run.text);
  }

  void image(Point corner, Size size, std::string_view name) override {
    out_.code('I').point(corner).number(size.width).number(size.height).string(name);
  }

 private:
  Attachments& all_;
  XdotText out_;
};

}  // namespace

void attach_operations(Attachments& all, const Operations& operations, render::GroupKind kind,
                       int source) {
  XdotSink sink(all);
  operations.send(kind, source, sink);
}

}  // namespace lamina::engine
