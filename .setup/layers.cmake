# A layer is one folder and one library. It may use only layers that are declared before it, so no
# two can depend on each other, and the build checks its includes against that (check_layer.cmake).
#
#   leaf_layer(NAME FOLDER
#     [USES layer...]        The layers whose files it names
#     [PUBLIC library...]    Other people's libraries that its headers need
#     [PRIVATE library...]   and those that only its sources need
#     [PORTABLE])            C++17, the standard library and judge/base alone
#
# The target is leaf_NAME. Its sources are the .cpp files in the folder.
function(leaf_layer name folder)
  cmake_parse_arguments(PARSE_ARGV 2 layer PORTABLE "" "USES;PUBLIC;PRIVATE")
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  string(REGEX REPLACE "/$" "" folder ${folder})
  # Adding a file changes its folder, which makes CMake look again.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder})
  file(GLOB sources ${folder}/[a-z]*.cpp)
  add_library(leaf_${name} STATIC ${sources})
  target_include_directories(leaf_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_link_libraries(leaf_${name} PUBLIC ${layer_PUBLIC} PRIVATE ${layer_PRIVATE})
  if(layer_PORTABLE)
    set_target_properties(leaf_${name} PROPERTIES CXX_STANDARD 17)
    target_compile_features(leaf_${name} INTERFACE cxx_std_17)
  else()
    target_compile_features(leaf_${name} INTERFACE cxx_std_20)
    if(LEAF_PRECOMPILE)
      target_precompile_headers(leaf_${name} REUSE_FROM leaf_precompiled)
    endif()
  endif()

  set(used_folders "")
  foreach(used IN LISTS layer_USES)
    if(used STREQUAL name OR NOT TARGET leaf_${used})
      message(FATAL_ERROR "${name}: expected a layer that is declared before it, found ${used}")
    endif()
    get_target_property(used_folder leaf_${used} LAYER_FOLDER)
    list(APPEND used_folders ${used_folder})
    target_link_libraries(leaf_${name} PUBLIC leaf_${used})
  endforeach()
  file(RELATIVE_PATH own_folder ${PROJECT_SOURCE_DIR} ${folder})
  set_target_properties(leaf_${name} PROPERTIES LAYER_FOLDER ${own_folder})

  file(GLOB files ${folder}/[a-z]*.[ch]pp)
  check_layer(leaf_${name} ${own_folder} "${files}" "${used_folders}" ${layer_PORTABLE})
endfunction()

function(check_layer target folder files used_folders is_portable)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_layer.cmake)
  add_custom_command(OUTPUT ${target}.checked
    COMMAND ${CMAKE_COMMAND} -Dfolder=${folder} "-Dfiles=${files}" "-Duses=${used_folders}"
      -Dportable=${is_portable} -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch ${CMAKE_CURRENT_BINARY_DIR}/${target}.checked
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    DEPENDS ${files} ${script}
    COMMENT "Checking the includes of ${folder}"
    VERBATIM)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.checked)
endfunction()
