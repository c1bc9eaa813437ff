#include <algorithm>

#include "cli/arguments.hpp"
#include "lamina/engine.hpp"

namespace lamina::cli {
namespace {

constexpr std::string_view usage = R"(Usage: lamina [FILE...] [-TFORMAT] [-o FILE] [OPTION...]
       lamina compare [FILE] [-o OUT.html|svg|png|pdf] [OPTION...]

Draws the graphs of DOT files in layers. With no FILE, reads standard input.
Through a link named dot it stands in for Graphviz dot, and writes -Tdot by default.

Input and output:
  -TFORMAT              the output format; by default as the name after -o suggests, else svg
  -o FILE               write to FILE; the n-th -o takes the n-th -T
  -O                    write beside each input, as FILE.FORMAT
  -Gk=v, -Nk=v, -Ek=v   set a graph attribute, or a default for nodes or edges
  -Kdot                 accepted, as by dot
  -y                    let y grow downwards in dot, xdot, plain and json
  -q                    print no warnings
  --no-files            read no image that a graph names
  --allow-script-links  keep javascript: and similar links
  --limit-NAME N        change a limit on the input, such as --limit-nodes or --limit-edges
  -V, --version         print the version
  -h, --help            print this text

Layout (all but --threads are also graph attributes: lamina_width and so on):
  --width N             put at most N nodes in a layer
  --max-width POINTS    narrow the layers until the drawing is at most this wide
  --aspect W:H          choose the width, and pack separate parts, to come near this shape
  --cycles S, --layering S, --ordering S, --placement S
                        use the strategy S for that phase
  --effort E            fast, normal or best
  --time-limit SECONDS  stop improving the drawing after this long
  --threads N           use N threads; by default one for each core
  --seed N              start the random search from N

compare draws one graph under every layering, side by side, or with no -o prints their figures:
  --layering S,S..., --ordering S,S..., --width N,N...
                        compare every combination of these instead
)";

template <class Entries>
void append_list(std::string& text, std::string_view heading, const Entries& entries) {
  constexpr std::size_t column = 22;
  text.append("\n").append(heading).append(":\n");
  for (const auto& entry : entries) {
    text.append("  ").append(entry.name);
    text.append(column - std::min(entry.name.size(), column - 1), ' ');
    text.append(entry.summary).append("\n");
  }
}

}  // namespace

std::string help_text() {
  std::string text(usage);
  append_list(text, "Formats", formats());
  for (const Phase phase : {Phase::cycles, Phase::layering, Phase::ordering, Phase::placement}) {
    append_list(text, "Strategies for --" + std::string(name_of(phase)), strategies(phase));
  }
  return text + "\nExit status: 0 drawn, 1 bad input or failed output, 2 wrong usage.\n";
}

}  // namespace lamina::cli
