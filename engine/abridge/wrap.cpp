#include "engine/abridge/wrap.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

using WidthOf = std::function<double(std::string_view text)>;

/// Whether a line may start at `text[at]`, which is not the first.
using BreakRule = bool (*)(std::string_view text, std::size_t at);

bool among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

/// Chinese and Japanese have no blanks, and break before any ideograph: U+4000 to U+9FFF.
bool starts_word(std::string_view text, std::size_t at) {
  const auto byte = static_cast<unsigned char>(text[at]);
  return (text[at - 1] == ' ' && text[at] != ' ') || (byte >= 0xE4 && byte <= 0xE9);
}

bool follows_separator(std::string_view text, std::size_t at) {
  constexpr std::string_view separators = "/\\:,;|(<";
  return at > 1 && among(text[at - 1], separators) && !among(text[at], separators) &&
         !among(text[at], " )>") && !(is_digit(text[at - 2]) && is_digit(text[at]));
}

/// Not inside a number.
template <char joint>
bool follows_joint(std::string_view text, std::size_t at) {
  return at > 1 && text[at - 1] == joint && !among(text[at - 2], " ._-") &&
         !among(text[at], " ._->") && !(is_digit(text[at - 2]) && is_digit(text[at]));
}

bool follows_dash(std::string_view text, std::size_t at) {
  return follows_joint<'_'>(text, at) || follows_joint<'-'>(text, at);
}

/// Each is used only in the pieces that the earlier ones leave too long.
constexpr std::array<BreakRule, 4> break_rules{starts_word, follows_separator, follows_joint<'.'>,
                                               follows_dash};

std::string_view without_last_blanks(std::string_view text) {
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

/// The line in pieces that are not to be broken, each with the blanks that follow it.
std::vector<std::string_view> pieces_of(std::string_view line, double width,
                                        const WidthOf& width_of) {
  std::vector<std::string_view> pieces{line};
  for (const BreakRule breaks : break_rules) {
    std::vector<std::string_view> finer;
    for (const std::string_view piece : pieces) {
      std::size_t start = 0;
      if (width_of(without_last_blanks(piece)) > width) {
        // Indentation stays with the first word.
        const std::size_t indent = std::min(piece.find_first_not_of(' '), piece.size());
        for (std::size_t at = indent + 1; at < piece.size(); ++at) {
          if (!breaks(piece, at)) continue;
          finer.push_back(piece.substr(start, at - start));
          start = at;
        }
      }
      finer.push_back(piece.substr(start));
    }
    pieces = std::move(finer);
  }
  return pieces;
}

std::vector<std::string_view> filled_lines(const std::vector<std::string_view>& pieces,
                                           double width, const WidthOf& width_of) {
  std::vector<std::string_view> lines;
  for (const std::string_view piece : pieces) {
    const std::string_view last = without_last_blanks(piece);
    if (!lines.empty()) {
      const std::string_view longer(lines.back().begin(), last.end());
      if (width_of(longer) <= width) {
        lines.back() = longer;
        continue;
      }
    }
    lines.push_back(last);
  }
  return lines;
}

std::vector<std::string_view> even_lines(std::string_view line, double width,
                                         const WidthOf& width_of) {
  std::vector<std::string_view> pieces = pieces_of(line, width, width_of);
  if (pieces.size() == 1) return pieces;
  std::vector<std::string_view> best = filled_lines(pieces, width, width_of);
  // The narrowest measure that takes no more lines evens them out.
  double too_narrow = width / 2;
  for (int halving = 0; halving < 4; ++halving) {
    const double middle = (too_narrow + width) / 2;
    std::vector<std::string_view> lines = filled_lines(pieces, middle, width_of);
    if (lines.size() > best.size()) {
      too_narrow = middle;
    } else {
      width = middle;
      best = std::move(lines);
    }
  }
  return best;
}

}  // namespace

std::vector<PlainLine> wrapped(std::vector<PlainLine> lines, const LabelContext& context) {
  const std::optional<double> width = context.resources.wrap;
  if (!width) return lines;
  const WidthOf width_of = [&](std::string_view text) {
    return context.resources.measure(text, context.style.text->font).width;
  };
  std::vector<PlainLine> shorter;
  for (const PlainLine& line : lines) {
    const std::vector<std::string_view> parts = even_lines(line.text, *width, width_of);
    context.resources.allowance().spend(&Limits::marks, std::ssize(parts) - 1);
    for (const std::string_view part : parts) shorter.push_back({std::string(part), line.side});
  }
  return shorter;
}

}  // namespace lamina::engine
