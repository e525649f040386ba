// Visits the files within one submitted file: itself, or the entries of an archive and of the
// archives in it. Nothing is written to disk, and no link is followed.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "judge/base/archive_fault.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/task/task.hpp"

namespace leaf {

constexpr int most_archive_entries = 10'000;
constexpr int most_nested_archives = 4;
/// An archive within another is held in memory.
constexpr std::uint64_t largest_inner_archive = std::uint64_t{64} << 20;

struct Unpacking {
  /// For each archive, with those within it.
  std::uint64_t max_size = 0;
  /// Its answers are not opened, even if they are named as archives. Null where there are none.
  const Task* task = nullptr;
};

struct Member {
  /// Its place within the archive, after a '/'; empty for a file that is not in one.
  std::string inner_path;
  /// The name that says what it is: its own, or for a compressed file the outer one less ".gz".
  std::string name;
  /// Its position in the visit, to find it again by.
  int index = 0;
  EntryType type = EntryType::file;
};

struct Visitor {
  /// `content` may be left unread. Reading it may throw, which must not be caught.
  std::function<void(const Member& member, PeekedSource& content)> on_member;
  /// A member that cannot be read, or an archive that cannot be read any further.
  std::function<void(const Member& member, const ArchiveFault& fault)> on_fault;
  /// Whether to open an archive within the first. If not, it is a member like any other.
  std::function<bool(const Member& member)> opens = [](const Member& /*member*/) { return true; };
};

/// The same file is always visited in the same order. Beyond a limit, the visit ends with a fault.
/// Returns the number of bytes that were unpacked.
std::uint64_t unpack(const Path& file, const Unpacking& how, const Visitor& visitor);
std::uint64_t unpack(const std::string& name, const StoredBytes& bytes, const Unpacking& how,
                     const Visitor& visitor);

}  // namespace leaf
