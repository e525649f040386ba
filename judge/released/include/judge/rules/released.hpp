// The released types and functions are in leaf::released. To other projects that namespace is
// inline, so its names are leaf's. The adapter sees it beside the product's own types of those
// names.
#pragma once

#ifdef LEAF_IN_ADAPTER
#define LEAF_RELEASED namespace released
#else
#define LEAF_RELEASED inline namespace released
#endif
