# load_late(TARGET ALIAS NAME [PKG_CONFIG_MODULE]) lets TARGET load the library NAME when it is first
# called (see judge/system/late_library.hpp).
# Sources get LEAF_LIB<ALIAS>, and the Debian package a dependency that it cannot see for itself.
function(load_late target alias name)
  if(ARGN)
    pkg_check_modules(${alias} REQUIRED QUIET ${ARGN})
    target_include_directories(${target} SYSTEM PRIVATE ${${alias}_INCLUDE_DIRS})
  endif()
  find_library(${name}_file ${name} HINTS ${${alias}_LIBRARY_DIRS} REQUIRED)
  file(REAL_PATH ${${name}_file} file)
  cmake_path(GET file PARENT_PATH folder)
  execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C ${CMAKE_OBJDUMP} -p ${file}
    OUTPUT_VARIABLE headers)
  if(NOT headers MATCHES "SONAME +([^\n]+)")
    message(FATAL_ERROR "${file}: expected a shared library, found no SONAME")
  endif()
  target_compile_definitions(${target} PRIVATE "LEAF_LIB${alias}=\"${CMAKE_MATCH_1}\",\"${folder}\"")

  # dpkg may know a file of /usr/lib as one of /lib.
  string(REGEX REPLACE "^/usr/" "*/" pattern ${file})
  execute_process(COMMAND dpkg-query --search ${pattern} OUTPUT_VARIABLE owner ERROR_QUIET)
  if(owner MATCHES "^([^ ]+): ")
    execute_process(OUTPUT_VARIABLE dependency COMMAND dpkg-query --show
      --showformat [[${Package} (>= ${source:Upstream-Version})]] ${CMAKE_MATCH_1})
    set_property(GLOBAL APPEND PROPERTY late_debian_packages ${dependency})
  endif()
endfunction()
