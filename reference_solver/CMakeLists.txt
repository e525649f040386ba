add_library(leaf_reference_solver STATIC
  geometry/bottlenecks.cpp
  geometry/simple_bound.cpp
  geometry/spanning_tree.cpp
  geometry/tree_walks.cpp
  move_text.cpp
  solve.cpp
  yardsticks/direct.cpp
  yardsticks/one_steiner.cpp
  yardsticks/spanning_tree.cpp
)
target_link_libraries(leaf_reference_solver PUBLIC leaf_judge)

add_library(leaf_solver_commands STATIC commands/solve.cpp)
target_link_libraries(leaf_solver_commands PUBLIC leaf_judge_commands leaf_reference_solver)
