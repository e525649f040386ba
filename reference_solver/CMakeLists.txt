# Unoptimised and sanitized, the search would take its tests minutes.
add_compile_options(${sanitized_speed})

leaf_layer(scheduling scheduling IN method PRIVATE TBB::tbb)
leaf_layer(geometry geometry IN method USES rules)
leaf_layer(yardsticks yardsticks IN method USES scheduling geometry)
leaf_layer(selection selection IN method USES rules geometry)
leaf_layer(candidates candidates IN method USES rules scheduling geometry selection)
leaf_layer(simplex simplex IN method USES scheduling)
leaf_layer(relaxation relaxation IN method
  USES scheduling geometry selection simplex PRIVATE Boost::headers)
leaf_layer(sweep sweep IN method USES scheduling selection relaxation)
leaf_layer(search search IN method USES scheduling selection relaxation sweep)
leaf_layer(pricing pricing IN method USES scheduling geometry candidates relaxation)
leaf_layer(solver . IN method
  USES base rules scheduling geometry yardsticks candidates relaxation search pricing)

leaf_layer(solver_commands commands IN commands
  USES base system formats command_line rules arguments solver
  PRIVATE fmt::fmt)

# The front door. Programs that link it alone may count on the judge's, too.
add_library(leaf_reference_solver INTERFACE)
target_link_libraries(leaf_reference_solver INTERFACE leaf_released_judge leaf_solver)
