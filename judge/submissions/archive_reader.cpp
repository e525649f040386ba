#include "judge/submissions/archive_reader.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <limits>
#include <utility>

#include "judge/submissions/compression.hpp"
#include "judge/system/code_pages.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/text.hpp"
#include "judge/system/utf8_locale.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_filetype);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_hardlink);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_is_encrypted);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_pathname);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_size);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_size_is_set);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_errno);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_error_string);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_filter_bytes);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_format);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_format_name);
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
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_rar);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_rar5);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_raw);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_tar);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_read_support_format_zip);

int compression_of(const StoredBytes& bytes) {
  switch (packing_of(bytes.slice(0, 8))) {
    case Packing::gzip:
      return ARCHIVE_FILTER_GZIP;
    case Packing::bzip2:
      return ARCHIVE_FILTER_BZIP2;
    case Packing::xz:
      return ARCHIVE_FILTER_XZ;
    case Packing::zstd:
      return ARCHIVE_FILTER_ZSTD;
    case Packing::lz4:
      throw ArchiveFault::unsupported("LZ4");
    case Packing::lzip:
      throw ArchiveFault::unsupported("lzip");
    case Packing::compress:
      throw ArchiveFault::unsupported("compress (.Z)");
    case Packing::cabinet:
      throw ArchiveFault::unsupported("CAB");
    default:
      return ARCHIVE_FILTER_NONE;
  }
}

// libarchive tells a method that it lacks from damage only in its message.
ArchiveFault fault_described_by(std::string_view message) {
  if (contains(message, "too much memory") ||
      contains(message, "dictionary size is not supported")) {
    return ArchiveFault(ArchiveFault::Kind::memory, most_archive_memory);
  }
  if (contains(lower_case(message), "encrypt")) {
    return ArchiveFault(ArchiveFault::Kind::encrypted);
  }
  if (contains(message, "deflation-64")) {
    return ArchiveFault::unsupported("Deflate64");
  }
  if (contains(message, "Unsupported ZIP compression method")) {
    const std::string_view method = message.substr(message.find_last_of("(:") + 1);
    return ArchiveFault::unsupported(std::string(trimmed(method.substr(0, method.find(')')))));
  }
  if (contains(message, "RAR solid")) {
    return ArchiveFault::unsupported("solid RAR 4");
  }
  if (contains(message, "codec ID") || contains(message, "Unsupported filter") ||
      contains(message, "many filters")) {
    return ArchiveFault::unsupported("7z " +
                                     std::string(trimmed(message.substr(message.find(':') + 1))));
  }
  return ArchiveFault(ArchiveFault::Kind::damaged);
}

// Windows spells the names in a zip in the code page of DOS, and does not say which. Any choice
// keeps different names apart, and this one is right for English and French.
std::string path_in_archive(archive_entry* entry) {
  const char* stored = archive_entry_pathname(entry);
  std::string_view path = stored == nullptr || *stored == 0 ? "?" : stored;
  const std::string text = utf8_length(path) < path.size() ? take_as_utf8(path, "CP850") : "";
  return text + std::string(path);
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
  if (reader == nullptr) {
    throw std::bad_alloc();
  }
  errno = 0;
  archive_read_support_format_zip(reader);
  archive_read_support_format_tar(reader);
  // Only a 7z archive with nothing around it has had its memory checked.
  const Packing packing = packing_of(bytes_.slice(0, 8));
  if (packing == Packing::seven_zip) {
    archive_read_support_format_7zip(reader);
  } else if (packing == Packing::rar) {
    archive_read_support_format_rar(reader);
    archive_read_support_format_rar5(reader);
  }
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
  room_ = std::numeric_limits<std::uint64_t>::max();
  errno = 0;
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
  // Such an entry names its own dictionary, which takes memory only as it fills.
  if (const char* format = archive_format_name(archive_.get());
      format != nullptr && (contains(format, "(lzma)") || contains(format, "(xz)"))) {
    room_ = most_archive_memory;
  }
  ArchiveEntry entry{path_in_archive(header), type_in_archive(header), {}};
  if (archive_entry_size_is_set(header) != 0) {
    entry.size = static_cast<std::uint64_t>(archive_entry_size(header));
  }
  return entry;
}

std::size_t ArchiveReader::read(char* buffer, std::size_t capacity) {
  errno = 0;
  const la_ssize_t count = archive_read_data(archive_.get(), buffer, capacity);
  if (count < 0) {
    fail();
  }
  if (static_cast<std::uint64_t>(count) > room_) {
    throw ArchiveFault(ArchiveFault::Kind::memory, most_archive_memory);
  }
  room_ -= count;
  return static_cast<std::size_t>(count);
}

std::uint64_t ArchiveReader::decompressed_bytes() const {
  return is_compressed_ ? static_cast<std::uint64_t>(archive_filter_bytes(archive_.get(), 0)) : 0;
}

void ArchiveReader::fail() const {
  if (disk_fault_) {
    std::rethrow_exception(disk_fault_);
  }
  if (errno == ENOMEM || archive_errno(archive_.get()) == ENOMEM) {
    blame_lack_of_memory();
  }
  const char* message = archive_error_string(archive_.get());
  throw is_entry_encrypted_ ? ArchiveFault(ArchiveFault::Kind::encrypted)
                            : fault_described_by(message == nullptr ? "" : message);
}

}  // namespace leaf
