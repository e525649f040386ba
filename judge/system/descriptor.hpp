#pragma once

#include <functional>
#include <string_view>

#include "judge/system/files.hpp"

namespace leaf {

/// An open file or folder, for what Boost.Filesystem lacks: syncing, locking and seeking. Every
/// failure is a JudgeError that names `shown`.
class Descriptor {
 public:
  /// `flags` are those of open().
  Descriptor(const Path& path, int flags, const Path& shown = {});
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] int number() const { return number_; }

  std::size_t read_at(std::uint64_t offset, char* buffer, std::size_t capacity) const;
  [[nodiscard]] std::uint64_t size() const;

  void write(std::string_view bytes) const;
  void write(ByteSource& content) const;
  /// Returns once all that was written is on disk.
  void sync() const;

  /// An exclusive lock that ends when this is closed. It leaves nothing on disk.
  void lock() const;
  [[nodiscard]] bool try_lock() const;
  /// One that waits only for an exclusive lock.
  void lock_shared() const;

  /// Throws with errno as the cause, unless `has_succeeded`.
  void require(bool has_succeeded) const;

 private:
  Path shown_;
  bool is_for_writing_;
  int number_;
};

/// Makes the names in a folder durable.
void sync_folder(const Path& folder);

/// Makes writers take turns, across processes and threads. A file can stand for the folder.
class FolderLock {
 public:
  /// `on_wait` is called first if somebody else holds it.
  explicit FolderLock(const Path& folder, const std::function<void()>& on_wait = {});

 private:
  Descriptor folder_;
};

}  // namespace leaf
