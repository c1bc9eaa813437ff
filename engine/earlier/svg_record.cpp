// SVG in Graphviz's structure: a group for each object, with its kind as a class and its name as a
// title. All groups share one system of coordinates.
#include <expat.h>

#include <algorithm>
#include <array>
#include <exception>
#include <memory>
#include <new>
#include <utility>

#include "engine/earlier/record.hpp"
#include "engine/text.hpp"
#include "lamina/error.hpp"

namespace lamina::engine {
namespace {

class Element {
 public:
  Element(const char* name, const char** pairs) : name_(name), pairs_(pairs) {}

  bool is(std::string_view name) const { return name_ == name; }

  std::string_view text(std::string_view attribute) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
      if (*pair == attribute) return pair[1];
    }
    return {};
  }

  lamina::Point point(std::string_view x, std::string_view y) const {
    const auto points = points_in(std::string(text(x)).append(" ").append(text(y)));
    return points.empty() ? lamina::Point() : points.front();
  }

  /// The corners or control points of a figure, or of the box round it.
  std::vector<lamina::Point> points() const {
    if (is("path")) return points_in(text("d"));
    if (is("polygon") || is("polyline")) return points_in(text("points"));
    if (is("image")) return {point("x", "y"), point("x", "y") + point("width", "height")};
    if (!is("ellipse")) return {};
    return {point("cx", "cy") - point("rx", "ry"), point("cx", "cy") + point("rx", "ry")};
  }

 private:
  std::string_view name_;
  const char** pairs_;
};

class SvgEvents {
 public:
  Record read(std::string_view text) {
    if (!expat_) throw std::bad_alloc();
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(
        expat_.get(),
        [](void* self, const char* name, const char** pairs) {
          handle(self, [&](SvgEvents& events) { events.open({name, pairs}); });
        },
        [](void* self, const char*) { handle(self, [](SvgEvents& events) { events.close(); }); });
    XML_SetCharacterDataHandler(expat_.get(), [](void* self, const char* bytes, int length) {
      handle(self, [&](SvgEvents& events) {
        if (events.in_title_) events.object_.title.append(bytes, length);
      });
    });
    feed(text);
    if (!has_graph_) throw InputError(0, "this SVG or XML holds no drawing of a graph");
    return std::move(record_);
  }

 private:
  struct Object {
    std::string kind{};
    int depth = 0;  ///< Of its group; 0 outside all.
    std::string title{};
    NodeInk ink{};
    std::vector<lamina::Point> line{};
  };

  /// No exception may pass through Expat.
  template <class Step>
  static void handle(void* self, const Step& step) noexcept {
    SvgEvents& events = *static_cast<SvgEvents*>(self);
    try {
      step(events);
    } catch (...) {
      events.failure_ = std::current_exception();
    }
    if (events.failure_ || events.is_done_) XML_StopParser(events.expat_.get(), XML_FALSE);
  }

  void feed(std::string_view text) {
    constexpr std::size_t most_at_once = 1 << 24;
    XML_Status status = XML_STATUS_OK;
    while (status == XML_STATUS_OK && !text.empty()) {
      const std::string_view piece = text.substr(0, most_at_once);
      text.remove_prefix(piece.size());
      status = XML_Parse(expat_.get(), piece.data(), static_cast<int>(piece.size()), text.empty());
    }
    if (failure_) std::rethrow_exception(failure_);
    if (is_done_) return;
    throw InputError(static_cast<int>(XML_GetCurrentLineNumber(expat_.get())),
                     std::string("this is no drawing in SVG: ") +
                         XML_ErrorString(XML_GetErrorCode(expat_.get())));
  }

  void open(const Element& element) {
    ++depth_;
    if (object_.depth > 0) return add(element);
    if (!element.is("g")) return;
    const std::string_view classes = element.text("class");
    const std::string_view kind = classes.substr(0, classes.find(' '));
    has_graph_ = has_graph_ || kind == "graph";
    if (kind == "node" || kind == "edge" || kind == "cluster")
      object_ = {std::string(kind), depth_};
  }

  void add(const Element& element) {
    in_title_ = element.is("title") && depth_ == object_.depth + 1;
    if (element.is("text")) object_.ink.texts.push_back(element.point("x", "y"));
    const std::vector<lamina::Point> points = element.points();
    if (points.empty()) return;
    std::vector<lamina::Point>& line = object_.line;
    const bool is_curve = element.is("path") && points.size() % 3 == 1;
    if (!object_.ink.figures) line.push_back(points.front());
    // A line of several colours comes in pieces, and a tapered one as its outline.
    if (is_curve && line.back() == points.front()) {
      line.insert(line.end(), points.begin() + 1, points.end());
    } else if (!object_.ink.figures) {
      for (const lamina::Point next : std::span(points).subspan(1))
        line.insert(line.end(), {line.back(), next, next});
    }
    include(object_.ink.figures, points);
  }

  void close() {
    in_title_ = false;
    if (depth_ == object_.depth) {
      Object done = std::exchange(object_, {});
      if (done.kind == "edge") record_.curves[done.title].push_back(std::move(done.line));
      if (done.kind == "cluster" && done.ink.figures)
        record_.boxes[done.title].push_back(*done.ink.figures);
      if (done.kind == "node") record_.inks.emplace(done.title, std::move(done.ink));
    }
    is_done_ = --depth_ == 0;
  }

  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_{XML_ParserCreate(nullptr),
                                                                 XML_ParserFree};
  std::exception_ptr failure_;
  Record record_;
  Object object_;
  int depth_ = 0;
  bool in_title_ = false;
  bool has_graph_ = false;
  bool is_done_ = false;
};

}  // namespace

Record read_svg_record(std::string_view text) { return SvgEvents().read(text); }

}  // namespace lamina::engine
