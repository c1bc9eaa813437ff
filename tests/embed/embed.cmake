# The ways into the libraries, and then an installed copy as another project meets it.
find_package(Boost 1.74 REQUIRED CONFIG)
lamina_add_tests(embed
  lamina::engine lamina::render lamina::layout Boost::headers PkgConfig::LAMINA_CGRAPH)
target_sources(embed_tests PRIVATE layout/random_graph.cpp)
target_compile_definitions(embed_tests PRIVATE
  LAMINA_TEST_DIRECTORY="${CMAKE_CURRENT_SOURCE_DIR}/engine")

if(LAMINA_INSTALL AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  string(REGEX MATCH "-fsanitize=[^ ]+" sanitizers "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}}")
  add_test(NAME install COMMAND ${CMAKE_CURRENT_LIST_DIR}/install_test.sh ${PROJECT_BINARY_DIR})
  set_property(TEST install PROPERTY ENVIRONMENT
    CMAKE_GENERATOR=${CMAKE_GENERATOR} CXX=${CMAKE_CXX_COMPILER}
    LDFLAGS=${sanitizers} ASAN_OPTIONS=detect_leaks=0)
endif()
