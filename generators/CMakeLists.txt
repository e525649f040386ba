add_library(leaf_generators STATIC
  authoring/build.cpp
  authoring/hardest.cpp
  authoring/inputs.cpp
  authoring/new_contest.cpp
  authoring/verify.cpp
  family.cpp
  lattice.cpp
  plot.cpp
)
add_subdirectory(families)
target_link_libraries(leaf_generators PUBLIC leaf_reference_solver)

add_library(leaf_generator_commands STATIC
  commands/build.cpp
  commands/generate.cpp
  commands/new.cpp
  commands/verify.cpp
)
target_link_libraries(leaf_generator_commands PUBLIC leaf_solver_commands leaf_generators)
