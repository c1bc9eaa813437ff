find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Threads REQUIRED)

lamina_add_library(layout)
target_link_libraries(lamina_layout PRIVATE $<BUILD_INTERFACE:Boost::headers> Threads::Threads)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # An older Boost would use std::unary_function, which libc++ has dropped.
  target_compile_definitions(lamina_layout PUBLIC $<BUILD_INTERFACE:BOOST_NO_CXX98_FUNCTION_BASE>)

  # libc++ 18 and 19 have std::stop_token only behind a flag.
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_FLAGS -std=c++20)
  check_cxx_source_compiles("#include <stop_token>\nstd::stop_token token;\nint main() {}"
    LAMINA_HAS_STOP_TOKEN)
  if(NOT LAMINA_HAS_STOP_TOKEN)
    target_compile_options(lamina_layout PUBLIC $<$<COMPILE_LANGUAGE:CXX>:-fexperimental-library>)
  endif()
endif()
