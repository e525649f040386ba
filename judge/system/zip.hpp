#pragma once

#include <string>

#include "judge/blower/platforms/checker_program.hpp"

namespace leaf {

/// A zip archive of the files, with no time of day in it.
std::string zip_bytes(const PackageFiles& files);

}  // namespace leaf
