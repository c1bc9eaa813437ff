# The tests of the JavaScript and Python packages. They run only under `ctest -C Bindings`, as
# `scripts/test -L bindings` asks for. Those labelled bindings-quick compile no native code anew.
function(lamina_add_bindings_test name label)
  add_test(NAME ${name} CONFIGURATIONS Bindings
    COMMAND ${PROJECT_SOURCE_DIR}/bindings/check ${name} ${PROJECT_BINARY_DIR})
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 3600 ${ARGN})
endfunction()

lamina_add_bindings_test(python-wheel bindings-quick FIXTURES_SETUP python)
lamina_add_bindings_test(python bindings-quick FIXTURES_REQUIRED python)
lamina_add_bindings_test(python-sources bindings)
lamina_add_bindings_test(js-build bindings-quick FIXTURES_SETUP js)
lamina_add_bindings_test(js bindings-quick FIXTURES_REQUIRED "js\;python")
lamina_add_bindings_test(js-consumers bindings FIXTURES_REQUIRED js)
lamina_add_bindings_test(libc++ bindings)
