# What users wrote for version 0.1, and what it wrote for them. These files are frozen: if one
# fails, mend lamina. They see only public headers, and ask nothing that a better drawing changes.
enable_language(C)

function(lamina_add_frozen_program source)
  cmake_path(GET source STEM name)
  add_executable(frozen_${name} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${source})
  target_link_libraries(frozen_${name} PRIVATE ${ARGN})
  # The checks are asserts. Unoptimised, the programs compile in half the time.
  target_compile_options(frozen_${name} PRIVATE
    -O0 -UNDEBUG -Wall -Wextra $<$<BOOL:${LAMINA_WERROR}>:-Werror>)
  set_target_properties(frozen_${name} PROPERTIES UNITY_BUILD OFF CXX_EXTENSIONS OFF)
  add_dependencies(compatibility_tests frozen_${name})
  add_test(NAME compatibility-${name} COMMAND frozen_${name})
endfunction()

add_custom_target(compatibility_tests)
add_dependencies(compatibility_tests lamina)
lamina_add_frozen_program(layout.cpp lamina::layout)
lamina_add_frozen_program(boost_graph.cpp lamina::layout Boost::headers)
lamina_add_frozen_program(engine.cpp lamina::engine)
lamina_add_frozen_program(cgraph.cpp lamina::engine PkgConfig::LAMINA_CGRAPH)
lamina_add_frozen_program(c_api.c lamina::engine)
# The C compiler is not given the sanitizers that the libraries may need.
set_target_properties(frozen_c_api PROPERTIES C_STANDARD 99 LINKER_LANGUAGE CXX)
add_test(NAME compatibility-program
  COMMAND ${CMAKE_CURRENT_LIST_DIR}/program.sh $<TARGET_FILE:lamina>)
