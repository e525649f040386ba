#include "judge/system/descriptor.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>
#include <vector>

#include "judge/base/judge_error.hpp"

namespace leaf {
namespace {

bool is_named(const Descriptor& file, const Path& path) {
  struct stat opened {};
  struct stat named {};
  return ::fstat(file.number(), &opened) == 0 && ::lstat(path.c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
}

}  // namespace

Descriptor::Descriptor(const Path& path, int flags, const Path& shown)
    : shown_(shown.empty() ? path : shown),
      is_for_writing_((flags & O_ACCMODE) != O_RDONLY),
      number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
  require(number_ >= 0);
}

Descriptor::~Descriptor() { ::close(number_); }

std::size_t Descriptor::read_at(std::uint64_t offset, char* buffer, std::size_t capacity) const {
  const ssize_t count = ::pread(number_, buffer, capacity, static_cast<off_t>(offset));
  require(count >= 0);
  return static_cast<std::size_t>(count);
}

std::uint64_t Descriptor::size() const {
  struct stat status {};
  require(::fstat(number_, &status) == 0);
  return static_cast<std::uint64_t>(status.st_size);
}

void Descriptor::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(number_, bytes.data(), bytes.size());
    require(written >= 0 || errno == EINTR);
    bytes.remove_prefix(written > 0 ? static_cast<std::size_t>(written) : 0);
  }
}

void Descriptor::write(ByteSource& content) const {
  std::vector<char> buffer(std::size_t{1} << 16);
  while (const std::size_t count = content.read(buffer.data(), buffer.size())) {
    write({buffer.data(), count});
  }
}

// Some file systems cannot sync a folder, and say EINVAL.
void Descriptor::sync() const { require(::fsync(number_) == 0 || errno == EINVAL); }

// A file system with no locks gets no protection, which is better than no service.
void Descriptor::lock() const {
  while (::flock(number_, LOCK_EX) != 0 && errno == EINTR) {
  }
}

bool Descriptor::try_lock() const { return ::flock(number_, LOCK_EX | LOCK_NB) == 0; }

void Descriptor::require(bool has_succeeded) const {
  if (!has_succeeded) {
    const std::string cause = std::generic_category().message(errno);
    throw JudgeError(
        located(shown_.string(), 0,
                (is_for_writing_ ? "cannot be written: " : "cannot be read: ") + cause));
  }
}

void sync_folder(const Path& folder) { Descriptor(folder, O_RDONLY | O_DIRECTORY).sync(); }

LockFile::LockFile(Path path, const std::function<bool(bool)>& should_wait)
    : path_(std::move(path)) {
  for (bool waits = false; open();) {
    if (!file_->try_lock()) {
      if (!waits && !should_wait(errno == EWOULDBLOCK)) {
        break;
      }
      waits = true;
      file_->lock();
    }
    // The last holder may have removed this file, and a newcomer be holding the next one.
    if (is_named(*file_, path_)) {
      return;
    }
  }
  file_.reset();
}

// The name goes while the lock is still held.
LockFile::~LockFile() {
  if (file_) {
    ::unlink(path_.c_str());
  }
}

bool LockFile::open() {
  constexpr int flags = O_CREAT | O_NOFOLLOW | O_NONBLOCK;
  const auto is_barred = [](const Path& path) {
    return ::access(path.c_str(), W_OK) != 0 && (errno == EACCES || errno == EROFS);
  };
  if (is_barred(path_.parent_path())) {
    return false;
  }
  // Another user's file can still be locked on a local disk.
  file_.emplace(path_, flags | (is_barred(path_) ? O_RDONLY : O_WRONLY));
  return true;
}

FolderLock::FolderLock(const Path& folder, const std::function<void()>& on_wait,
                       const std::string& purpose)
    : LockFile(folder / (".leaf-" + purpose + "-lock.tmp"), [&](bool is_taken) {
        if (is_taken && on_wait) {
          on_wait();
        }
        return true;
      }) {}

}  // namespace leaf
