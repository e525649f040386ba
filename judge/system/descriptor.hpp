#pragma once

#include <functional>
#include <optional>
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

  /// An exclusive lock that ends when this is closed. For NFS, it must be open for writing.
  void lock() const;
  /// False, with errno set, if it is not to be had at once.
  [[nodiscard]] bool try_lock() const;

  /// Throws with errno as the cause, unless `has_succeeded`.
  void require(bool has_succeeded) const;

 private:
  Path shown_;
  bool is_for_writing_;
  int number_;
};

/// Makes the names in a folder durable.
void sync_folder(const Path& folder);

/// An exclusive lock, across processes and threads. NFS locks only what is open for writing, which
/// a folder cannot be, so this creates a file and removes it on release. A file that a killed
/// process has left is simply taken over.
class LockFile {
 public:
  /// If it is not to be had at once, `should_wait` decides. It is told whether somebody else holds
  /// it; if not, the file system has no locks.
  LockFile(Path path, const std::function<bool(bool is_taken)>& should_wait);
  LockFile(const LockFile&) = delete;
  LockFile& operator=(const LockFile&) = delete;
  ~LockFile();

  /// False if it has not waited, or if the folder is read-only.
  [[nodiscard]] bool is_held() const { return file_.has_value(); }

 private:
  bool open();

  Path path_;
  std::optional<Descriptor> file_;
};

/// Makes the writers of a folder take turns. Its file is named as a draft, which readers pass over.
class FolderLock : LockFile {
 public:
  /// `on_wait` is called first if somebody else holds it. Those with another `purpose` do not wait.
  explicit FolderLock(const Path& folder, const std::function<void()>& on_wait = {},
                      const std::string& purpose = "write");
};

}  // namespace leaf
