# The program, its link named dot, its manual page and its completion.
lamina_find_libraries_from(lamina "${CMAKE_INSTALL_FULL_BINDIR}")
install(TARGETS lamina)

# The link has a folder of its own, so that it hides Graphviz's dot only from those who ask for it.
lamina_relative_path(to_program
  "${CMAKE_INSTALL_FULL_LIBEXECDIR}/lamina" "${CMAKE_INSTALL_FULL_BINDIR}/lamina")
file(CREATE_LINK ${to_program} ${CMAKE_CURRENT_BINARY_DIR}/dot SYMBOLIC)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/dot DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/lamina)

install(FILES completion.bash RENAME lamina
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "lamina: no manual page, since it is made by running the program")
else()
  add_custom_command(OUTPUT lamina.1
    COMMAND lamina --help > help.txt
    COMMAND awk -v version=${PROJECT_VERSION} -f ${CMAKE_CURRENT_SOURCE_DIR}/manual.awk
      help.txt ${CMAKE_CURRENT_SOURCE_DIR}/lamina.1.in > lamina.1
    DEPENDS lamina manual.awk lamina.1.in
    VERBATIM)
  add_custom_target(lamina_manual ALL DEPENDS lamina.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lamina.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
