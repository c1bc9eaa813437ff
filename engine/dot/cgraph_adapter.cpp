#include "engine/dot/cgraph_adapter.hpp"

#include <cgraph.h>

#include <memory>
#include <mutex>

#include "engine/dot/cgraph_copy.hpp"
#include "engine/text.hpp"
#include "lamina/error.hpp"

#ifdef LAMINA_CGRAPH_HAS_AAGLEX_DESTROY
extern "C" int aaglex_destroy();  // Exported, but declared in no header.
#endif

namespace lamina::engine::dot {
namespace {

std::string cgraph_messages;  // Guarded by lock_cgraph; cgraph's callback takes no context.

/// Exclusive use of cgraph, in a known state, with its messages caught.
class CgraphLock {
 public:
  CgraphLock()
      : lock_(lock_cgraph()), level_(agseterr(AGWARN)), handler_(agseterrf([](char* fragment) {
          cgraph_messages += fragment;
          return 0;
        })) {
    cgraph_messages.clear();
    agreseterrors();
#ifdef LAMINA_CGRAPH_HAS_AAGLEX_DESTROY
    aaglex_destroy();
#endif
#ifdef LAMINA_CGRAPH_HAS_AGREADLINE
    agreadline(1);
#endif
  }
  CgraphLock(const CgraphLock&) = delete;
  CgraphLock& operator=(const CgraphLock&) = delete;
  ~CgraphLock() {
    agreseterrors();
    agseterrf(handler_);
    agseterr(level_);
  }

 private:
  std::unique_lock<std::mutex> lock_;
  agerrlevel_t level_;
  agusererrf handler_;
};

int read_some(void* channel, char* buffer, int capacity) {
  auto& rest = *static_cast<std::string_view*>(channel);
  const std::size_t count = rest.copy(buffer, capacity);
  rest.remove_prefix(count);
  return static_cast<int>(count);
}

/// Rewords "syntax error in line 3 near '17'".
InputError syntax_error(const NumberedGraph& graph, std::string_view message) {
  const auto after = [&](std::string_view marker) {
    const std::size_t at = message.find(marker);
    return at == std::string_view::npos ? std::string_view() : message.substr(at + marker.size());
  };
  std::string_view place = after("in line ");
  const int line = graph.first_line - 1 + static_cast<int>(take_number(place).value_or(1));
  if (after("syntax error").empty()) return {line, "cgraph: " + std::string(trimmed(message))};
  std::string_view near = after("near '");
  near = near.substr(0, near.find('\''));
  if (near.empty() && graph.open_brace_line > 0) {
    return {line, "the input ends before the '{' of line " + std::to_string(graph.open_brace_line) +
                      " is closed"};
  }
  if (near.empty()) return {line, "the input ends where a '{' should follow"};
  if (const auto number = take_number(near); number && *number < std::ssize(graph.words)) {
    near = graph.words[static_cast<std::size_t>(*number)].text;
  }
  return {line, "syntax error near " + in_quotes(near)};
}

}  // namespace

std::unique_lock<std::mutex> lock_cgraph() {
  static std::mutex mutex;
  return std::unique_lock(mutex);
}

Document parse(NumberedGraph graph) {
  const CgraphLock lock;
  // The members of both structs differ between versions, so the defaults are copied and amended.
  Agiodisc_t input = AgIoDisc;
  input.afread = read_some;
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;

  std::string_view rest = graph.text;
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> root(agread(&rest, &discipline), agclose);
  // After some errors cgraph still returns the part that it had read.
  if (!root || agerrors() >= AGERR) throw syntax_error(graph, cgraph_messages);
  return copy_numbered(root.get(), std::move(graph.words));
}

}  // namespace lamina::engine::dot
