# The part of the C API that takes boxes, with the table of options. It needs only lamina::layout.
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH LAMINA_ROOT)

function(lamina_add_boxes target)
  file(GLOB sources CONFIGURE_DEPENDS
    ${LAMINA_ROOT}/engine/c_api/*.cpp ${LAMINA_ROOT}/engine/options/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(c_api/output|options/setting)\\.cpp$")
  target_sources(${target} PRIVATE
    ${sources} ${LAMINA_ROOT}/engine/allowance.cpp ${LAMINA_ROOT}/engine/text.cpp)
  target_include_directories(${target} PUBLIC ${LAMINA_ROOT}
    ${LAMINA_ROOT}/layout/include ${LAMINA_ROOT}/render/include ${LAMINA_ROOT}/engine/include)
endfunction()
