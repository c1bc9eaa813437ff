# Programs that call dot, run with lamina in its place. Each is skipped if it is not installed.
foreach(client doxygen plantuml pydot python-graphviz sphinx xdot)
  add_test(NAME client-${client}
    COMMAND ${CMAKE_CURRENT_LIST_DIR}/${client}.sh $<TARGET_FILE:lamina>)
  set_tests_properties(client-${client} PROPERTIES SKIP_RETURN_CODE 77 LABELS clients TIMEOUT 300)
endforeach()
