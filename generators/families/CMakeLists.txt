# The table of families, in the order of `leaf generate --list`. To add one, write NAME.cpp with a
# function `Family NAME_family()`, and give it a row here.
set(families
  uniform
  clusters
  dense
  holes
  jitter
  checker
  rings
  diagonals
  rows
  fractal
  traps
  pair
  line
  borders
  lattice
  tiling
  sunflower
)

foreach(family IN LISTS families)
  string(APPEND declarations "Family ${family}_family();\n")
  string(APPEND rows "      ${family}_family(),\n")
endforeach()
configure_file(table.cpp.in table.cpp @ONLY)
leaf_layer(families . IN yards USES base system rules judging generators PRIVATE fmt::fmt)
target_sources(leaf_yards PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/table.cpp)
