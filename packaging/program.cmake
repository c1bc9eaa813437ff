# The program, its link named dot and its completion.
lamina_find_libraries_from(lamina "${CMAKE_INSTALL_FULL_BINDIR}")
install(TARGETS lamina)

# The link has a folder of its own, so that it hides Graphviz's dot only from those who ask for it.
lamina_relative_path(to_program
  "${CMAKE_INSTALL_FULL_LIBEXECDIR}/lamina" "${CMAKE_INSTALL_FULL_BINDIR}/lamina")
file(CREATE_LINK ${to_program} ${CMAKE_CURRENT_BINARY_DIR}/dot SYMBOLIC)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/dot DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/lamina)

install(FILES completion.bash RENAME lamina
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
