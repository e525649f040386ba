# cmake --install, and the Debian package that cpack makes of it.
include(CMakePackageConfigHelpers)

add_custom_command(TARGET leaf POST_BUILD BYPRODUCTS leaf.1 leaf.bash
  COMMAND leaf manual > leaf.1
  COMMAND leaf completion > leaf.bash)
# ./run builds the program alone.
install(CODE "execute_process(COMMAND [[${CMAKE_COMMAND}]] --build [[${PROJECT_BINARY_DIR}]]
  --target leaf leaf_released_judge COMMAND_ERROR_IS_FATAL ANY)")
install(TARGETS leaf leaf-checker)
install(FILES ${PROJECT_BINARY_DIR}/leaf.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/leaf.bash RENAME leaf
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE TYPE DOC)
add_dependencies(leaf leaf_licences)
install(FILES ${PROJECT_BINARY_DIR}/licences.txt RENAME copyright TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(doors rules judge reference_solver)
set(door_targets leaf_released_rules leaf_released_judge leaf_reference_solver)
foreach(door target IN ZIP_LISTS doors door_targets)
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${door})
  add_library(leaf::${door} ALIAS ${target})
endforeach()

# The front doors, and every layer behind them.
set(pending leaf_reference_solver)
set(exported "")
while(NOT pending STREQUAL "")
  list(POP_FRONT pending library)
  if(library MATCHES "^leaf_" AND NOT library IN_LIST exported)
    list(APPEND exported ${library})
    get_target_property(used ${library} INTERFACE_LINK_LIBRARIES)
    list(APPEND pending ${used})
  endif()
endwhile()
install(TARGETS ${exported} EXPORT leaf-targets
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/leaf)

# An installed header must keep working in every later release, so these are only the front doors
# and what they include.
install(DIRECTORY judge/released/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/leaf)
foreach(header IN ITEMS
    judge/base/byte_source judge/base/judge_error judge/base/language judge/base/points
    judge/base/size_text judge/base/verdict_name judge/blower/judging/recipe
    judge/blower/rules/cell judge/blower/rules/input_parser judge/blower/rules/limits
    judge/blower/rules/score_curve judge/blower/rules/verdict judge/blower/rules/yard
    judge/identity/roster judge/system/files judge/system/time
    reference_solver/exact reference_solver/move_text
    reference_solver/geometry/walk reference_solver/scheduling/deadline
    reference_solver/solution reference_solver/solve)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/leaf/${folder})
endforeach()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/leaf)
write_basic_package_version_file(leaf-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT leaf-targets NAMESPACE leaf:: DESTINATION ${config_folder})
install(FILES .setup/leaf-config.cmake .setup/dependencies.cmake
  ${PROJECT_BINARY_DIR}/leaf-config-version.cmake DESTINATION ${config_folder})

# Programs need what dpkg-shlibdeps finds and what they load late. Building against the libraries
# needs the rest.
get_property(late_packages GLOBAL PROPERTY late_debian_packages)
list(REMOVE_DUPLICATES late_packages)
list(JOIN late_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
file(STRINGS .setup/packages.txt development REGEX "^build .*(-dev|pkgconf)$")
list(TRANSFORM development REPLACE "^build " "")
list(JOIN development ", " CPACK_DEBIAN_PACKAGE_SUGGESTS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bubblewrap, python3, tzdata")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The leaf authors")
set(CPACK_PACKAGE_DESCRIPTION "Checks and scores submissions, proves references optimal, and makes
tests, leaderboards and packages for contest systems.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_STRIP_FILES ON)
include(CPack)
