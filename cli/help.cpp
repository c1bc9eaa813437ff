#include "cli/arguments.hpp"
#include "lamina/engine.hpp"

namespace lamina::cli {
namespace {

constexpr std::string_view usage = R"(Usage: lamina [FILE...] [-TFORMAT] [-o FILE] [OPTION...]
       lamina compare [FILE] [-o OUT.html|svg|png|pdf] [OPTION...]
       lamina diff OLD NEW [-TFORMAT] [-o FILE] [OPTION...]

Draws the graphs of DOT files in layers. With no FILE, reads standard input.
Through a link named dot it stands in for Graphviz dot, and writes -Tdot by default.

Input and output:
  -TFORMAT              the output format; by default as the name after -o suggests, else svg
  -o FILE               write to FILE; the n-th -o takes the n-th -T
  -O                    write beside each input, as FILE.FORMAT
  --like FILE           stay close to an earlier drawing: SVG, JSON or DOT
  -Gk=v, -Nk=v, -Ek=v   set a graph attribute, or a default for nodes or edges
  -Kdot                 accepted, as by dot
  -y                    let y grow downwards in dot, xdot, plain and json
  -q                    print no warnings
  --no-files            read no image that a graph names
  --allow-script-links  keep javascript: and similar links
  --limit-NAME N        change a limit on the input, such as --limit-nodes or --limit-edges
  -V, --version         print the version
  -h, --help            print this text
)";

constexpr std::string_view comparing = R"(
compare draws one graph under every layering, side by side, or with no -o prints their figures:
  --layering S,S..., --ordering S,S..., --width N,N...
                        compare every combination of these instead

diff draws two versions of a graph as one picture, with what changed marked:
  --depth N             draw only what is within N edges of a change
  --exit-code           exit with 1 if they differ, and with 2 for any trouble
)";

void append_entry(std::string& text, std::string_view name, std::string_view summary) {
  constexpr std::size_t indent = 2;
  constexpr std::size_t column = 24;
  text.append(indent, ' ').append(name);
  // The manual page and the completion know the end of a name by two blanks.
  if (indent + name.size() + 2 <= column) {
    text.append(column - indent - name.size(), ' ');
  } else {
    text.append("\n").append(column, ' ');
  }
  text.append(summary).append("\n");
}

template <class Entries>
void append_list(std::string& text, std::string_view heading, const Entries& entries) {
  text.append("\n").append(heading).append(":\n");
  for (const auto& entry : entries) append_entry(text, entry.name, entry.summary);
}

void append_options(std::string& text) {
  text += "\nDrawing (also graph attributes, as lamina_max_width, unless they say otherwise):\n";
  for (const OptionInfo& option : known_options()) {
    std::string flag = "--" + std::string(option.name);
    if (!option.value.empty()) flag.append(" ").append(option.value);
    std::string summary(option.summary);
    if (option.use == OptionUse::repeated) summary += " (repeatable)";
    if (option.use == OptionUse::caller_only) summary += " (no attribute)";
    append_entry(text, flag, summary);
  }
}

}  // namespace

std::string help_text() {
  std::string text(usage);
  append_options(text);
  text += comparing;
  append_list(text, "Formats", formats());
  for (const Phase phase : {Phase::cycles, Phase::layering, Phase::ordering, Phase::placement}) {
    append_list(text, "Strategies for --" + std::string(name_of(phase)), strategies(phase));
  }
  return text + "\nExit status: 0 drawn, 1 bad input or failed output, 2 wrong usage.\n";
}

}  // namespace lamina::cli
