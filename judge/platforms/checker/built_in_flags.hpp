// Flags that are part of the program, so that an exported copy needs none. `leaf export` writes its
// own version of this file into a package's sources.
#pragma once

#define LEAF_BUILT_IN_FLAGS ""
