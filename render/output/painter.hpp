// Paints a Scene with Cairo, for every format but SVG.
#pragma once

#include <map>

#include "render/image/decoded_image.hpp"
#include "render/ink.hpp"
#include "render/output/viewport.hpp"
#include "render/text/typesetter.hpp"

namespace lamina::render {

class Painter {
 public:
  Painter(const Scene& scene, const Viewport& viewport, Format format)
      : scene_(scene),
        viewport_(viewport),
        bitmap_(is_bitmap(format)),
        opaque_(format == Format::ps || format == Format::eps) {}

  /// Paints one part of the picture, whose top left corner goes to the context's origin. What lies
  /// outside it costs little. Throws std::runtime_error if Cairo fails.
  void paint(cairo_t* context, Rect part);

  std::vector<std::string> take_warnings();

 private:
  void draw_visible(std::span<const Operation> operations, Rect visible);
  void draw_tint(const Tint& tint, Rect visible);
  /// The whole pixels that hold their ink. Clipping to those leaves no seam.
  Rect patch_round(std::span<const Operation> operations) const;
  /// Paints the tint opaque on a surface of its own, and lays that over the patch.
  void draw_apart(const Tint& tint, Rect patch);
  void draw(const Operation& operation);
  void draw_figure(const Operation& operation, const Paint& paint);
  void trace(const Operation& operation);
  Color inked(Color color) const;
  void set_color(Color color);
  /// False if the fill would not show.
  bool set_fill(const Fill& fill);
  void stroke(const Pen& pen);
  void draw_text(const TextRun& run, const TextStyle& style);
  void draw_image(const Image& image, Rect bounds);

  const Scene& scene_;
  const Viewport& viewport_;
  bool bitmap_;
  bool opaque_;
  cairo_t* context_ = nullptr;
  std::map<const Image*, DecodedImage> images_;
  TypesetNotes typeset_notes_;
  std::vector<std::string> warnings_;
};

/// Throws std::runtime_error for anything but success.
void check(cairo_status_t status);

}  // namespace lamina::render
