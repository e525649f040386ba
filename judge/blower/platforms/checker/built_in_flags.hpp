// Flags that are part of the program, so that an exported copy needs none. `leaf export` writes
// them here in a package's source.
#pragma once

#define LEAF_BUILT_IN_FLAGS ""
