# Finds cgraph, and lists in cgraph_features the macros that say how this version differs.
#
# Most differences between Graphviz 2.42 and 14 need no test, because the adapter avoids them. It
# copies the default disciplines instead of naming their members (changed in 4 and 9), never takes
# the address of agtail or aghead (macros in 3 to 8), passes only mutable strings, and uses none of
# TRUE, agsetfile, agalloc, agcanon, agcanonStr, agstrfree and agconcat (changed from 10 to 14).
include(CheckCXXSourceCompiles)
include(CMakePushCheckState)

pkg_check_modules(LAMINA_CGRAPH REQUIRED IMPORTED_TARGET GLOBAL libcgraph>=2.42)

cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_LIBRARIES PkgConfig::LAMINA_CGRAPH)

# The results are cached, and must not outlive an upgrade of Graphviz.
if(NOT LAMINA_CGRAPH_CHECKED STREQUAL LAMINA_CGRAPH_VERSION)
  foreach(feature DISCIPLINES AGREADLINE AAGLEX_DESTROY)
    unset(LAMINA_CGRAPH_HAS_${feature} CACHE)
  endforeach()
  set(LAMINA_CGRAPH_CHECKED ${LAMINA_CGRAPH_VERSION} CACHE INTERNAL "")
endif()

check_cxx_source_compiles([[
  #include <cgraph.h>
  int main() {
    Agiodisc_t input = AgIoDisc;
    input.afread = [](void*, char*, int) { return 0; };
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    agseterrf([](char*) { return 0; });
    return agread(nullptr, &discipline) ? agerrors() : agreseterrors();
  }
]] LAMINA_CGRAPH_HAS_DISCIPLINES)
if(NOT LAMINA_CGRAPH_HAS_DISCIPLINES)
  message(FATAL_ERROR "lamina cannot read through the cgraph of Graphviz ${LAMINA_CGRAPH_VERSION}: "
    "its input discipline or its error handler is not that of versions 2.42 to 14")
endif()

# Until 13, one scanner serves the whole process, and agreadline sets its line number. It should be
# reset between inputs, by a function that not every build exports. From 13 there is a scanner for
# each call, and the same function would crash.
check_cxx_source_compiles([[
  #include <cgraph.h>
  int main() { agreadline(1); }
]] LAMINA_CGRAPH_HAS_AGREADLINE)
if(LAMINA_CGRAPH_HAS_AGREADLINE)
  check_cxx_source_compiles([[
    extern "C" int aaglex_destroy();
    int main() { return aaglex_destroy(); }
  ]] LAMINA_CGRAPH_HAS_AAGLEX_DESTROY)
endif()
cmake_pop_check_state()

set(cgraph_features)
foreach(feature LAMINA_CGRAPH_HAS_AGREADLINE LAMINA_CGRAPH_HAS_AAGLEX_DESTROY)
  if(${feature})
    list(APPEND cgraph_features ${feature})
  endif()
endforeach()
