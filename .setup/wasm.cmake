# add_wasm_module(OUTPUT RESULT EXPORTS name... SOURCES file...) compiles C++ for browsers. RESULT is
# set to OUTPUT, or to nothing if this machine has no toolchain for that.
set(LEAF_WASM_COMPILER clang++ CACHE STRING "Clang, with lld, wasi-libc and libc++ for wasm32")

function(add_wasm_module output result)
  cmake_parse_arguments(PARSE_ARGV 2 module "" "" "EXPORTS;SOURCES")
  # That libc++ cannot catch exceptions, so a throw is a trap.
  set(compile ${LEAF_WASM_COMPILER} --target=wasm32-wasi -std=c++20 -O2 -fignore-exceptions
    -mexec-model=reactor -s)
  file(WRITE ${output}.trial.cpp "#include <string>\nstd::string text;\n")
  execute_process(COMMAND ${compile} ${output}.trial.cpp -o ${output}.trial
    RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
  if(NOT failure EQUAL 0)
    message(STATUS "No toolchain for WebAssembly: handouts will have no index.html")
    set(${result} "" PARENT_SCOPE)
    return()
  endif()
  list(TRANSFORM module_EXPORTS PREPEND -Wl,--export=)
  list(TRANSFORM module_SOURCES REPLACE ".+" "#include \"\\0\"\n")
  list(JOIN module_SOURCES "" includes)
  file(CONFIGURE OUTPUT ${output}.cpp CONTENT "${includes}")
  add_custom_command(OUTPUT ${output}
    COMMAND ${compile} -I${PROJECT_SOURCE_DIR} ${module_EXPORTS} -MD -MF ${output}.d ${output}.cpp
      -o ${output}
    DEPENDS ${output}.cpp
    DEPFILE ${output}.d
    COMMENT "Compiling the judge for browsers"
    VERBATIM)
  set(${result} ${output} PARENT_SCOPE)
endfunction()
