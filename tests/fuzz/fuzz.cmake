# The fuzz targets run from fixed seeds in every suite, and under libFuzzer with the `fuzz` preset.
option(LAMINA_FUZZER "Build the libFuzzer program, which needs Clang" OFF)

add_library(fuzz_targets OBJECT
  fuzz/targets.cpp fuzz/well_formed.cpp layout/faults.cpp layout/random_graph.cpp)
lamina_configure(fuzz_targets)
target_compile_options(fuzz_targets PUBLIC -O1)
target_include_directories(fuzz_targets PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_targets
  PUBLIC lamina::engine lamina::render EXPAT::EXPAT nlohmann_json::nlohmann_json)

add_executable(fuzz_tests fuzz/seeded_test.cpp)
lamina_configure(fuzz_tests)
lamina_link_whole(fuzz_tests fuzz_targets lamina_test_main lamina::engine lamina::render)
add_test(NAME fuzz COMMAND fuzz_tests)

if(LAMINA_FUZZER)
  add_executable(fuzzer fuzz/fuzzer.cpp)
  lamina_configure(fuzzer)
  lamina_link_whole(fuzzer fuzz_targets lamina::engine lamina::render)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
