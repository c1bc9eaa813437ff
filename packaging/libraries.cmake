# The libraries, with their headers, their CMake package and their pkg-config files.
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lamina)

foreach(name IN LISTS libraries)
  lamina_find_libraries_from(lamina_${name} "${CMAKE_INSTALL_FULL_LIBDIR}")
  install(TARGETS lamina_${name} EXPORT lamina-${name}
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT lamina-${name} NAMESPACE lamina:: DESTINATION ${package_folder})
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/${name}/include/ TYPE INCLUDE)
endforeach()

configure_file(lamina-config.cmake.in lamina-config.cmake @ONLY)
# A project that asks for an earlier version still compiles. It is the soname that tells binaries.
write_basic_package_version_file(lamina-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  ${CMAKE_CURRENT_BINARY_DIR}/lamina-config.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/lamina-config-version.cmake
  DESTINATION ${package_folder})

# INSIDE and INSIDE_LIBS are what the library needs and its callers do not. A static library has no
# shared twin, so it lists them publicly: then `pkg-config --libs` works without --static.
function(lamina_add_pkg_config name description)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "REQUIRES;INSIDE;INSIDE_LIBS")
  list(TRANSFORM arg_REQUIRES APPEND " = ${PROJECT_VERSION}")
  set(libs -llamina_${name})
  if(NOT BUILD_SHARED_LIBS)
    list(APPEND arg_REQUIRES ${arg_INSIDE})
    set(inside ${arg_INSIDE_LIBS} ${LAMINA_CXX_RUNTIME})
    list(TRANSFORM inside PREPEND -l)
    list(APPEND libs ${inside} -pthread)
  endif()
  list(JOIN arg_REQUIRES ", " requires)
  list(JOIN libs " " libs)
  lamina_relative_path(to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
  lamina_relative_path(to_libraries "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  lamina_relative_path(to_headers "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
  configure_file(lamina.pc.in lamina-${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lamina-${name}.pc
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

lamina_add_pkg_config(layout "Layered graph layout: boxes and edges in, geometry out")
if(NOT LAMINA_LAYOUT_ONLY)
  if(NOT Iconv_IS_BUILT_IN AND Iconv_LIBRARY)
    set(iconv iconv)
  endif()
  lamina_add_pkg_config(render "Text measuring and picture formats for lamina"
    INSIDE fontconfig harfbuzz expat libjpeg libpng zlib INSIDE_LIBS ${CMAKE_DL_LIBS})
  lamina_add_pkg_config(engine "Layered graph drawing: DOT in, pictures out, for C++ and C"
    REQUIRES lamina-layout lamina-render INSIDE libcgraph expat INSIDE_LIBS ${iconv})
endif()
