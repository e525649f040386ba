leaf_layer(generators . IN yards USES base rules judging PRIVATE fmt::fmt)
add_subdirectory(families)
leaf_layer(authoring authoring IN commands
  USES base system formats contest standings report rules judging pictures blower solver generators families
  PRIVATE fmt::fmt)
leaf_layer(generator_commands commands IN commands
  USES base system formats command_line contest rules judging arguments blower checker_task tasks
    judge_commands solver solver_commands families authoring
  PRIVATE fmt::fmt)
