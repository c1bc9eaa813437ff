#include "engine/dot/cgraph_adapter.hpp"

#include <cgraph.h>

#include <array>
#include <charconv>
#include <cstdlib>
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

// Guarded by lock_cgraph; cgraph's callbacks take no context.
std::string cgraph_messages;
std::array<char, 24> printed_name;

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

/// Names are numbers after the pre-scan, so they can be their own ids. cgraph then keeps no
/// dictionary of them, in which it would spend most of its time. Its own ids are odd, or addresses.
Agiddisc_t numbers_as_ids() {
  static constexpr auto is_ours = [](IDTYPE id) { return id % 4 == 2; };
  Agiddisc_t ids = AgIdDisc;
  ids.map = [](void* state, int kind, char* name, IDTYPE* id, int creates) -> long {
    if (kind != AGNODE || !name || !is_digit(*name))
      return AgIdDisc.map(state, kind, name, id, creates);
    *id = 4 * std::strtoull(name, nullptr, 10) + 2;
    return 1;
  };
  ids.free = [](void* state, int kind, IDTYPE id) {
    if (!is_ours(id)) AgIdDisc.free(state, kind, id);
  };
  ids.print = [](void* state, int kind, IDTYPE id) {
    if (!is_ours(id)) return AgIdDisc.print(state, kind, id);
    *std::to_chars(printed_name.data(), &printed_name.back(), id / 4).ptr = '\0';
    return printed_name.data();
  };
  return ids;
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
  Agiddisc_t ids = numbers_as_ids();
  discipline.id = &ids;

  std::string_view rest = graph.text;
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> root(agread(&rest, &discipline), agclose);
  // After some errors cgraph still returns the part that it had read.
  if (!root || agerrors() >= AGERR) throw syntax_error(graph, cgraph_messages);
  return copy_numbered(root.get(), std::move(graph.words));
}

}  // namespace lamina::engine::dot
