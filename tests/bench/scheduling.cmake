add_executable(scheduling_bench EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/scheduling_bench.cpp)
lamina_configure(scheduling_bench)
target_include_directories(scheduling_bench PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(scheduling_bench PRIVATE lamina::layout)
