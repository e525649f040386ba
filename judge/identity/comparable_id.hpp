#pragma once

#include <string>

namespace leaf {

/// Equal for IDs that differ only in case or Unicode form, and for an address whose domain is spelt
/// with "xn--" or in its own letters.
std::string comparable_id(const std::string& id);

}  // namespace leaf
