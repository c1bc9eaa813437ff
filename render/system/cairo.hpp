// The part of Cairo that lamina uses: cairo::move_to is cairo_move_to, loaded on first use.
#pragma once

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo.h>

#include "render/system/import.hpp"

namespace lamina::render::cairo {

LAMINA_IMPORT(cairo, cairo, append_path);
LAMINA_IMPORT(cairo, cairo, clip);
LAMINA_IMPORT(cairo, cairo, clip_extents);
LAMINA_IMPORT(cairo, cairo, close_path);
LAMINA_IMPORT(cairo, cairo, copy_path);
LAMINA_IMPORT(cairo, cairo, create);
LAMINA_IMPORT(cairo, cairo, curve_to);
LAMINA_IMPORT(cairo, cairo, destroy);
LAMINA_IMPORT(cairo, cairo, fill);
LAMINA_IMPORT(cairo, cairo, fill_preserve);
LAMINA_IMPORT(cairo, cairo, font_options_create);
LAMINA_IMPORT(cairo, cairo, font_options_destroy);
LAMINA_IMPORT(cairo, cairo, font_options_set_antialias);
LAMINA_IMPORT(cairo, cairo, font_options_set_hint_metrics);
LAMINA_IMPORT(cairo, cairo, font_options_set_hint_style);
LAMINA_IMPORT(cairo, cairo, get_source);
LAMINA_IMPORT(cairo, cairo, identity_matrix);
LAMINA_IMPORT(cairo, cairo, image_surface_create);
LAMINA_IMPORT(cairo, cairo, image_surface_create_for_data);
LAMINA_IMPORT(cairo, cairo, image_surface_get_data);
LAMINA_IMPORT(cairo, cairo, line_to);
LAMINA_IMPORT(cairo, cairo, move_to);
LAMINA_IMPORT(cairo, cairo, new_path);
LAMINA_IMPORT(cairo, cairo, paint);
LAMINA_IMPORT(cairo, cairo, paint_with_alpha);
LAMINA_IMPORT(cairo, cairo, path_destroy);
LAMINA_IMPORT(cairo, cairo, pattern_add_color_stop_rgba);
LAMINA_IMPORT(cairo, cairo, pattern_create_linear);
LAMINA_IMPORT(cairo, cairo, pattern_create_radial);
LAMINA_IMPORT(cairo, cairo, pattern_destroy);
LAMINA_IMPORT(cairo, cairo, pattern_set_extend);
LAMINA_IMPORT(cairo, cairo, pdf_surface_create_for_stream);
LAMINA_IMPORT(cairo, cairo, pdf_surface_restrict_to_version);
LAMINA_IMPORT(cairo, cairo, pdf_surface_set_metadata);
LAMINA_IMPORT(cairo, cairo, pop_group_to_source);
LAMINA_IMPORT(cairo, cairo, ps_surface_create_for_stream);
LAMINA_IMPORT(cairo, cairo, ps_surface_set_eps);
LAMINA_IMPORT(cairo, cairo, push_group);
LAMINA_IMPORT(cairo, cairo, rectangle);
LAMINA_IMPORT(cairo, cairo, restore);
LAMINA_IMPORT(cairo, cairo, save);
LAMINA_IMPORT(cairo, cairo, scale);
LAMINA_IMPORT(cairo, cairo, set_dash);
LAMINA_IMPORT(cairo, cairo, set_fill_rule);
LAMINA_IMPORT(cairo, cairo, set_line_width);
LAMINA_IMPORT(cairo, cairo, set_miter_limit);
LAMINA_IMPORT(cairo, cairo, set_source);
LAMINA_IMPORT(cairo, cairo, set_source_rgba);
LAMINA_IMPORT(cairo, cairo, set_source_surface);
LAMINA_IMPORT(cairo, cairo, status);
LAMINA_IMPORT(cairo, cairo, status_to_string);
LAMINA_IMPORT(cairo, cairo, stroke);
LAMINA_IMPORT(cairo, cairo, surface_destroy);
LAMINA_IMPORT(cairo, cairo, surface_finish);
LAMINA_IMPORT(cairo, cairo, surface_flush);
LAMINA_IMPORT(cairo, cairo, surface_mark_dirty);
LAMINA_IMPORT(cairo, cairo, surface_status);
LAMINA_IMPORT(cairo, cairo, tag_begin);
LAMINA_IMPORT(cairo, cairo, tag_end);
LAMINA_IMPORT(cairo, cairo, transform);
LAMINA_IMPORT(cairo, cairo, translate);

using Context = Owned<cairo_t, destroy>;
using Surface = Owned<cairo_surface_t, surface_destroy>;

/// Undoes, at the end of its scope, what was done to the transformation, clip and source.
class SavedState {
 public:
  explicit SavedState(cairo_t* context) : context_(context) { save(context); }
  ~SavedState() { restore(context_); }
  SavedState(const SavedState&) = delete;
  SavedState& operator=(const SavedState&) = delete;

 private:
  cairo_t* context_;
};

}  // namespace lamina::render::cairo
