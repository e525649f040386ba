# embed_assets(TARGET FILE...) gives TARGET the assets() of judge/assets/assets.hpp. Each file goes by
# its path from the project's root, or from the build folder if it is made there. The assembler
# includes the bytes, which is far quicker than compiling them.
function(embed_assets target)
  set(index 0)
  foreach(path IN LISTS ARGN)
    cmake_path(IS_PREFIX PROJECT_BINARY_DIR "${path}" is_built)
    if(is_built)
      file(RELATIVE_PATH name "${PROJECT_BINARY_DIR}" "${path}")
    else()
      file(RELATIVE_PATH name "${PROJECT_SOURCE_DIR}" "${path}")
    endif()
    math(EXPR index "${index} + 1")
    string(APPEND inclusions "LEAF_EMBED(leaf_asset_${index}, \"${path}\")\n")
    string(APPEND rows "      {\"${name}\", {leaf_asset_${index}, leaf_asset_${index}_size}},\n")
  endforeach()
  configure_file(${PROJECT_SOURCE_DIR}/judge/assets/assets.cpp.in assets.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/assets.cpp PROPERTIES
    OBJECT_DEPENDS "${ARGN}" SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
