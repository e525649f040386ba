#pragma once

#include <string>

#include "judge/system/files.hpp"

namespace leaf {

/// A zip archive of the files, with no time of day in it.
std::string zip_bytes(const Files& files);

}  // namespace leaf
