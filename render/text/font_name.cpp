#include "render/text/font_name.hpp"

#include <algorithm>
#include <array>

#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

struct StyleWord {
  std::string_view word{};
  int weight = 0;
  bool italic = false;
  bool condensed = false;
  /// As in "Arial Black" and "Roboto Condensed".
  bool may_end_family = false;
};

constexpr auto style_words = std::to_array<StyleWord>({
    {.word = "regular"},
    {.word = "normal"},
    {.word = "roman"},
    {.word = "bold", .weight = 700},
    {.word = "italic", .italic = true},
    {.word = "oblique", .italic = true},
    {.word = "book", .may_end_family = true},
    {.word = "thin", .weight = 100, .may_end_family = true},
    {.word = "light", .weight = 300, .may_end_family = true},
    {.word = "medium", .weight = 500, .may_end_family = true},
    {.word = "semibold", .weight = 600, .may_end_family = true},
    {.word = "demibold", .weight = 600, .may_end_family = true},
    {.word = "demi", .weight = 600},
    {.word = "extrabold", .weight = 800, .may_end_family = true},
    {.word = "heavy", .weight = 900, .may_end_family = true},
    {.word = "black", .weight = 900, .may_end_family = true},
    {.word = "narrow", .condensed = true, .may_end_family = true},
    {.word = "condensed", .condensed = true, .may_end_family = true},
});

/// Names that are not the family's own, that have a twin with the same widths, or whose kind should
/// be known when they are not installed.
struct Alias {
  std::string_view name{};
  std::string_view families{};
  std::string_view generic{};
};

constexpr auto aliases = std::to_array<Alias>({
    {"times", "Times,Times New Roman", "serif"},
    {"timesroman", "Times,Times New Roman", "serif"},
    {"timesnewromanpsmt", "Times New Roman", "serif"},
    {"helvetica", "Helvetica,Arial", "sans-serif"},
    {"helveticanarrow", "Helvetica Narrow,Arial Narrow", "sans-serif"},
    {"arialmt", "Arial", "sans-serif"},
    {"courier", "Courier,Courier New", "monospace"},
    {"avantgarde", "ITC Avant Garde Gothic,URW Gothic", "sans-serif"},
    {"bookman", "ITC Bookman,URW Bookman", "serif"},
    {"newcenturyschlbk", "New Century Schoolbook,Century Schoolbook", "serif"},
    {"palatino", "Palatino,Palatino Linotype", "serif"},
    {"zapfchancery", "ITC Zapf Chancery,Z003", "serif"},
    {"zapfdingbats", "ITC Zapf Dingbats,Dingbats", ""},
    {"menlo", "Menlo", "monospace"},
    {"monaco", "Monaco", "monospace"},
    {"lucidaconsole", "Lucida Console", "monospace"},
    {"serif", "", "serif"},
    {"sans", "", "sans-serif"},
    {"sansserif", "", "sans-serif"},
    {"mono", "", "monospace"},
    {"monospace", "", "monospace"},
    {"monospaced", "", "monospace"},
    {"cursive", "", "cursive"},
    {"fantasy", "", "fantasy"},
});

/// Applies a word made wholly of styles, such as "BoldOblique", or a size, which DOT overrides.
bool apply_styles(std::string_view word, bool even_family_endings, FontRequest& request) {
  const std::string lower = lower_case(word);
  std::string_view rest = lower;
  if (to_number(rest)) return even_family_endings;
  FontRequest styled = request;
  while (!rest.empty()) {
    const auto style = std::ranges::find_if(
        style_words, [&](const StyleWord& known) { return rest.starts_with(known.word); });
    if (style == style_words.end() || (style->may_end_family && !even_family_endings)) return false;
    rest.remove_prefix(style->word.size());
    if (style->weight != 0) styled.weight = style->weight;
    styled.italic |= style->italic;
    styled.condensed |= style->condensed;
  }
  request = styled;
  return true;
}

bool tells_of_fixed_pitch(std::string_view word) {
  const std::string lower = lower_case(word);
  return lower.ends_with("mono") || lower == "code";
}

/// Null if there is none.
const Alias* alias_of(const std::vector<std::string_view>& words) {
  std::string key;
  for (const std::string_view word : words) key += lower_case(word);
  const auto alias = std::ranges::find(aliases, key, &Alias::name);
  return alias == aliases.end() ? nullptr : alias;
}

void add_name(std::string_view family, FontRequest& request) {
  if (family.empty() || std::ranges::count(request.families, family) > 0) return;
  request.families.emplace_back(family);
}

void add_family(const std::vector<std::string_view>& words, FontRequest& request) {
  std::string family;
  for (const std::string_view word : words) family.append(family.empty() ? "" : " ").append(word);
  std::string_view families = family;
  std::string_view generic;
  if (const Alias* alias = alias_of(words)) {
    families = alias->families;
    generic = alias->generic;
  } else if (std::ranges::any_of(words, tells_of_fixed_pitch)) {
    generic = "monospace";
  }
  if (request.generic.empty()) request.generic = generic;
  for (const std::string_view name : split(families, ",")) add_name(name, request);
}

void take_styles(std::vector<std::string_view>& words, bool even_family_endings,
                 FontRequest& request) {
  const auto ends_in_new_roman = [&] {
    return lower_case(words[words.size() - 2]) == "new" && lower_case(words.back()) == "roman";
  };
  while (words.size() > 1 && !ends_in_new_roman() &&
         apply_styles(words.back(), even_family_endings, request)) {
    words.pop_back();
  }
}

/// "Old Standard Roman" and "Arial Black" may be families, or else families with a style. So the
/// name is asked for as it is written, then without its styles.
void add_entry(std::string_view entry, FontRequest& request) {
  std::vector<std::string_view> words = split(entry, " \t-:'\"");
  take_styles(words, false, request);
  if (words.empty() || (words.size() == 1 && apply_styles(words.front(), false, request))) return;
  std::vector<std::string_view> stem = words;
  take_styles(stem, true, request);

  const bool first = request.families.empty();
  // After a colon come fontconfig's properties, and what follows an alias can only be a style.
  if (!alias_of(words) && !alias_of(stem)) {
    add_name(trim(entry.substr(0, entry.find(':')), " \t'\""), request);
  }
  add_family(words, request);
  if (first && !alias_of(words)) request.first_choices = request.families.size();
  if (stem.size() > 1 || !apply_styles(stem.front(), false, request)) add_family(stem, request);
}

}  // namespace

FontRequest parse_font_name(std::string_view name) {
  // No font's name is longer, and matching time grows with the list.
  constexpr std::size_t longest_name = 512;
  FontRequest request;
  for (const std::string_view entry : split(name.substr(0, longest_name), ",")) {
    add_entry(entry, request);
    // A generic family always matches, so nothing after a leading one could be chosen.
    if (request.families.empty() && !request.generic.empty()) break;
  }
  if (request.families.empty() && request.generic.empty()) add_entry("Times", request);
  return request;
}

}  // namespace lamina::render
