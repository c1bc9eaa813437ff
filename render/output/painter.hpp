// Paints a Scene with Cairo, for every format but SVG.
#pragma once

#include <map>
#include <optional>

#include "render/image/decoded_image.hpp"
#include "render/output/viewport.hpp"
#include "render/text/typesetter.hpp"

namespace lamina::render {

class Painter {
 public:
  Painter(const Scene& scene, const Viewport& viewport, Format format)
      : scene_(scene),
        viewport_(viewport),
        bitmap_(format == Format::png || format == Format::jpeg),
        opaque_(format == Format::ps || format == Format::eps) {}

  /// Paints one part of the picture, whose top left corner goes to the context's origin. What lies
  /// outside it costs little. Throws std::runtime_error if Cairo fails.
  void paint(cairo_t* context, Rect part);

  std::vector<std::string> take_warnings() { return std::move(warnings_); }

 private:
  void draw(const Operation& operation);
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
  PieceWidths piece_widths_;
  std::vector<std::string> warnings_;
};

/// A rectangle that holds all that a drawing operation inks.
Rect ink_bounds(const Scene& scene, const Operation& operation);

/// The rectangle round their outlines and their text, if they have any.
std::optional<Rect> extent_of(const Scene& scene, std::span<const Operation> operations);

/// Throws std::runtime_error for anything but success.
void check(cairo_status_t status);

}  // namespace lamina::render
