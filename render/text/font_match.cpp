#include "render/text/font_match.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <cstdlib>
#include <set>
#include <span>

#include "render/system/import.hpp"

namespace lamina::render {
namespace {

using Pattern = Owned<FcPattern, FcPatternDestroy>;

std::string string_of(const FcPattern* pattern, const char* property) {
  FcChar8* value = nullptr;
  if (FcPatternGetString(pattern, property, 0, &value) != FcResultMatch) return {};
  return reinterpret_cast<const char*>(value);
}

int integer_of(const FcPattern* pattern, const char* property) {
  int value = 0;
  return FcPatternGetInteger(pattern, property, 0, &value) == FcResultMatch ? value : 0;
}

Pattern to_pattern(const FontRequest& request) {
  Pattern pattern(FcPatternCreate());
  const auto name = [](const std::string& family) {
    return FcValue{FcTypeString, {.s = reinterpret_cast<const FcChar8*>(family.c_str())}};
  };
  for (const std::string& family : request.families) {
    FcPatternAdd(pattern.get(), FC_FAMILY, name(family), FcTrue);
  }
  // Weakly, or it would outrank the substitutes that the system knows for those families.
  if (!request.generic.empty())
    FcPatternAddWeak(pattern.get(), FC_FAMILY, name(request.generic), FcTrue);
  FcPatternAddInteger(pattern.get(), FC_WEIGHT, FcWeightFromOpenType(request.weight));
  FcPatternAddInteger(pattern.get(), FC_SLANT, request.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
  if (request.condensed) FcPatternAddInteger(pattern.get(), FC_WIDTH, FC_WIDTH_CONDENSED);
  FcConfigSubstitute(nullptr, pattern.get(), FcMatchPattern);
  FcDefaultSubstitute(pattern.get());
  return pattern;
}

/// Neither HarfBuzz, Pango nor browsers read Type 1 or bitmap fonts.
bool is_open_type(const FcPattern* face) {
  const std::string format = string_of(face, FC_FONTFORMAT);
  return format == "TrueType" || format == "CFF";
}

Pattern best_match(const FontRequest& request) {
  const Pattern wanted = to_pattern(request);
  FcResult result{};
  Pattern best(FcFontMatch(nullptr, wanted.get(), &result));
  if (!best || is_open_type(best.get())) return best;
  const Owned<FcFontSet, FcFontSetDestroy> ranked(
      FcFontSort(nullptr, wanted.get(), FcFalse, nullptr, &result));
  if (!ranked) return nullptr;
  const std::span faces(ranked->fonts, ranked->nfont);
  const auto face = std::ranges::find_if(faces, is_open_type);
  return Pattern(face == faces.end() ? nullptr : FcPatternDuplicate(*face));
}

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

/// Frees the list.
std::vector<std::string> strings_of(FcStrList* list) {
  const Owned<FcStrList, FcStrListDone> owned(list);
  std::vector<std::string> strings;
  while (const FcChar8* next = list == nullptr ? nullptr : FcStrListNext(list)) {
    strings.emplace_back(reinterpret_cast<const char*>(next));
  }
  return strings;
}

}  // namespace

std::optional<FontMatch> match_font(const FontRequest& request) {
  const Pattern match = best_match(request);
  if (!match) return std::nullopt;
  return FontMatch{string_of(match.get(), FC_FAMILY), string_of(match.get(), FC_FILE),
                   integer_of(match.get(), FC_INDEX),
                   integer_of(match.get(), FC_SPACING) >= FC_DUAL};
}

std::string font_environment() {
  std::string text = std::to_string(FcGetVersion());
  for (const char* name : {"FONTCONFIG_FILE", "FONTCONFIG_PATH", "FONTCONFIG_SYSROOT", "HOME",
                           "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS",
                           "XDG_CURRENT_DESKTOP", "FC_LANG", "LC_ALL", "LC_CTYPE", "LANG"}) {
    text.append("\n").append(variable(name));
  }
  return text;
}

std::vector<std::string> font_places() {
  const std::string home = variable("HOME");
  const std::string given = variable("XDG_CONFIG_HOME");
  const std::string own = (given.empty() ? home + "/.config" : given) + "/fontconfig";
  std::set places{own, own + "/conf.d", home + "/.fonts.conf", home + "/.fonts.conf.d"};
  for (const std::string& folder : strings_of(FcConfigGetFontDirs(nullptr))) places.insert(folder);
  for (const std::string& file : strings_of(FcConfigGetConfigFiles(nullptr))) {
    places.insert({file, file.substr(0, file.rfind('/'))});
  }
  return {places.begin(), places.end()};
}

}  // namespace lamina::render
