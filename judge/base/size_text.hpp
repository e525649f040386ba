#pragma once

#include <cstdint>
#include <string>

#include "language.hpp"

namespace leaf {

/// The most that a limit on the size of a file can be, and what it is unless a contest says.
constexpr std::uint64_t largest_max_file_size = std::uint64_t{1} << 40;
constexpr std::uint64_t default_max_file_size = std::uint64_t{256} << 20;

/// "256 MiB", in the largest unit that is exact.
std::string describe_size(std::uint64_t bytes, Language language = Language::en);

}  // namespace leaf
