# add_notices(NAME FILE...) has the build write NAME.txt: leaf's licence, and then the notices of the
# system's packages that own those files. Each is a file of a library that is compiled into
# something that leaf hands out. GCC's runtime and Boost ask for no notice in a program.
function(add_notices name)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/write_notices.cmake)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/${name}.txt
    COMMAND ${CMAKE_COMMAND} -Doutput=${PROJECT_BINARY_DIR}/${name}.txt
      -Dlicence=${PROJECT_SOURCE_DIR}/LICENSE "-Dfiles=${ARGN}" -P ${script}
    DEPENDS ${PROJECT_SOURCE_DIR}/LICENSE ${script}
    COMMENT "Gathering ${name}.txt"
    VERBATIM)
endfunction()

# library_files(RESULT "COMPILER;FLAG..." NAME...) gives the paths of a compiler's own libraries.
function(library_files result compiler)
  foreach(name IN LISTS ARGN)
    execute_process(COMMAND ${compiler} -print-file-name=${name}
      OUTPUT_VARIABLE file OUTPUT_STRIP_TRAILING_WHITESPACE)
    list(APPEND files ${file})
  endforeach()
  set(${result} ${files} PARENT_SCOPE)
endfunction()
