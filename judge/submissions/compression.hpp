// What libarchive leaves unchecked: the checksum of gzip, and the memory that xz and 7z ask for.
#pragma once

#include <cstdint>
#include <string_view>

#include "judge/system/stored_bytes.hpp"

namespace leaf {

enum class Packing {
  none,
  zip,
  tar,
  seven_zip,
  rar,
  gzip,
  bzip2,
  xz,
  zstd,
  lz4,
  lzip,
  compress,
  cabinet
};

/// By the signature in a file's first bytes.
Packing packing_of(std::string_view head);

/// Throws ArchiveFault on a wrong checksum, or a need for more than most_archive_memory. Any other
/// damage is left to the reader. Returns the bytes that it decoded, and stops soon after `most`.
std::uint64_t check_compression(const StoredBytes& bytes, std::uint64_t most);

/// Throws JudgeError, unless there is so much memory that a failed request cannot have been honest.
void blame_lack_of_memory();

}  // namespace leaf
