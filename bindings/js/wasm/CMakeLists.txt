# layout/ and the C API for boxes, as WebAssembly. tools/build.js gives it clang++ as its compiler.
cmake_minimum_required(VERSION 3.22)
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_CXX_COMPILER_TARGET wasm32-wasi)
# clang would have the target spelt wasm32-wasip1, but then finds none of Debian's C++ headers.
set(CMAKE_CXX_FLAGS_INIT -Wno-deprecated)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
project(lamina_wasm LANGUAGES CXX)

set(CMAKE_UNITY_BUILD ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
include(../../boxes.cmake)
include(${LAMINA_ROOT}/cmake/Targets.cmake)

# Boost's headers lie among the host's C headers, which must stay out of sight.
find_path(LAMINA_BOOST boost/graph/graph_traits.hpp REQUIRED
  PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/boost-only)
file(CREATE_LINK ${LAMINA_BOOST}/boost ${PROJECT_BINARY_DIR}/boost-only/boost SYMBOLIC)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${LAMINA_ROOT}/layout/*.cpp)
list(FILTER sources EXCLUDE REGEX "/support/parallel\\.cpp$")
add_executable(lamina.wasm ${sources} host.cpp)
lamina_add_boxes(lamina.wasm)
lamina_configure(lamina.wasm)
target_include_directories(lamina.wasm PRIVATE shim)
target_include_directories(lamina.wasm SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/boost-only)
target_compile_definitions(lamina.wasm PRIVATE NDEBUG BOOST_NO_CXX98_FUNCTION_BASE)
# -O2 is no faster. No destructor runs after a `throw`: see host.cpp.
target_compile_options(lamina.wasm PRIVATE -Os -fvisibility=hidden -fignore-exceptions)

# The exports are those that src/runtime.ts declares.
set(declarations ${PROJECT_SOURCE_DIR}/../src/runtime.ts)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${declarations})
file(STRINGS ${declarations} exports REGEX "^  (lamina_[a-z_]+|malloc|free)\\(")
list(TRANSFORM exports REPLACE "^  ([a-z_]+).*" "LINKER:--export=\\1")
target_link_options(lamina.wasm PRIVATE -mexec-model=reactor ${exports}
  LINKER:--strip-all,--compress-relocations,--stack-first,-z,stack-size=1048576)
