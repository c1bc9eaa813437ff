// Leaks Cairo surfaces on purpose. Its test fails if leaks.supp hides them from LeakSanitizer.
#include "render/system/cairo.hpp"

int main() {
  // Several, since a stale pointer on the stack may keep the last one reachable.
  for (int count = 0; count < 4; ++count) {
    lamina::render::cairo::image_surface_create(CAIRO_FORMAT_ARGB32, 8, 8);
  }
}
