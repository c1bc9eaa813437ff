#include "render/text/typesetter.hpp"

#include <pango/pangocairo.h>

#include <span>

#include "render/system/cairo.hpp"

namespace lamina::render {
namespace {

namespace pango {
LAMINA_IMPORT(pango, g, object_unref);
LAMINA_IMPORT(pango, g, unichar_iswide);
LAMINA_IMPORT(pango, pango, cairo_context_set_font_options);
LAMINA_IMPORT(pango, pango, cairo_font_map_new_for_font_type);
LAMINA_IMPORT(pango, pango, cairo_layout_line_path);
LAMINA_IMPORT(pango, pango, cairo_show_layout_line);
LAMINA_IMPORT(pango, pango, context_set_round_glyph_positions);
LAMINA_IMPORT(pango, pango, font_description_free);
LAMINA_IMPORT(pango, pango, font_description_new);
LAMINA_IMPORT(pango, pango, font_description_set_absolute_size);
LAMINA_IMPORT(pango, pango, font_description_set_family);
LAMINA_IMPORT(pango, pango, font_description_set_stretch);
LAMINA_IMPORT(pango, pango, font_description_set_style);
LAMINA_IMPORT(pango, pango, font_description_set_weight);
LAMINA_IMPORT(pango, pango, font_map_create_context);
LAMINA_IMPORT(pango, pango, layout_get_line);
LAMINA_IMPORT(pango, pango, layout_line_get_extents);
LAMINA_IMPORT(pango, pango, layout_new);
LAMINA_IMPORT(pango, pango, layout_set_font_description);
LAMINA_IMPORT(pango, pango, layout_set_text);
}  // namespace pango

/// All text is laid out unhinted at this size and then scaled, so a face is loaded only once.
constexpr double em = 32;

/// Pango's lengths are 32-bit, so a very long line is set in pieces.
constexpr std::size_t longest_piece = 4096;

std::string_view take_piece(std::string_view& text) {
  std::size_t end = std::min(text.size(), longest_piece);
  while (end < text.size() && (text[end] & 0xc0) == 0x80) --end;
  const std::string_view piece = text.substr(0, end);
  text.remove_prefix(end);
  return piece;
}

/// Calls `visit` with each glyph that stands for a character that no font has, and that character.
template <class Visit>
void for_each_missing(PangoLayoutLine* line, Visit visit) {
  for (const GSList* run = line->runs; run != nullptr; run = run->next) {
    const PangoGlyphString* string = static_cast<PangoGlyphItem*>(run->data)->glyphs;
    for (PangoGlyphInfo& glyph : std::span(string->glyphs, string->num_glyphs)) {
      if ((glyph.glyph & PANGO_GLYPH_UNKNOWN_FLAG) == 0) continue;
      visit(glyph, static_cast<char32_t>(glyph.glyph & ~PANGO_GLYPH_UNKNOWN_FLAG));
    }
  }
}

/// The box that Pango draws is narrower than the glyph that the viewer of an SVG may have.
void widen_missing(PangoGlyphInfo& glyph, char32_t character) {
  if (pango::unichar_iswide(character) == 0) return;
  constexpr double emoji_ems = 1.25;  // As in Noto Color Emoji.
  const bool emoji = (character >= 0x2300 && character < 0x2c00) || character >> 12 == 0x1f;
  glyph.geometry.width = static_cast<int>((emoji ? emoji_ems : 1) * em * PANGO_SCALE);
}

/// Pango's objects may not be shared between threads, so each thread has its own.
class LineSetter {
 public:
  static PangoLayoutLine* set(std::string_view text, const Typeface& typeface) {
    thread_local LineSetter setter;
    if (setter.typeface_ != &typeface) setter.choose(typeface);
    pango::layout_set_text(setter.layout_.get(), text.data(), static_cast<int>(text.size()));
    PangoLayoutLine* line = pango::layout_get_line(setter.layout_.get(), 0);
    for_each_missing(line, widen_missing);
    return line;
  }

 private:
  LineSetter() {
    const Owned<PangoFontMap, pango::object_unref> fonts(
        pango::cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT));
    if (!fonts) throw MissingLibrary("Pango was built without fontconfig");
    const Owned<PangoContext, pango::object_unref> context(
        pango::font_map_create_context(fonts.get()));
    const Owned<cairo_font_options_t, cairo::font_options_destroy> options(
        cairo::font_options_create());
    cairo::font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
    cairo::font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo::font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    pango::cairo_context_set_font_options(context.get(), options.get());
    pango::context_set_round_glyph_positions(context.get(), FALSE);
    layout_.reset(pango::layout_new(context.get()));
  }

  void choose(const Typeface& typeface) {
    const FontRequest& request = typeface.request;
    // The other families asked for come before the system's fallbacks, as in a browser.
    std::string families = typeface.family.empty() ? "serif" : typeface.family;
    for (const std::string& family : request.families) families += "," + family;
    const Owned<PangoFontDescription, pango::font_description_free> font(
        pango::font_description_new());
    pango::font_description_set_family(font.get(), families.c_str());
    pango::font_description_set_weight(font.get(), static_cast<PangoWeight>(request.weight));
    if (request.italic) pango::font_description_set_style(font.get(), PANGO_STYLE_ITALIC);
    if (request.condensed) pango::font_description_set_stretch(font.get(), PANGO_STRETCH_CONDENSED);
    pango::font_description_set_absolute_size(font.get(), em * PANGO_SCALE);
    pango::layout_set_font_description(layout_.get(), font.get());
    typeface_ = &typeface;
  }

  Owned<PangoLayout, pango::object_unref> layout_;
  const Typeface* typeface_ = nullptr;
};

double width_of(PangoLayoutLine* line) {
  PangoRectangle extent{};
  pango::layout_line_get_extents(line, nullptr, &extent);
  return static_cast<double>(extent.width) / PANGO_SCALE;
}

void fill_outlines(cairo_t* context, PangoLayoutLine* line) {
  Owned<cairo_path_t, cairo::path_destroy> path;
  {
    const cairo::SavedState saved(context);
    cairo::identity_matrix(context);
    cairo::move_to(context, 0, 0);
    pango::cairo_layout_line_path(context, line);
    path.reset(cairo::copy_path(context));
  }
  cairo::new_path(context);
  cairo::append_path(context, path.get());
  cairo::fill(context);
}

void show_line(cairo_t* context, PangoLayoutLine* line, bool as_outlines, TypesetNotes& notes) {
  for_each_missing(line, [&](PangoGlyphInfo&, char32_t missing) { notes.missing.insert(missing); });
  if (as_outlines) return fill_outlines(context, line);
  cairo::move_to(context, 0, 0);
  pango::cairo_show_layout_line(context, line);
  cairo::new_path(context);
}

/// Of text that starts at the origin. Glyphs may overhang their advance, hence the slack.
bool is_in_view(cairo_t* context, double width) {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;
  cairo::clip_extents(context, &left, &top, &right, &bottom);
  return right > -2 * em && left < width + 2 * em;
}

}  // namespace

double typeset_width(std::string_view text, const Typeface& typeface) {
  double width = 0;
  while (!text.empty()) width += width_of(LineSetter::set(take_piece(text), typeface));
  return width / em;
}

void typeset(cairo_t* context, std::string_view text, const Typeface& typeface, bool as_outlines,
             TypesetNotes& notes) {
  const cairo::SavedState saved(context);
  cairo::scale(context, 1 / em, 1 / em);
  if (text.size() <= longest_piece) {
    return show_line(context, LineSetter::set(text, typeface), as_outlines, notes);
  }
  while (!text.empty()) {
    const std::string_view piece = take_piece(text);
    const auto [width, added] = notes.piece_widths.try_emplace({&typeface, std::string(piece)});
    if (added) width->second = width_of(LineSetter::set(piece, typeface));
    if (is_in_view(context, width->second)) {
      show_line(context, LineSetter::set(piece, typeface), as_outlines, notes);
    }
    cairo::translate(context, width->second, 0);
  }
}

}  // namespace lamina::render
