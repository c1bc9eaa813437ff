find_package(Boost 1.74 REQUIRED CONFIG)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
include(dot/cgraph.cmake)

lamina_add_library(engine)
target_link_libraries(lamina_engine
  PUBLIC lamina::layout lamina::render
  PRIVATE PkgConfig::LAMINA_CGRAPH EXPAT::EXPAT Iconv::Iconv Threads::Threads
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_include_directories(lamina_engine SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
include(viewer/embed.cmake)
lamina_embed_viewer(lamina_engine)
set_property(SOURCE engine.cpp PROPERTY COMPILE_DEFINITIONS LAMINA_VERSION="${PROJECT_VERSION}")
set_property(SOURCE dot/cgraph_adapter.cpp PROPERTY COMPILE_DEFINITIONS ${cgraph_features})

# A program in C is linked without the C++ runtime, which the static libraries need.
if(NOT BUILD_SHARED_LIBS)
  foreach(library IN LISTS LAMINA_CXX_RUNTIME)
    target_link_libraries(lamina_engine INTERFACE $<$<LINK_LANGUAGE:C>:${library}>)
  endforeach()
endif()
