#include "judge/system/sha256.hpp"

#include <fmt/format.h>
#include <nettle/sha2.h>

#include <array>

namespace leaf {

std::string sha256(ByteSource& source) {
  sha256_ctx context{};
  sha256_init(&context);
  std::array<char, 16384> buffer{};
  while (const std::size_t count = source.read(buffer.data(), buffer.size())) {
    sha256_update(&context, count, reinterpret_cast<const std::uint8_t*>(buffer.data()));
  }
  std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
  sha256_digest(&context, digest.size(), digest.data());
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::string sha256(std::string_view bytes) {
  MemorySource source(bytes);
  return sha256(source);
}

std::string file_sha256(const Path& path) {
  FileSource source(path.string());
  return sha256(source);
}

}  // namespace leaf
