# The HTML page, driven in headless Chromium. It is reported as not run if either program is absent.
find_program(LAMINA_NODE NAMES node nodejs)
find_program(LAMINA_CHROMIUM NAMES chromium chromium-browser google-chrome)
add_test(NAME page COMMAND ${LAMINA_NODE} --test ${CMAKE_CURRENT_LIST_DIR}/page.test.js)
set_tests_properties(page PROPERTIES
  ENVIRONMENT "LAMINA=$<TARGET_FILE:lamina>;CHROMIUM=${LAMINA_CHROMIUM}" TIMEOUT 600)
if(NOT LAMINA_NODE OR NOT LAMINA_CHROMIUM)
  message(WARNING "The page's tests need Node.js and Chromium, and will not run")
  set_tests_properties(page PROPERTIES DISABLED ON)
endif()
