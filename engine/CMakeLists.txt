find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)

lamina_add_library(engine)
target_link_libraries(lamina_engine
  PUBLIC lamina::layout
  PRIVATE lamina::render PkgConfig::CGRAPH EXPAT::EXPAT Iconv::Iconv Threads::Threads)
include(viewer/embed.cmake)
lamina_embed_viewer(lamina_engine)
set_property(SOURCE engine.cpp PROPERTY COMPILE_DEFINITIONS LAMINA_VERSION="${PROJECT_VERSION}")

# Until Graphviz 13, cgraph has one scanner for the whole process, which must be reset between
# inputs. Later versions make one for each call, and there the same reset would crash.
include(CheckCXXSourceCompiles)
include(CMakePushCheckState)
cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_LIBRARIES PkgConfig::CGRAPH)
check_cxx_source_compiles([[
  #include <cgraph.h>
  extern "C" int aaglex_destroy();
  int main() { agreadline(1); return aaglex_destroy(); }
]] LAMINA_CGRAPH_HAS_GLOBAL_LEXER)
cmake_pop_check_state()
if(LAMINA_CGRAPH_HAS_GLOBAL_LEXER)
  set_property(SOURCE dot/cgraph_adapter.cpp
    PROPERTY COMPILE_DEFINITIONS LAMINA_CGRAPH_HAS_GLOBAL_LEXER)
endif()
