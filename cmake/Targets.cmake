# The settings that all of lamina's targets share.

# What the C++ compiler links beyond what a C compiler would.
set(LAMINA_CXX_RUNTIME ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER LAMINA_CXX_RUNTIME INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")

# With CMAKE_UNITY_BUILD, the sources of each folder are compiled as one. That more than halves the
# time of a clean build, and of clang-tidy. Names in unnamed namespaces must differ within a folder.
function(lamina_group_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

function(lamina_configure target)
  lamina_group_by_folder(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Fused multiply-add rounds differently, and drawings must not depend on the processor.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off $<$<BOOL:${LAMINA_WERROR}>:-Werror>)
endfunction()

# Declares lamina::NAME from every source below the current folder. Public headers are in its
# include/; private ones are included by their path from the project's root.
function(lamina_add_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(lamina_${name} ${sources})
  add_library(lamina::${name} ALIAS lamina_${name})
  lamina_configure(lamina_${name})
  target_include_directories(lamina_${name}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE ${PROJECT_SOURCE_DIR})
  lamina_limit_exports(lamina_${name})
  set_target_properties(lamina_${name} PROPERTIES
    EXPORT_NAME ${name}
    VERSION ${PROJECT_VERSION}
    # Public structs grow with the minor version, and that changes the binary interface.
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    POSITION_INDEPENDENT_CODE ON) # So that a static library can go into a plug-in.

  # The tests of a shared build link its objects, and so need what this folder has found.
  if(LAMINA_TESTS AND BUILD_SHARED_LIBS)
    get_directory_property(found IMPORTED_TARGETS)
    set_target_properties(${found} PROPERTIES IMPORTED_GLOBAL ON)
  endif()
endfunction()

# Only what a header declares under `#pragma GCC visibility push(default)` is exported. That leaves
# instances of the standard library's templates, which a version script removes: the folder's own
# exports.map, or else the common one.
function(lamina_limit_exports target)
  set_target_properties(${target} PROPERTIES
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  if(BUILD_SHARED_LIBS AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    set(script ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
    if(NOT EXISTS ${script})
      set(script ${PROJECT_SOURCE_DIR}/cmake/exports.map)
    endif()
    target_link_options(${target} PRIVATE "LINKER:--version-script=${script}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${script})
  endif()
endfunction()
