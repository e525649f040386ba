# What other projects build against: the headers of every release, at their released paths, and the
# code that turns their types into the product's. It is no layer, so the product cannot use it.
add_library(leaf_released_rules STATIC judgements.cpp)
target_link_libraries(leaf_released_rules PUBLIC leaf_rules)

add_library(leaf_released_judge STATIC contests.cpp scoring.cpp)
target_link_libraries(leaf_released_judge PUBLIC leaf_released_rules leaf_standings leaf_blower fmt::fmt)

foreach(library IN ITEMS leaf_released_rules leaf_released_judge)
  target_compile_definitions(${library} PRIVATE LEAF_IN_ADAPTER)
  target_include_directories(${library} PRIVATE ${PROJECT_SOURCE_DIR})
  # For others it comes before the project's root, which has other headers at some of these paths.
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
endforeach()
