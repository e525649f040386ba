#pragma once

#include <string_view>

namespace leaf {

/// In the checker's bytes, its built-in flags follow this marker, and have this much room.
constexpr std::string_view built_in_marker = "leaf built-in flags:";
constexpr std::size_t built_in_room = 4096;

}  // namespace leaf
