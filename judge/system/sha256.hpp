#pragma once

#include <string>
#include <string_view>

#include "judge/rules/byte_source.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// The SHA-256 digest in lower-case hexadecimal, as sha256sum prints it.
std::string sha256(ByteSource& source);
std::string sha256(std::string_view bytes);
std::string file_sha256(const Path& path);

}  // namespace leaf
