find_package(doctest REQUIRED)

add_library(lamina_test_main OBJECT main.cpp)
target_link_libraries(lamina_test_main PUBLIC doctest::doctest)
target_compile_definitions(lamina_test_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
lamina_configure(lamina_test_main)

# Tests also call what a shared library hides, so they get its code directly.
function(lamina_link_whole program)
  target_link_libraries(${program} PRIVATE ${ARGN})
  foreach(library IN LISTS ARGN)
    if(BUILD_SHARED_LIBS AND library MATCHES "^lamina::")
      get_target_property(needs ${library} LINK_LIBRARIES)
      target_link_libraries(${program} PRIVATE $<TARGET_OBJECTS:${library}> ${needs})
    endif()
  endforeach()
endfunction()

# Makes one test program, NAME_tests, of the sources in tests/NAME. Further arguments are libraries.
function(lamina_add_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name}_tests ${sources})
  lamina_configure(${name}_tests)
  # Optimising the tests themselves costs more time than it saves.
  target_compile_options(${name}_tests PRIVATE -O1)
  target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR})
  lamina_link_whole(${name}_tests lamina_test_main ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

include(bench/bench.cmake)
lamina_add_tests(layout lamina::layout)
target_compile_definitions(layout_tests PRIVATE
  LAMINA_LAYOUT_DIRECTORY="${PROJECT_SOURCE_DIR}/layout")
if(TARGET lamina::render)
  find_package(EXPAT REQUIRED)
  find_package(PNG REQUIRED)
  lamina_add_tests(render lamina::render EXPAT::EXPAT PNG::PNG)
  target_include_directories(render_tests SYSTEM PRIVATE ${LAMINA_CAIRO_INCLUDE_DIRS})
  include(leaks/leaks.cmake)
endif()

if(TARGET lamina::engine)
  find_package(nlohmann_json REQUIRED)
  lamina_add_tests(engine lamina::engine lamina::render nlohmann_json::nlohmann_json)
  target_compile_definitions(engine_tests PRIVATE
    LAMINA_TEST_DIRECTORY="${CMAKE_CURRENT_SOURCE_DIR}/engine")

  include(clients/clients.cmake)
  include(page/page.cmake)
  include(fuzz/fuzz.cmake)

  lamina_add_tests(cli lamina::engine lamina::render lamina::layout)
  add_dependencies(cli_tests lamina)
  target_compile_definitions(cli_tests PRIVATE
    LAMINA_PROGRAM="$<TARGET_FILE:lamina>" LAMINA_SAMPLES="${PROJECT_SOURCE_DIR}/samples"
    LAMINA_DOCS="${PROJECT_SOURCE_DIR}/docs")
  string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
  if("${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES -fsanitize)
    target_compile_definitions(cli_tests PRIVATE LAMINA_SANITIZED)
  endif()

  include(${PROJECT_SOURCE_DIR}/bindings/tests.cmake)
  include(embed/embed.cmake)
  include(quality/quality.cmake)
  include(compatibility/compatibility.cmake)
endif()
