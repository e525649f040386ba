add_library(leaf_reference_solver STATIC
  candidates/candidates.cpp
  candidates/hwang_trees.cpp
  candidates/replacement.cpp
  exact.cpp
  geometry/bottlenecks.cpp
  geometry/simple_bound.cpp
  geometry/spanning_tree.cpp
  geometry/tree_walks.cpp
  move_text.cpp
  relaxation/exact_bound.cpp
  relaxation/holes.cpp
  relaxation/linear_program.cpp
  relaxation/overfull_sets.cpp
  relaxation/parity_cuts.cpp
  relaxation/relaxation.cpp
  relaxation/separator.cpp
  relaxation/subtour.cpp
  relaxation/subtour_rows.cpp
  relaxation/support.cpp
  search/block_search.cpp
  search/branch_tree.cpp
  search/brancher.cpp
  search/root.cpp
  search/scouts.cpp
  search/split_search.cpp
  selection/blocks.cpp
  selection/greedy_tree.cpp
  selection/narrow_tree.cpp
  selection/reduction.cpp
  selection/tiny_tree.cpp
  shared_work.cpp
  simplex/basic_values.cpp
  simplex/basis_factors.cpp
  simplex/dual_simplex.cpp
  simplex/elimination.cpp
  simplex/ratio_test.cpp
  solve.cpp
  yardsticks/direct.cpp
  yardsticks/one_steiner.cpp
  yardsticks/spanning_tree.cpp
)
target_link_libraries(leaf_reference_solver PUBLIC leaf_judge PRIVATE TBB::tbb)
# Unoptimised and sanitized, the search would take its tests minutes.
target_compile_options(leaf_reference_solver PRIVATE ${sanitized_speed})

add_library(leaf_solver_commands STATIC commands/solve.cpp)
target_link_libraries(leaf_solver_commands PUBLIC leaf_judge_commands leaf_reference_solver)
