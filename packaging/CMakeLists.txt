# What `cmake --install` installs, and what CPack packs. Every path is relative to the prefix, so
# the installed tree can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(libraries layout)
if(NOT LAMINA_LAYOUT_ONLY)
  list(APPEND libraries render engine)
endif()

function(lamina_relative_path result from to)
  cmake_path(RELATIVE_PATH to BASE_DIRECTORY "${from}" OUTPUT_VARIABLE path)
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

# Lets a target that is installed in `folder` find the shared libraries wherever the prefix goes.
function(lamina_find_libraries_from target folder)
  if(BUILD_SHARED_LIBS)
    lamina_relative_path(path "${folder}" "${CMAKE_INSTALL_FULL_LIBDIR}")
    if(APPLE)
      set_property(TARGET ${target} APPEND PROPERTY INSTALL_RPATH "@loader_path/${path}")
    else()
      set_property(TARGET ${target} APPEND PROPERTY INSTALL_RPATH "$ORIGIN/${path}")
    endif()
  endif()
endfunction()

include(libraries.cmake)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC)
if(NOT LAMINA_LAYOUT_ONLY)
  include(program.cmake)
  install(FILES ${PROJECT_SOURCE_DIR}/render/color/LICENSE-ColorBrewer TYPE DOC)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ TYPE DOC)
  if(PROJECT_IS_TOP_LEVEL)
    include(debian.cmake)
  endif()
endif()
