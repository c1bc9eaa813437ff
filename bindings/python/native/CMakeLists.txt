# The two libraries that the Python package loads. `_boxes` needs only the C++ runtime, so that
# layout works where cgraph and the font libraries are missing.
include(../../boxes.cmake)

function(lamina_add_python_library name)
  add_library(${name} MODULE ${ARGN})
  lamina_configure(${name})
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX .so CXX_VISIBILITY_PRESET hidden
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python)
  target_link_options(${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<PLATFORM_ID:Linux>>:-s>)
  add_dependencies(lamina_python ${name})
endfunction()

add_custom_target(lamina_python)

add_library(lamina_boxes OBJECT)
lamina_add_boxes(lamina_boxes)
lamina_configure(lamina_boxes)
# The linter sees these sources as part of the engine.
set_target_properties(lamina_boxes PROPERTIES
  EXPORT_COMPILE_COMMANDS OFF POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)

lamina_add_python_library(_boxes scheduling.cpp)
target_link_libraries(_boxes PRIVATE lamina_boxes lamina::layout)

if(TARGET lamina::engine)
  lamina_add_python_library(_engine $<TARGET_OBJECTS:lamina_engine>)
  target_link_libraries(_engine PRIVATE lamina::engine)
endif()
