#include "judge/submissions/archive_reader.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "judge/system/late_library.hpp"
#include "judge/system/utf8_locale.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_filetype);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_hardlink);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_is_encrypted);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_pathname);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_size);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_size_is_set);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_filter_bytes);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_format);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_append_filter);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_data);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_free);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_has_encrypted_entries);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_new);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_next_header);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_open1);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_set_callback_data);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_set_read_callback);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_set_seek_callback);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_7zip);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_raw);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_tar);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_zip);

int compression_of(const StoredBytes& bytes) {
  std::string head(5, '\0');
  head.resize(bytes.read_at(0, head.data(), head.size()));
  if (head.starts_with("\x1F\x8B")) {
    return ARCHIVE_FILTER_GZIP;
  }
  if (head.starts_with("BZh") && head.ends_with('1')) {
    return ARCHIVE_FILTER_BZIP2;
  }
  return head == "\xFD\x37zXZ" ? ARCHIVE_FILTER_XZ : ARCHIVE_FILTER_NONE;
}

EntryType type_in_archive(archive_entry* entry) {
  if (archive_entry_hardlink(entry) != nullptr || archive_entry_filetype(entry) == AE_IFLNK) {
    return EntryType::link;
  }
  if (archive_entry_filetype(entry) == AE_IFDIR) {
    return EntryType::folder;
  }
  return archive_entry_filetype(entry) == AE_IFREG ? EntryType::file : EntryType::special;
}

}  // namespace

ArchiveReader::ArchiveReader(StoredBytes bytes)
    : bytes_(std::move(bytes)),
      buffer_(std::size_t{1} << 16),
      archive_(archive_read_new(), archive_read_free) {
  archive* reader = archive_.get();
  archive_read_support_format_zip(reader);
  archive_read_support_format_tar(reader);
  archive_read_support_format_7zip(reader);
  archive_read_support_format_raw(reader);
  // Left to choose, libarchive would stack filters, and the bytes between them would escape the
  // limits.
  if (const int filter = compression_of(bytes_); filter != ARCHIVE_FILTER_NONE) {
    is_compressed_ = true;
    if (archive_read_append_filter(reader, filter) != ARCHIVE_OK) {
      fail();
    }
  }
  archive_read_set_callback_data(reader, this);
  archive_read_set_read_callback(
      reader, [](archive*, void* data, const void** block) -> la_ssize_t {
        auto& self = *static_cast<ArchiveReader*>(data);
        try {
          const std::size_t count =
              self.bytes_.read_at(self.position_, self.buffer_.data(), self.buffer_.size());
          self.position_ += count;
          *block = self.buffer_.data();
          return static_cast<la_ssize_t>(count);
        } catch (...) {
          self.disk_fault_ = std::current_exception();
          return ARCHIVE_FATAL;
        }
      });
  archive_read_set_seek_callback(
      reader, [](archive*, void* data, la_int64_t offset, int whence) -> la_int64_t {
        auto& self = *static_cast<ArchiveReader*>(data);
        const auto size = static_cast<la_int64_t>(self.bytes_.size);
        const la_int64_t start =
            whence == SEEK_END ? size
                               : (whence == SEEK_CUR ? static_cast<la_int64_t>(self.position_) : 0);
        self.position_ =
            static_cast<std::uint64_t>(start + std::clamp(offset, -start, size - start));
        return static_cast<la_int64_t>(self.position_);
      });
  if (archive_read_open1(reader) != ARCHIVE_OK || bytes_.size == 0) {
    fail();
  }
}

std::optional<ArchiveEntry> ArchiveReader::next_entry() {
  const Utf8Locale locale;
  archive_entry* header = nullptr;
  is_entry_encrypted_ = false;
  const int status = archive_read_next_header(archive_.get(), &header);
  if (status == ARCHIVE_EOF && !disk_fault_) {
    return std::nullopt;
  }
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
    is_entry_encrypted_ = archive_read_has_encrypted_entries(archive_.get()) > 0;
    fail();
  }
  if (archive_format(archive_.get()) == ARCHIVE_FORMAT_RAW) {
    // Any bytes at all are "raw"; it is an archive only if they had to be decompressed.
    if (!is_compressed_) {
      fail();
    }
    return ArchiveEntry{};
  }
  is_entry_encrypted_ = archive_entry_is_encrypted(header) != 0;
  const char* path = archive_entry_pathname(header);
  ArchiveEntry entry{path == nullptr || *path == 0 ? "?" : path, type_in_archive(header), {}};
  if (archive_entry_size_is_set(header) != 0) {
    entry.size = static_cast<std::uint64_t>(archive_entry_size(header));
  }
  return entry;
}

std::size_t ArchiveReader::read(char* buffer, std::size_t capacity) {
  const la_ssize_t count = archive_read_data(archive_.get(), buffer, capacity);
  if (count < 0) {
    fail();
  }
  return static_cast<std::size_t>(count);
}

std::uint64_t ArchiveReader::decompressed_bytes() const {
  return is_compressed_ ? static_cast<std::uint64_t>(archive_filter_bytes(archive_.get(), 0)) : 0;
}

void ArchiveReader::fail() const {
  if (disk_fault_) {
    std::rethrow_exception(disk_fault_);
  }
  throw ArchiveFault(is_entry_encrypted_ ? Fault::encrypted_archive : Fault::damaged_archive);
}

}  // namespace leaf
