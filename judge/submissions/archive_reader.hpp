// One archive, read in place with libarchive: zip, tar, 7z, RAR, or one file in gzip, bzip2, xz or
// zstd.
#pragma once

#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "judge/base/archive_fault.hpp"
#include "judge/system/stored_bytes.hpp"

struct archive;

namespace leaf {

struct ArchiveEntry {
  /// Empty for the content of a file that is only compressed.
  std::string path;
  EntryType type = EntryType::file;
  /// What the archive claims.
  std::optional<std::uint64_t> size;
};

class ArchiveReader {
 public:
  explicit ArchiveReader(StoredBytes bytes);

  /// Nothing after the last.
  std::optional<ArchiveEntry> next_entry();

  /// Reads the current entry's content.
  std::size_t read(char* buffer, std::size_t capacity);

  /// How many bytes have come out of the outer compression, if there is one.
  [[nodiscard]] std::uint64_t decompressed_bytes() const;

 private:
  [[noreturn]] void fail() const;

  StoredBytes bytes_;
  std::uint64_t position_ = 0;
  std::vector<char> buffer_;
  std::exception_ptr disk_fault_;
  bool is_entry_encrypted_ = false;
  bool is_compressed_ = false;
  // How much more of the entry may be read.
  std::uint64_t room_ = 0;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace leaf
