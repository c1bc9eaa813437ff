// PDF and PostScript, through Cairo: one page, with text kept as text.
#include "render/output/formats.hpp"
#include "render/output/painter.hpp"
#include "render/output/pdf_links.hpp"

namespace lamina::render {
namespace {

cairo_status_t append(void* bytes, const unsigned char* data, unsigned size) {
  try {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::bad_alloc&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

cairo::Surface make_surface(Format format, Size size, std::string& bytes) {
  if (format != Format::pdf) {
    cairo::Surface surface(
        cairo::ps_surface_create_for_stream(append, &bytes, size.width, size.height));
    cairo::ps_surface_set_eps(surface.get(), format == Format::eps);
    return surface;
  }
  cairo::Surface surface(
      cairo::pdf_surface_create_for_stream(append, &bytes, size.width, size.height));
  // Later versions may compress the page's dictionary, in which Doxygen looks for the size.
  cairo::pdf_surface_restrict_to_version(surface.get(), CAIRO_PDF_VERSION_1_4);
  // The same drawing gives the same bytes on any day.
  cairo::pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, "");
  return surface;
}

void remove_date(std::string& postscript) {
  const std::size_t line = postscript.find("%%CreationDate:");
  if (line != std::string::npos) postscript.erase(line, postscript.find('\n', line) + 1 - line);
}

}  // namespace

Picture write_document(const Scene& scene, const Viewport& viewport, Format format) {
  std::string bytes;
  Painter painter(scene, viewport, format);
  const cairo::Surface surface = make_surface(format, viewport.size, bytes);
  {
    const cairo::Context context(cairo::create(surface.get()));
    painter.paint(context.get(), viewport.whole());
    if (format == Format::pdf) add_pdf_links(context.get(), scene, viewport);
    check(cairo::status(context.get()));
  }
  cairo::surface_finish(surface.get());
  check(cairo::surface_status(surface.get()));
  if (format != Format::pdf) remove_date(bytes);
  return {std::move(bytes), painter.take_warnings()};
}

}  // namespace lamina::render
