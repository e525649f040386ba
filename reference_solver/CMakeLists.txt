# Unoptimised and sanitized, the search would take its tests minutes.
add_compile_options(${sanitized_speed})
# Precompiled headers serve only at their own level of optimisation.
if(sanitized_speed)
  set(LEAF_PRECOMPILE OFF)
endif()

leaf_layer(scheduling scheduling PRIVATE TBB::tbb)
leaf_layer(geometry geometry USES rules)
leaf_layer(yardsticks yardsticks USES scheduling geometry)
leaf_layer(selection selection USES rules geometry)
leaf_layer(candidates candidates USES rules scheduling geometry selection)
leaf_layer(simplex simplex USES scheduling)
leaf_layer(relaxation relaxation USES scheduling geometry selection simplex PRIVATE Boost::headers)
leaf_layer(sweep sweep USES scheduling selection relaxation)
leaf_layer(search search USES scheduling selection relaxation sweep)
leaf_layer(pricing pricing USES scheduling geometry candidates relaxation)
leaf_layer(solver .
  USES base rules scheduling geometry yardsticks candidates relaxation search pricing)

leaf_layer(solver_commands commands USES base system formats command_line rules arguments solver
  PRIVATE fmt::fmt)

# The front door. Programs that link it alone may count on the judge's, too.
add_library(leaf_reference_solver INTERFACE)
target_link_libraries(leaf_reference_solver INTERFACE leaf_released_judge leaf_solver)
