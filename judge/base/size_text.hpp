#pragma once

#include <cstdint>
#include <string>

#include "language.hpp"

namespace leaf {

/// "256 MiB", in the largest unit that is exact.
std::string describe_size(std::uint64_t bytes, Language language = Language::en);

}  // namespace leaf
