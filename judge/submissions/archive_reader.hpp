// One archive, read in place with libarchive: zip, tar, 7z, or one file in gzip, bzip2 or xz.
#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "judge/rules/judgement.hpp"
#include "judge/system/descriptor.hpp"

struct archive;

namespace leaf {

/// Something wrong with an entrant's archive. It is caught within this folder, and becomes a
/// verdict; a fault of the disk that holds the archive is a JudgeError instead.
struct ArchiveFault : std::exception {
  explicit ArchiveFault(Fault cause, std::uint64_t limit = 0) {
    finding.fault = cause;
    finding.count = limit;
  }

  Finding finding;
};

/// Bytes that can be read in any order, as zip and 7z need.
struct StoredBytes {
  std::uint64_t size = 0;
  std::function<std::size_t(std::uint64_t offset, char* buffer, std::size_t capacity)> read_at;
};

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
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace leaf
