# Puts the viewer's sources into the header viewer_sources.hpp. The build does so again whenever one
# of them changes.
#
# A page in one file cannot import modules, so they are joined into one, less their `import` and
# `export`. Top-level names must therefore differ between modules, and main.js, which alone runs
# anything, comes last.
function(lamina_embed_viewer target)
  set(folder ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  file(GLOB modules CONFIGURE_DEPENDS ${folder}/*.js)
  list(REMOVE_ITEM modules ${folder}/main.js)
  list(APPEND modules ${folder}/main.js)
  foreach(module IN LISTS modules)
    file(READ ${module} text)
    string(REGEX REPLACE "\nimport [^;]*;" "" text "${text}")
    string(REPLACE "\nexport " "\n" text "${text}")
    string(APPEND script "${text}\n")
  endforeach()
  file(READ ${folder}/page.html markup)
  set(sheets ${folder}/page.css ${folder}/drawing.css ${folder}/comparison.css
    ${folder}/difference.css)
  foreach(sheet IN LISTS sheets)
    file(READ ${sheet} text)
    string(APPEND style "${text}\n")
  endforeach()

  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
    ${modules} ${sheets} ${folder}/page.html)
  configure_file(${folder}/viewer_sources.hpp.in viewer/viewer_sources.hpp @ONLY)
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/viewer)
endfunction()
