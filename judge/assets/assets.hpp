// Files of the project that are built into the program, so that it runs from anywhere.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace leaf {

/// By path from the project's root.
const std::map<std::string_view, std::string_view>& assets();

inline std::string asset(const std::string& path) { return std::string(assets().at(path)); }

}  // namespace leaf
