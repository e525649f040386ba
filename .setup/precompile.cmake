# Reading these headers is much of an unoptimised build. Portable layers go without, so that there a
# missing standard header shows.
if(LEAF_PRECOMPILE)
  # Some libraries ask for it, and Clang wants it the same wherever the headers are used.
  add_compile_options(-pthread)
  file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
  add_library(leaf_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_precompile_headers(leaf_precompiled PRIVATE <algorithm> <chrono> <filesystem> <functional>
    <map> <memory> <optional> <set> <span> <string> <vector> <fmt/format.h>)
  target_link_libraries(leaf_precompiled PRIVATE fmt::fmt)
endif()
