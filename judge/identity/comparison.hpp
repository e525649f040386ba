// What the claims of one import show about each other.
#pragma once

#include <vector>

#include "judge/identity/fits.hpp"

namespace leaf {

/// Raises the doubts that no claim shows alone, and tells namesakes apart by their numbers.
void compare_fits(const Directory& directory, const Claims& claims, std::vector<Fit>& fits);

}  // namespace leaf
