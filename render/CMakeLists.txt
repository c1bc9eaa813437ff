find_package(EXPAT REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(LAMINA_FONTS REQUIRED IMPORTED_TARGET fontconfig harfbuzz)
pkg_check_modules(LAMINA_CAIRO REQUIRED cairo>=1.16 pangocairo>=1.44)
pkg_get_variable(cairo_directory cairo libdir)

lamina_add_library(render)
target_link_libraries(lamina_render PRIVATE
  PkgConfig::LAMINA_FONTS EXPAT::EXPAT JPEG::JPEG PNG::PNG Threads::Threads ZLIB::ZLIB
  ${CMAKE_DL_LIBS})

# Cairo and Pango are not linked, but loaded when first needed: see system/import.hpp.
target_include_directories(lamina_render SYSTEM PRIVATE ${LAMINA_CAIRO_INCLUDE_DIRS})
target_compile_definitions(lamina_render PRIVATE LAMINA_CAIRO_DIRECTORY="${cairo_directory}")
