// Reads just enough of a 7z archive's header to learn how much memory its decoders ask for.
// libarchive grants any amount, and does not say how much.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "judge/system/stored_bytes.hpp"

namespace leaf {

/// A header that is itself compressed.
struct PackedHeader {
  bool is_lzma2 = false;
  std::string properties;
  std::string bytes;
  std::size_t size = 0;
};

/// Throws ArchiveFault if the archive asks for too much, or if its header cannot be read. Returns
/// the number of bytes that were decoded.
std::uint64_t check_seven_zip(const StoredBytes& bytes,
                              const std::function<std::string(const PackedHeader&)>& decode);

}  // namespace leaf
