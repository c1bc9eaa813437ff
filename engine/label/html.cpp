#include "engine/label/html.hpp"

#include <expat.h>

#include <deque>
#include <exception>
#include <new>

#include "engine/label/entities.hpp"
#include "engine/label/html_builder.hpp"
#include "engine/spelling.hpp"

namespace lamina::engine {
namespace {

/// Expat knows none of HTML's entities and rejects control characters. Inside the root element
/// that is added here, no DOCTYPE can stand, so a label cannot define entities of its own.
std::string as_xml(std::string_view markup) {
  std::string xml = "<label>";
  while (!markup.empty()) {
    if (const auto character = take_entity(markup)) {
      const bool legal = *character >= ' ' || *character == '\n';
      if (legal) xml.append("&#").append(std::to_string(*character)).append(";");
      continue;
    }
    const char c = markup.front();
    markup.remove_prefix(1);
    if (c == '&') {
      xml += "&amp;";
    } else if (static_cast<unsigned char>(c) >= ' ' || c == '\n' || c == '\t') {
      xml += c;
    }
  }
  return xml + "</label>";
}

class Parser {
 public:
  explicit Parser(const LabelContext& context)
      : context_(context), builder_(context), expat_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (!expat_) throw std::bad_alloc();
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(
        expat_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](Parser& parser) { parser.open(name, attributes); });
        },
        [](void* self, const char*) { guarded(self, [](Parser& parser) { parser.close(); }); });
    XML_SetCharacterDataHandler(expat_.get(), [](void* self, const char* text, int length) {
      guarded(self, [&](Parser& parser) { parser.builder_.text({text, text + length}); });
    });
  }

  std::optional<Content> parse(std::string_view markup) {
    const std::string xml = as_xml(markup);
    const XML_Status status = XML_Parse(expat_.get(), xml.data(), static_cast<int>(xml.size()), 1);
    if (exception_) std::rethrow_exception(exception_);
    if (status == XML_STATUS_OK) return builder_.finish();
    const std::string cause =
        too_deep_ ? "nested past the limit of " + std::to_string(context_.depth_limit())
                  : XML_ErrorString(XML_GetErrorCode(expat_.get()));
    context_.resources.warnings().add("the HTML-like label " + in_quotes(trimmed(markup)) +
                                      " is shown as plain text: " + cause + " in its line " +
                                      std::to_string(XML_GetCurrentLineNumber(expat_.get())));
    return std::nullopt;
  }

 private:
  /// Exceptions must not pass through Expat, which may also call again after it was stopped.
  template <class Step>
  static void guarded(void* self, const Step& step) {
    Parser& parser = *static_cast<Parser*>(self);
    if (parser.exception_ || parser.too_deep_) return;
    try {
      step(parser);
    } catch (...) {
      parser.exception_ = std::current_exception();
    }
    if (parser.exception_ || parser.too_deep_) XML_StopParser(parser.expat_.get(), XML_FALSE);
  }

  void open(const char* name, const char** pairs) {
    if (!std::exchange(inside_root_, true)) return;
    too_deep_ = builder_.depth() >= context_.depth_limit();
    if (too_deep_) return;
    std::deque<dot::Word> words;
    std::vector<dot::Attribute> attributes;
    const auto add = [&](std::string_view key, std::string_view value) {
      attributes.push_back({&words.emplace_back(dot::Word{lower_case(key)}),
                            &words.emplace_back(dot::Word{std::string(value)})});
    };
    for (; *pairs != nullptr; pairs += 2) {
      add(pairs[0], pairs[1]);
      check_html_spelling(attributes.back().name->text, context_.resources.warnings());
    }
    add("colorscheme", context_.style.color_scheme);
    builder_.open(lower_case(name), {attributes, context_.resources.warnings()});
  }

  void close() {
    if (builder_.depth() > 0) builder_.close();
  }

  const LabelContext& context_;
  HtmlBuilder builder_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_;
  std::exception_ptr exception_;
  bool inside_root_ = false;
  bool too_deep_ = false;
};

}  // namespace

std::optional<Content> read_html(std::string_view markup, const LabelContext& context) {
  return Parser(context).parse(markup);
}

std::string without_markup(std::string_view markup) {
  std::string text;
  const auto separate = [&](char separator) {
    if (text.ends_with(' ')) text.pop_back();
    if (!text.empty() && !text.ends_with('\n')) text += separator;
  };
  for (std::size_t at = 0; at < markup.size(); ++at) {
    const char c = markup[at];
    const std::size_t end = c == '<' ? markup.find_first_of("<>", at + 1) : std::string_view::npos;
    if (end != std::string_view::npos && markup[end] == '>') {
      const std::string tag = lower_case(markup.substr(at + 1, 3));
      if (tag.starts_with("br") || tag == "/tr" || tag == "/th") separate('\n');
      if (tag == "/td") separate(' ');
      at = end;
    } else if (is_space(c)) {
      separate(' ');
    } else {
      text.append(c == '\\' ? 2 : 1, c);
    }
  }
  return std::string(trimmed(text));
}

}  // namespace lamina::engine
