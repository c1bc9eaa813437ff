#include "engine/dot/prescan.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "engine/dot/encoding.hpp"
#include "engine/dot/tally.hpp"
#include "engine/dot/word_index.hpp"
#include "engine/text.hpp"
#include "lamina/error.hpp"

namespace lamina::engine::dot {
namespace {

using Kind = Token::Kind;

/// cgraph's parser has a stack of 10,000 entries, and each link of an unfinished chain takes four.
constexpr int most_open_links = 400;

/// The statement that is being read within one pair of braces.
struct Scope {
  int line = 0;                          ///< Of the opening brace.
  int links = 0;                         ///< Edge operators since the last cut.
  std::vector<std::size_t> cuts{};       ///< Where the chain's attributes must be repeated.
  std::size_t operand = 0;               ///< Where the text after the last edge operator starts.
  std::string subgraph_operand{};        ///< If that is a subgraph, the word that names it.
  std::optional<std::size_t> bracket{};  ///< Where the statement's attribute lists start.
};

class Prescanner {
 public:
  Prescanner(const ReadOptions& options, Allowance& allowance, int first_line)
      : options_(options), allowance_(allowance), tally_(allowance), line_(first_line) {
    graph_.first_line = first_line;
  }

  /// False once the graph is complete.
  bool feed(const Token& token) {
    allowance_.set_line(line_);
    count_name(mark_of(token) == '=');
    if (!scopes_.empty() && !in_list_ && starts_statement(token)) end_statement();
    graph_.text.append(token.line - std::exchange(line_, token.line), '\n');
    const char mark = mark_of(token);
    if (mark == 'w') {
      word(token);
    } else if (token.kind == Kind::keyword) {
      keyword(token.text);
    } else if (token.kind == Kind::edge_operator) {
      link(token.text);
    } else {
      punctuation(mark);
    }
    before_previous_ = std::exchange(previous_, mark);
    return mark != '}' || !scopes_.empty();
  }

  NumberedGraph finish() {
    count_name(false);
    tally_.finish();
    if (!scopes_.empty()) graph_.open_brace_line = scopes_.back().line;
    return std::move(graph_);
  }

 private:
  /// Punctuation is itself; 'w' is a word, 's' is `subgraph`, 'k' another keyword, '-' a link.
  static char mark_of(const Token& token) {
    if (token.kind == Kind::keyword) return token.text == "subgraph" ? 's' : 'k';
    return token.kind == Kind::word || token.kind == Kind::html ? 'w' : token.text.front();
  }

  /// Semicolons are optional: a statement also ends where two operands meet with nothing between.
  bool starts_statement(const Token& token) const {
    const char mark = mark_of(token);
    if (mark == ';' || mark == '}') return true;
    if (mark == '{' && names_subgraph()) return false;
    return (mark == 'w' || mark == 's' || mark == 'k' || mark == '{') &&
           (previous_ == 'w' || previous_ == ']' || previous_ == '}');
  }

  bool names_subgraph() const { return previous_ == 'w' && before_previous_ == 's'; }

  void emit(std::string_view text) { (graph_.text += text) += ' '; }

  std::string number_of(std::string_view text, bool html = false) {
    // In a strict graph a key tells no edges apart, and cgraph mishandles one.
    if (!html && is_spelt_out(text) && !(strict_ && text == "key")) return std::string(text);
    return std::to_string(index_.number_of(text, html, graph_.words));
  }

  /// The three names that are spelt out differ in their first letter.
  int last_name_number() const {
    const std::size_t spelt_out = std::string_view("kth").find(last_name_.front());
    return spelt_out < 3 ? static_cast<int>(spelt_out) : 3 + std::stoi(last_name_);
  }

  /// Only the next token tells whether a name was a node's or an attribute's.
  void count_name(bool of_attribute) {
    if (scopes_.empty() || previous_ != 'w' || before_previous_ == '=') return;
    const int name = last_name_number();
    if (!of_attribute) {
      if (!in_list_ && before_previous_ != ':' && before_previous_ != 's') tally_.node(name);
    } else if (in_list_ && defaults_of_.empty()) {
      tally_.assign(name);
    } else {
      tally_.declare(owner_named(defaults_of_), name);
    }
  }

  static Tally::Owner owner_named(std::string_view keyword) {
    return keyword == "node" ? Tally::nodes : keyword == "edge" ? Tally::edges : Tally::graphs;
  }

  void word(const Token& token) {
    if (previous_ != '=') {
      last_name_ = number_of(token.text);
      emit(last_name_);
      return;
    }
    if (!imposed_.empty() && scopes_.size() == 1 && (!in_list_ || !defaults_of_.empty())) {
      const auto found = imposed_.find((in_list_ ? defaults_of_ : "graph") + last_name_);
      if (found != imposed_.end()) return emit(found->second);
    }
    emit(number_of(token.text, token.kind == Kind::html));
  }

  void keyword(std::string_view text) {
    if (scopes_.empty() && text == "strict") strict_ = true;
    if (scopes_.empty()) directed_ = text == "digraph";
    if (!scopes_.empty() && text != "subgraph") defaults_of_ = text;
    emit(text);
  }

  void punctuation(char mark) {
    if (mark == '{') return open_scope();
    if (mark == '}' && !scopes_.empty()) {
      tally_.close();
      scopes_.pop_back();
    }
    if (mark == '[' && !scopes_.empty() && !scopes_.back().bracket) {
      scopes_.back().bracket = graph_.text.size();
    }
    if (mark == '[' || mark == ']') in_list_ = mark == '[';
    graph_.text += mark;
  }

  void open_scope() {
    const auto deepest = std::min<std::int64_t>(options_.limits.subgraph_depth, deepest_subgraph);
    if (std::ssize(scopes_) > deepest) refuse(&Limits::subgraph_depth, deepest, line_);
    tally_.open(names_subgraph() ? std::optional(last_name_number()) : std::nullopt);
    if (must_cut()) {
      // The chain will go on from this subgraph, so it needs a name: a word of its own, but empty.
      if (!names_subgraph()) {
        last_name_ = std::to_string(graph_.words.size());
        graph_.words.emplace_back();
        emit(previous_ == 's' ? last_name_ : "subgraph " + last_name_);
      }
      scopes_.back().subgraph_operand = last_name_;
    }
    graph_.text += '{';
    scopes_.push_back({.line = line_});
    if (scopes_.size() == 1) {
      impose("graph", options_.graph_attributes);
      impose("node", options_.node_attributes);
      impose("edge", options_.edge_attributes);
    }
  }

  void impose(const std::string& kind, const std::vector<Setting>& settings) {
    for (const Setting& setting : settings) {
      const std::string name = number_of(repair_utf8(setting.name));
      const std::string& value = imposed_[kind + name] = number_of(repair_utf8(setting.value));
      graph_.text.append(kind).append("[").append(name).append("=").append(value).append("];");
    }
  }

  bool must_cut() const {
    return !scopes_.empty() && scopes_.back().links > 0 && open_links_ >= most_open_links;
  }

  void link(std::string_view text) {
    if (scopes_.empty()) return emit(text);
    if ((text == "->") != directed_) {
      throw InputError(line_, directed_ ? "'--' in a digraph, whose edges are written '->'"
                                        : "'->' in an undirected graph; write '--' or 'digraph'");
    }
    Scope& scope = scopes_.back();
    if (must_cut()) {
      const std::string operand = scope.subgraph_operand.empty()
                                      ? on_one_line(scope.operand)
                                      : "subgraph " + scope.subgraph_operand + "{}";
      scope.cuts.push_back(graph_.text.size());
      emit(";" + operand);
      open_links_ -= std::exchange(scope.links, 0);
    }
    tally_.link();
    ++scope.links;
    ++open_links_;
    emit(text);
    scope.operand = graph_.text.size();
    scope.subgraph_operand.clear();
  }

  std::string on_one_line(std::size_t from) const {
    std::string text = graph_.text.substr(from);
    std::ranges::replace(text, '\n', ' ');
    return text;
  }

  void end_statement() {
    tally_.end_statement();
    Scope& scope = scopes_.back();
    if (!scope.cuts.empty() && scope.bracket) {
      const std::string attributes = on_one_line(*scope.bracket);
      // The copies take room even if the chain's subgraphs are empty.
      allowance_.spend(&Limits::attributes, std::ssize(scope.cuts), std::ssize(attributes));
      const std::size_t start = scope.cuts.front();
      const std::string chain = graph_.text.substr(start);
      scope.cuts.push_back(graph_.text.size());
      graph_.text.resize(start);
      for (std::size_t i = 0; i + 1 < scope.cuts.size(); ++i) {
        graph_.text += attributes;
        graph_.text.append(chain, scope.cuts[i] - start, scope.cuts[i + 1] - scope.cuts[i]);
      }
    }
    open_links_ -= scope.links;
    scope = {.line = scope.line};
    defaults_of_.clear();
  }

  const ReadOptions& options_;
  Allowance& allowance_;
  Tally tally_;
  NumberedGraph graph_;
  WordIndex index_;
  std::unordered_map<std::string, std::string> imposed_;  ///< Values, by keyword and name.
  std::vector<Scope> scopes_;
  int line_;
  int open_links_ = 0;
  char previous_ = ' ';
  char before_previous_ = ' ';
  std::string last_name_;
  std::string defaults_of_;  ///< "graph", "node" or "edge" within a statement that starts so.
  bool in_list_ = false;
  bool strict_ = false;
  bool directed_ = false;
};

}  // namespace

std::optional<NumberedGraph> prescan(Lexer& lexer, const ReadOptions& options,
                                     Allowance& allowance) {
  Token token = lexer.next();
  while (token.kind == Kind::punctuation && token.text == ";") token = lexer.next();
  if (token.kind == Kind::end) return std::nullopt;
  if (token.kind != Kind::keyword) {
    throw InputError(token.line, "syntax error near " + in_quotes(token.text) +
                                     "; a graph starts with 'digraph' or 'graph'");
  }
  Prescanner scanner(options, allowance, token.line);
  while (token.kind != Kind::end && scanner.feed(token)) token = lexer.next();
  return scanner.finish();
}

}  // namespace lamina::engine::dot
