# Programs that use lamina, one for each way in. This is a project of its own:
#
#   cmake -S samples/embed -B out -DCMAKE_PREFIX_PATH=PREFIX    # an installed lamina
#   cmake -S samples/embed -B out -DLAMINA_FOLDER=FOLDER        # its sources
#   cmake -S samples/embed -B out -DLAMINA_URL=URL              # its git repository
#   cmake --build out && ctest --test-dir out
cmake_minimum_required(VERSION 3.22)
project(lamina_samples LANGUAGES C CXX)

if(LAMINA_URL)
  set(LAMINA_TAG main CACHE STRING "The branch, tag or commit to fetch")
  include(FetchContent)
  FetchContent_Declare(lamina GIT_REPOSITORY ${LAMINA_URL} GIT_TAG ${LAMINA_TAG})
  FetchContent_MakeAvailable(lamina)
elseif(LAMINA_FOLDER)
  add_subdirectory(${LAMINA_FOLDER} lamina)
else()
  find_package(lamina 0.2 REQUIRED)
endif()

enable_testing()

# The sample passes its test if its output matches the pattern.
function(add_sample source pattern)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${ARGN})
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION ${pattern})
endfunction()

add_sample(boxes.cpp "check is at 27, 90" lamina::layout)
add_sample(steering.cpp "routing\n.*release is in layer 3" lamina::layout)

find_package(Boost 1.74 CONFIG)
if(Boost_FOUND)
  add_sample(boost_graph.cpp "link is at [0-9.]+, 90" lamina::layout Boost::headers)
endif()

if(TARGET lamina::engine)
  add_sample(dot_text.cpp "check is in layer 1\n.*PNG of [1-9].*line 2" lamina::engine)
  add_sample(measurer.cpp "hello is 40 wide" lamina::engine)
  add_sample(from_c.c "</svg>.*check spans 72 to 108" lamina::engine)

  find_package(PkgConfig REQUIRED)
  pkg_check_modules(CGRAPH IMPORTED_TARGET libcgraph)
  if(CGRAPH_FOUND)
    add_sample(agraph.cpp "check has pos 27,18" lamina::engine PkgConfig::CGRAPH)
  endif()
endif()
