#include "engine/label/record.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace lamina::engine {
namespace {

/// A field, or a row or column of them.
struct Part {
  std::string text{};
  std::string port{};
  std::vector<Part> parts{};
  Content content{};
  Size size{};
};

/// Text in which runs of blanks count as one, and those at either end as none, unless escaped.
class Words {
 public:
  void add(std::string_view characters) {
    if (std::exchange(blank_, false) && !text_.empty()) text_ += ' ';
    text_ += characters;
  }
  void add_blank() { blank_ = true; }
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  bool blank_ = false;
};

class RecordParser {
 public:
  RecordParser(std::string_view text, bool html, int deepest)
      : rest_(text), html_(html), deepest_(deepest) {}

  std::optional<Part> parse() {
    Part record = list(0);
    // Graphviz stops at a '}' too many. That is harmless if no text follows.
    if (rest_.find_first_not_of("} \t\n") != std::string_view::npos) fail("a '}' has no '{'");
    return fault_.empty() ? std::optional(std::move(record)) : std::nullopt;
  }

  const std::string& fault() const { return fault_; }

 private:
  void fail(const std::string& cause) {
    if (fault_.empty()) fault_ = cause;
    rest_ = {};
  }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool accept(char c) { return rest_.starts_with(c) && !take(1).empty(); }
  bool at_end_of_field() const { return rest_.empty() || rest_[0] == '|' || rest_[0] == '}'; }

  void skip_blanks() {
    while (!rest_.empty() && is_space(rest_.front())) take(1);
  }

  Part list(int depth) {
    Part whole;
    do {
      skip_blanks();
      whole.parts.push_back(accept('{') ? nested(depth + 1) : field());
    } while (accept('|'));
    return whole;
  }

  Part nested(int depth) {
    if (depth > deepest_) {
      fail("it is nested past the limit of " + std::to_string(deepest_));
      return {};
    }
    Part whole = list(depth);
    if (!accept('}')) fail("a '{' is never closed");
    skip_blanks();
    if (!at_end_of_field()) fail("text follows a '}'");
    return whole;
  }

  Part field() {
    Part part;
    Words text;
    while (!at_end_of_field()) {
      if (html_ && rest_.front() == '<') {
        text.add(element());
      } else if (accept('<')) {
        part.port = port();
      } else if (rest_.front() == '{' || rest_.front() == '>') {
        fail(in_quotes(take(1)) + " needs a backslash before it");
      } else {
        character(text);
      }
    }
    part.text = text.take();
    return part;
  }

  std::string port() {
    Words name;
    while (!at_end_of_field() && rest_.front() != '>') character(name);
    if (!accept('>')) fail("a '<' is never closed");
    return name.take();
  }

  void character(Words& words) {
    const char c = rest_.front();
    if (c == '\\' && rest_.size() > 1) {
      const bool literal = std::string_view("{}|<> ").find(rest_[1]) != std::string_view::npos;
      words.add(take(2).substr(literal ? 1 : 0));
    } else if (c == ' ' && !html_) {
      take(1);
      words.add_blank();
    } else if (static_cast<unsigned char>(c) < ' ') {
      take(1);
    } else {
      words.add(take(1));
    }
  }

  /// A whole element of an HTML-like record; bars and braces inside it are text.
  std::string_view element() {
    std::size_t end = 0;
    int depth = 0;
    do {
      const std::size_t start = rest_.find('<', end);
      end = rest_.find('>', start);
      if (end == std::string_view::npos) return take(end);
      const bool childless = rest_[end - 1] == '/' || rest_[start + 1] == '!';
      depth += rest_[start + 1] == '/' ? -1 : childless ? 0 : 1;
    } while (depth > 0);
    return take(end + 1);
  }

  std::string_view rest_;
  bool html_;
  int deepest_;
  std::string fault_;
};

struct RecordLayout {
  bool html;
  const RecordRequest& request;
  const LabelContext& context;

  void measure(Part& part, bool across) const {
    if (part.parts.empty()) {
      // An empty field is as large as one that holds a blank.
      const bool empty = part.text.empty();
      part.content = read_content(empty ? " " : part.text, html && !empty, context);
      part.size = padded(part.content.size, request.margin);
    }
    for (Part& inner : part.parts) {
      measure(inner, !across);
      const Size joined = across ? Size{part.size.width + inner.size.width, inner.size.height}
                                 : Size{inner.size.width, part.size.height + inner.size.height};
      part.size = larger(part.size, joined);
    }
  }

  void place_field(const Part& part, Rect box, Label& label) const {
    label.fields.push_back({part.port, box});
    const double width = request.justify ? box.size.width - 2 * request.margin.width : 0;
    const Rect room = room_for(part.content, {box.centre, {width, box.size.height}});
    if (!part.text.empty()) place(part.content, room, {}, label);
  }

  /// The parts share any spare room equally. If there is too little, they shrink in proportion.
  void arrange(const Part& part, Rect box, bool across, Label& label) const {
    if (part.parts.empty()) return place_field(part, box, label);
    const auto length = [&](Size size) { return across ? size.width : size.height; };
    const double spare = length(box.size) - length(part.size);
    Point corner = box.top_left();
    for (const Part& inner : part.parts) {
      const double share = spare >= 0 ? 1.0 / static_cast<double>(part.parts.size())
                                      : length(inner.size) / length(part.size);
      const double extent = length(inner.size) + spare * share;
      const Point along = across ? Point{extent, 0} : Point{0, extent};
      const Point divider = across ? Point{0, box.size.height} : Point{box.size.width, 0};
      if (&inner != &part.parts.front()) {
        label.marks.emplace_back(LineMark{corner, corner + divider, request.pen});
      }
      arrange(inner, Rect::between(corner, corner + along + divider), !across, label);
      corner = corner + along;
    }
  }
};

}  // namespace

Label make_record(std::string_view text, bool html, const RecordRequest& request,
                  const LabelContext& context) {
  RecordParser parser(text, html, context.depth_limit());
  std::optional<Part> record = parser.parse();
  if (!record) {
    context.resources.warnings().add("the record " + in_quotes(text) +
                                     " is shown as one field: " + parser.fault());
    record = Part{.text = std::string(text)};
  }
  const RecordLayout layout{html, request, context};
  layout.measure(*record, request.across);
  Label label{.size = request.fixed ? request.least : larger(request.least, record->size)};
  layout.arrange(*record, {{}, label.size}, request.across, label);
  return label;
}

}  // namespace lamina::engine
