# A layer is one folder. It may use only layers that are declared before it, so no two can depend on
# each other, and the build checks its includes against that (check_layer.cmake).
#
#   leaf_layer(NAME FOLDER
#     [IN library]           The library leaf_LIBRARY, which it shares with other layers
#     [USES layer...]        The layers whose files it names
#     [PUBLIC library...]    Other people's libraries that its headers need
#     [PRIVATE library...]   and those that only its sources need
#     [PORTABLE])            C++17, the standard library and judge/base alone
#
# Others link the target leaf_NAME. Its sources are the .cpp files in the folder. Layers share a
# library so that they are compiled together: otherwise, half of the build is spent on reading the
# same headers, and on compiling the same templates.
function(leaf_layer name folder)
  cmake_parse_arguments(PARSE_ARGV 2 layer PORTABLE IN "USES;PUBLIC;PRIVATE")
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  string(REGEX REPLACE "/$" "" folder ${folder})
  # Adding a file changes its folder, which makes CMake look again.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder})
  set(library leaf_${name})
  if(layer_IN)
    set(library leaf_${layer_IN})
    add_library(leaf_${name} INTERFACE)
    target_link_libraries(leaf_${name} INTERFACE ${library})
  endif()
  if(NOT TARGET ${library})
    add_layer_library(${library} ${layer_PORTABLE})
  endif()
  file(GLOB sources ${folder}/[a-z]*.cpp)
  target_sources(${library} PRIVATE ${sources})
  target_link_libraries(${library} PUBLIC ${layer_PUBLIC} PRIVATE ${layer_PRIVATE})

  set(used_folders "")
  foreach(used IN LISTS layer_USES)
    if(used STREQUAL name OR NOT TARGET leaf_${used})
      message(FATAL_ERROR "${name}: expected a layer that is declared before it, found ${used}")
    endif()
    get_target_property(used_folder leaf_${used} LAYER_FOLDER)
    list(APPEND used_folders ${used_folder})
    get_target_property(used_library leaf_${used} LAYER_LIBRARY)
    if(used_library AND NOT used_library STREQUAL library)
      target_link_libraries(${library} PUBLIC ${used_library})
    endif()
  endforeach()
  file(RELATIVE_PATH own_folder ${PROJECT_SOURCE_DIR} ${folder})
  set_target_properties(leaf_${name} PROPERTIES LAYER_FOLDER ${own_folder} LAYER_LIBRARY ${library})

  file(GLOB files ${folder}/[a-z]*.[ch]pp)
  check_layer(${library} ${own_folder} "${files}" "${used_folders}" ${layer_PORTABLE})
endfunction()

function(add_layer_library library is_portable)
  add_library(${library} STATIC)
  target_include_directories(${library} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  if(is_portable)
    set_target_properties(${library} PROPERTIES CXX_STANDARD 17)
    target_compile_features(${library} INTERFACE cxx_std_17)
  else()
    target_compile_features(${library} INTERFACE cxx_std_20)
  endif()
endfunction()

function(check_layer target folder files used_folders is_portable)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_layer.cmake)
  string(MAKE_C_IDENTIFIER leaf_check_${folder} check)
  set(stamp ${check}.done)
  add_custom_command(OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} -Dfolder=${folder} "-Dfiles=${files}" "-Duses=${used_folders}"
      -Dportable=${is_portable} -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch ${CMAKE_CURRENT_BINARY_DIR}/${stamp}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    DEPENDS ${files} ${script}
    COMMENT "Checking the includes of ${folder}"
    VERBATIM)
  add_custom_target(${check} DEPENDS ${stamp})
  add_dependencies(${target} ${check})
endfunction()
