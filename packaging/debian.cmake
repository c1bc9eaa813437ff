# `cpack` makes one .deb of everything that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The lamina authors" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "layered graph drawing engine for DOT files")
set(CPACK_PACKAGE_DESCRIPTION
  "Draws the graphs of Graphviz DOT files in layers, as SVG, PNG, PDF and more.
The package holds the program and its libraries for C++ and C.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees neither fonts nor the libraries that are loaded with dlopen.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "libcairo2 (>= 1.16), libpangocairo-1.0-0 (>= 1.44), fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS librsvg2-2)
if(NOT BUILD_SHARED_LIBS)
  # Only for linking the static lamina::engine.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libexpat1-dev, libfontconfig-dev, libgraphviz-dev, \
libharfbuzz-dev, libjpeg-dev, libpng-dev, pkg-config")
endif()

include(CPack)
