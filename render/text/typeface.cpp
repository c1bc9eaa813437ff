#include "render/text/typeface.hpp"

#include <hb.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

#include "render/system/import.hpp"
#include "render/text/ascii.hpp"
#include "render/text/font_cache.hpp"
#include "render/text/unicode.hpp"

namespace lamina::render {
namespace {

std::shared_ptr<hb_font_t> open_shaper(const std::string& file, int index) {
  const Owned<hb_blob_t, hb_blob_destroy> blob(hb_blob_create_from_file(file.c_str()));
  // fontconfig keeps a variable font's named instance, counted from 1, in the upper half.
  const Owned<hb_face_t, hb_face_destroy> face(hb_face_create(blob.get(), index & 0xffff));
  if (hb_face_get_glyph_count(face.get()) == 0) return nullptr;
  std::shared_ptr<hb_font_t> font(hb_font_create(face.get()), hb_font_destroy);
  if (index >> 16 != 0) hb_font_set_var_named_instance(font.get(), (index >> 16) - 1);
  hb_font_make_immutable(font.get());
  return font;
}

/// Quotes a family's name unless it is plain words.
std::string css_name(std::string name) {
  std::erase_if(name, [](char c) { return c == '\'' || c == '\\' || (c >= 0 && c < ' '); });
  const bool plain = std::ranges::all_of(lower_case(name),
                                         [](char c) { return c == ' ' || (c >= 'a' && c <= 'z'); });
  return plain ? name : "'" + name + "'";
}

std::string css_families(const Typeface& typeface, bool fixed_pitch) {
  // A viewer that lacks the first choice should take the measured family before any other.
  std::vector<std::string> families = typeface.request.families;
  const std::size_t place = std::min(typeface.request.first_choices, families.size());
  if (!typeface.family.empty()) {
    families.insert(families.begin() + static_cast<std::ptrdiff_t>(place), typeface.family);
  }
  std::string list;
  std::set<std::string> listed;
  for (const std::string& family : families) {
    if (listed.insert(lower_case(family)).second) list += css_name(family) + ",";
  }
  if (!typeface.request.generic.empty()) return list + typeface.request.generic;
  if (fixed_pitch) return list + "monospace";
  const bool serif = typeface.family.ends_with("Serif") || typeface.family.starts_with("Times");
  return list + (serif ? "serif" : "sans-serif");
}

class FontLibrary {
 public:
  const Typeface& find(const Font& font) {
    const std::scoped_lock lock(mutex_);
    const auto key = std::tie(font.name, font.bold, font.italic);
    if (const auto known = typefaces_.find(key); known != typefaces_.end()) return known->second;
    return typefaces_.emplace(key, resolve(font)).first->second;
  }

  void keep_in(std::string path) {
    const std::scoped_lock lock(mutex_);
    cache_ = FontCache(std::move(path));
  }

 private:
  Typeface resolve(const Font& font) {
    Typeface typeface{.request = parse_font_name(printable(font.name))};
    if (font.bold) typeface.request.weight = std::max(typeface.request.weight, 700);
    typeface.request.italic |= font.italic;
    const std::optional<FontMatch> match = cache_.match(typeface.request);
    if (match) {
      typeface.family = match->family;
      std::shared_ptr<hb_font_t>& shaper = shapers_[{match->file, match->index}];
      if (!shaper) shaper = open_shaper(match->file, match->index);
      typeface.shaper = shaper;
    }
    typeface.css_families = css_families(typeface, match && match->fixed_pitch);
    return typeface;
  }

  std::mutex mutex_;
  FontCache cache_;
  std::map<std::tuple<std::string, bool, bool>, Typeface, std::less<>> typefaces_;
  std::map<std::pair<std::string, int>, std::shared_ptr<hb_font_t>> shapers_;
};

FontLibrary& font_library() {
  // Never destroyed: other threads may still be measuring while the program exits.
  static FontLibrary& library = *new FontLibrary;
  return library;
}

/// Latin, Greek, Cyrillic, Armenian, punctuation, arrows and mathematics: all left to right, and
/// none drawn as emoji.
bool is_simple(std::string_view text) {
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character >= 0x590 && (character < 0x2010 || character >= 0x2300)) return false;
  }
  return true;
}

}  // namespace

std::optional<double> Typeface::simple_width(std::string_view text) const {
  if (!shaper || !is_simple(text)) return std::nullopt;
  thread_local const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
  hb_buffer_clear_contents(buffer.get());
  hb_buffer_add_utf8(buffer.get(), text.data(), static_cast<int>(text.size()), 0, -1);
  // Left to itself HarfBuzz takes the language from the locale, and widths would follow it.
  static const hb_language_t english = hb_language_from_string("en", -1);
  hb_buffer_set_language(buffer.get(), english);
  hb_buffer_guess_segment_properties(buffer.get());
  hb_shape(shaper.get(), buffer.get(), nullptr, 0);

  unsigned count = 0;
  const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
  double advance = 0;
  for (unsigned i = 0; i < count; ++i) {
    if (glyphs[i].codepoint == 0) return std::nullopt;  // The face lacks this character.
    advance += positions[i].x_advance;
  }
  return advance / hb_face_get_upem(hb_font_get_face(shaper.get()));
}

const Typeface& find_typeface(const Font& font) { return font_library().find(font); }

void use_font_cache() {
  if (std::getenv("LAMINA_NO_CACHE") != nullptr) return;
  for (const auto& [name, below] : {std::pair{"XDG_CACHE_HOME", ""}, {"HOME", "/.cache"}}) {
    if (const char* folder = std::getenv(name); folder != nullptr && folder[0] == '/') {
      return font_library().keep_in(std::string(folder) + below + "/lamina/fonts");
    }
  }
}

}  // namespace lamina::render
