leaf_layer(generators . USES rules contest PRIVATE fmt::fmt)
add_subdirectory(families)
leaf_layer(authoring authoring USES rules system formats contest solver generators families
  PRIVATE fmt::fmt)
leaf_layer(generator_commands commands
  USES rules system formats command_line contest solver solver_commands families authoring
  PRIVATE fmt::fmt)
