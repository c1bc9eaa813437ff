# The manual page, made from --help. It is a step of building the program, not a target of its own,
# so that `cmake --install` works after only the program was built. Included beside that target.
if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "lamina: no manual page, since it is made by running the program")
else()
  set(script ${CMAKE_CURRENT_LIST_DIR}/manual.awk)
  set(template ${CMAKE_CURRENT_LIST_DIR}/lamina.1.in)
  add_custom_command(TARGET lamina POST_BUILD
    COMMAND lamina --help > help.txt
    COMMAND awk -v version=${PROJECT_VERSION} -f ${script} help.txt ${template} > lamina.1
    BYPRODUCTS help.txt lamina.1
    VERBATIM)
  set_property(TARGET lamina APPEND PROPERTY LINK_DEPENDS ${script} ${template})
  include(GNUInstallDirs)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lamina.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
