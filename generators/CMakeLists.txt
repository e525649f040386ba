add_library(leaf_generators STATIC
  family.cpp
  plot.cpp
)
add_subdirectory(families)
target_link_libraries(leaf_generators PUBLIC leaf_reference_solver)

add_library(leaf_generator_commands STATIC
  commands/generate.cpp
)
target_link_libraries(leaf_generator_commands PUBLIC leaf_judge_commands leaf_generators)
