# Measures drawings as the benchmark does, and holds them to figures.txt.
set(versus ${CMAKE_CURRENT_SOURCE_DIR}/bench/versus)
add_executable(quality_test
  ${CMAKE_CURRENT_LIST_DIR}/drawings.cpp ${CMAKE_CURRENT_LIST_DIR}/main.cpp
  ${versus}/graphs.cpp ${versus}/quality.cpp)
lamina_configure(quality_test)
target_compile_options(quality_test PRIVATE -O1)
target_include_directories(quality_test PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(quality_test PRIVATE LAMINA_ROOT="${PROJECT_SOURCE_DIR}")
lamina_link_whole(quality_test
  lamina::engine lamina::render lamina::layout nlohmann_json::nlohmann_json)
add_test(NAME quality COMMAND quality_test)
