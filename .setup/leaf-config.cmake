# find_package(leaf) gives leaf::rules, leaf::judge and leaf::reference_solver.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/leaf-targets.cmake)
