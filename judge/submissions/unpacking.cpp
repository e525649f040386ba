#include "judge/submissions/unpacking.hpp"

#include <fcntl.h>

#include <algorithm>
#include <array>

#include "judge/submissions/archive_reader.hpp"
#include "judge/submissions/compression.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

// Only the end of a longer path is kept: that is where the name is.
constexpr std::size_t longest_inner_path = 300;

class Allowance {
 public:
  explicit Allowance(std::uint64_t limit) : limit_(limit) {}

  void spend(std::uint64_t bytes) {
    spent_ += std::min(bytes, limit_ + 1);
    if (spent_ > limit_) {
      throw ArchiveFault(ArchiveFault::Kind::oversized, limit_);
    }
  }

  [[nodiscard]] std::uint64_t limit() const { return limit_; }
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  /// What has really been unpacked, as opposed to claimed.
  std::uint64_t read = 0;

 private:
  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
};

// The claimed size is paid at once, so that an honest giant is refused unread; a liar pays as it
// is read.
class EntrySource final : public ByteSource {
 public:
  EntrySource(ArchiveReader& reader, const ArchiveEntry& entry, Allowance& allowance)
      : reader_(reader), allowance_(allowance), prepaid_(entry.size.value_or(0)) {
    allowance.spend(prepaid_);
  }

  std::size_t read(char* buffer, std::size_t capacity) override {
    const std::size_t count = reader_.read(buffer, capacity);
    const std::uint64_t covered = std::min<std::uint64_t>(count, prepaid_);
    prepaid_ -= covered;
    allowance_.read += count;
    allowance_.spend(count - covered);
    return count;
  }

 private:
  ArchiveReader& reader_;
  Allowance& allowance_;
  std::uint64_t prepaid_;
};

class Unpacker {
 public:
  Unpacker(const Unpacking& how, const Visitor& visitor)
      : task_(how.task), allowance_(how.max_size), check_room_(how.max_size), visitor_(visitor) {}

  void open(const Member& archive, StoredBytes bytes, int depth) {
    if (depth > most_nested_archives) {
      throw ArchiveFault(ArchiveFault::Kind::nested, most_nested_archives);
    }
    // What is checked may never be read, so checks have an allowance of their own.
    if (check_room_ == 0) {
      throw ArchiveFault(ArchiveFault::Kind::oversized, allowance_.limit());
    }
    check_room_ -= std::min(check_room_, check_compression(bytes, check_room_));
    ArchiveReader reader(std::move(bytes));
    std::uint64_t free_header_bytes = 0;
    const std::uint64_t spent_before = allowance_.spent();
    while (const std::optional<ArchiveEntry> entry = reader.next_entry()) {
      if (++entries_ > most_archive_entries) {
        throw ArchiveFault(ArchiveFault::Kind::crowded, most_archive_entries);
      }
      // Swollen headers are unpacked too, though no entry claims them.
      const std::uint64_t covered = allowance_.spent() - spent_before + (free_header_bytes += 4096);
      allowance_.spend(std::max(reader.decompressed_bytes(), covered) - covered);
      skipped_ = std::max(skipped_, reader.decompressed_bytes());
      EntrySource content(reader, *entry, allowance_);
      if (entry->type != EntryType::folder) {
        visit(member_for(archive, *entry), content, depth);
      }
    }
  }

  [[nodiscard]] std::uint64_t unpacked() const {
    return std::max({allowance_.read, skipped_, allowance_.limit() - check_room_});
  }

 private:
  [[nodiscard]] Member member_for(const Member& archive, const ArchiveEntry& entry) const {
    if (entry.path.empty()) {
      return {archive.inner_path, decompressed_name(archive.name), entries_};
    }
    std::string path =
        entry.path.substr(entry.path.size() - std::min(entry.path.size(), longest_inner_path));
    path.erase(0, path.starts_with("./") ? 2 : 0);
    return {archive.inner_path + '/' + path, path, entries_, entry.type};
  }

  // A fault in one member spares the others; exceeding a limit ends the whole visit.
  void visit(const Member& member, ByteSource& entry, int depth) {
    PeekedSource content(entry);
    try {
      if (member.type == EntryType::file && !is_clutter(member.name) &&
          is_archive(task_, member.name, content.head()) && visitor_.opens(member)) {
        open(member, stored_text(hold(content)), depth + 1);
      } else {
        visitor_.on_member(member, content);
      }
    } catch (const ArchiveFault& fault) {
      if (fault.exceeds_a_limit()) {
        throw;
      }
      visitor_.on_fault(member, fault);
    }
  }

  static std::string hold(ByteSource& content) {
    Allowance memory(largest_inner_archive);
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (const std::size_t count = content.read(buffer.data(), buffer.size())) {
      memory.spend(count);
      bytes.append(buffer.data(), count);
    }
    return bytes;
  }

  const Task* task_;
  Allowance allowance_;
  std::uint64_t check_room_;
  const Visitor& visitor_;
  int entries_ = 0;
  // The most that one compressed stream gave, read or not.
  std::uint64_t skipped_ = 0;
};

}  // namespace

std::uint64_t unpack(const Path& file, const Unpacking& how, const Visitor& visitor) {
  return unpack(file.filename().string(), stored_file(file, O_NOFOLLOW), how, visitor);
}

std::uint64_t unpack(const std::string& name, const StoredBytes& bytes, const Unpacking& how,
                     const Visitor& visitor) {
  const Member whole{"", name};
  StoredSource source(bytes);
  if (PeekedSource content(source); !is_archive(how.task, name, content.head())) {
    visitor.on_member(whole, content);
    return 0;
  }
  Unpacker unpacker(how, visitor);
  try {
    unpacker.open(whole, bytes, 1);
  } catch (const ArchiveFault& fault) {
    visitor.on_fault(whole, fault);
  }
  return unpacker.unpacked();
}

}  // namespace leaf
