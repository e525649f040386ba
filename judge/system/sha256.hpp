#pragma once

#include <string>
#include <string_view>

#include "judge/base/byte_source.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// The SHA-256 digest in lower-case hexadecimal, as sha256sum prints it.
std::string sha256(ByteSource& source);
std::string sha256(std::string_view bytes);
std::string file_sha256(const Path& path);

/// HMAC (RFC 2104), spelt the same way.
std::string hmac_sha256(std::string_view key, std::string_view message);

/// RFC 4648, on one line.
std::string base64(std::string_view bytes);

/// For secrets: the time depends on the lengths alone.
bool equal_in_constant_time(std::string_view a, std::string_view b);

}  // namespace leaf
