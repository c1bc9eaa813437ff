find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(lamina ${sources})
lamina_configure(lamina)
target_include_directories(lamina PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(lamina PRIVATE lamina::engine Threads::Threads)
set_target_properties(lamina PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(LAMINA_INSTALL)
  include(${PROJECT_SOURCE_DIR}/packaging/manual.cmake)
endif()
