cmake_minimum_required(VERSION 3.22)
project(lamina VERSION 0.2.0 DESCRIPTION "A layered graph drawing engine" LANGUAGES CXX)

option(LAMINA_LAYOUT_ONLY "Build only lamina::layout, which needs nothing but Boost" OFF)
option(LAMINA_INSTALL "Add lamina to what is installed and packaged" ${PROJECT_IS_TOP_LEVEL})
option(LAMINA_TESTS "Build the test suite" OFF)
option(LAMINA_PYTHON "Add the target lamina_python, for bindings/python" OFF)
option(LAMINA_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Targets.cmake)

add_subdirectory(layout)
if(NOT LAMINA_LAYOUT_ONLY)
  find_package(PkgConfig REQUIRED)
  add_subdirectory(render)
  add_subdirectory(engine)
  if(PROJECT_IS_TOP_LEVEL OR LAMINA_INSTALL)
    add_subdirectory(cli)
  else()
    add_subdirectory(cli EXCLUDE_FROM_ALL)
  endif()
endif()

if(LAMINA_PYTHON OR LAMINA_TESTS)
  add_subdirectory(bindings/python/native EXCLUDE_FROM_ALL)
endif()

if(LAMINA_INSTALL)
  add_subdirectory(packaging)
endif()

if(LAMINA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
