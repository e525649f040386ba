# add_wasm_modules(STEM RESULT EXPORTS name... MORE name... SOURCES file...) compiles C++ for browsers.
# STEM.wasm has only the code that EXPORTS need, and STEM-full.wasm also that of MORE. RESULT is set to
# the two, or to nothing if this machine has no toolchain for that.
set(LEAF_WASM_COMPILER clang++ CACHE STRING "Clang, with lld, wasi-libc and libc++ for wasm32")

function(add_wasm_modules output result)
  cmake_parse_arguments(PARSE_ARGV 2 module "" "" "EXPORTS;MORE;SOURCES")
  # That libc++ cannot catch exceptions, so a throw is a trap.
  set(compile ${LEAF_WASM_COMPILER} --target=wasm32-wasi -std=c++20 -O2 -fignore-exceptions)
  set(link ${compile} -mexec-model=reactor -s)
  file(WRITE ${output}.trial.cpp "#include <string>\nstd::string text;\n")
  execute_process(COMMAND ${link} ${output}.trial.cpp -o ${output}.trial
    RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
  if(NOT failure EQUAL 0)
    message(STATUS "No toolchain for WebAssembly: handouts will have no index.html")
    set(${result} "" PARENT_SCOPE)
    return()
  endif()
  list(TRANSFORM module_EXPORTS PREPEND -Wl,--export=)
  list(TRANSFORM module_MORE PREPEND -Wl,--export=)
  list(TRANSFORM module_SOURCES REPLACE ".+" "#include \"\\0\"\n")
  list(JOIN module_SOURCES "" includes)
  file(CONFIGURE OUTPUT ${output}.cpp CONTENT "${includes}")
  add_custom_command(OUTPUT ${output}.wasm ${output}-full.wasm
    COMMAND ${compile} -I${PROJECT_SOURCE_DIR} -MD -MF ${output}.d -MT ${output}.wasm -c ${output}.cpp
      -o ${output}.o
    COMMAND ${link} ${module_EXPORTS} ${output}.o -o ${output}.wasm
    COMMAND ${link} ${module_EXPORTS} ${module_MORE} ${output}.o -o ${output}-full.wasm
    DEPENDS ${output}.cpp
    DEPFILE ${output}.d
    COMMENT "Compiling the judge for browsers"
    VERBATIM)
  set(${result} ${output}.wasm ${output}-full.wasm PARENT_SCOPE)
endfunction()
