find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(lamina ${sources})
lamina_configure(lamina)
target_include_directories(lamina PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(lamina PRIVATE lamina::engine Threads::Threads)
set_target_properties(lamina PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Loading the C++ runtime takes a fifth of the time for a small graph. Shared libraries and
# sanitizers need the shared one.
option(LAMINA_STATIC_RUNTIME "Link the C++ runtime into the program, so that it starts sooner" ON)
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if(LAMINA_STATIC_RUNTIME AND NOT BUILD_SHARED_LIBS AND CMAKE_SYSTEM_NAME STREQUAL "Linux"
   AND NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES -fsanitize)
  include(CheckLinkerFlag)
  set(static_runtime -static-libstdc++ -static-libgcc)
  check_linker_flag(CXX "${static_runtime}" LAMINA_HAS_STATIC_RUNTIME)
  if(LAMINA_HAS_STATIC_RUNTIME)
    target_link_options(lamina PRIVATE ${static_runtime})
    target_compile_definitions(lamina PRIVATE LAMINA_OWN_OPERATOR_NEW)
  endif()
endif()

if(LAMINA_INSTALL)
  include(${PROJECT_SOURCE_DIR}/packaging/manual.cmake)
endif()
