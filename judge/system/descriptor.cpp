#include "judge/system/descriptor.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <vector>

#include "judge/rules/judge_error.hpp"

namespace leaf {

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

void Descriptor::lock_shared() const {
  while (::flock(number_, LOCK_SH) != 0 && errno == EINTR) {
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

FolderLock::FolderLock(const Path& folder, const std::function<void()>& on_wait)
    : folder_(folder, O_RDONLY) {
  if (on_wait && !folder_.try_lock() && errno == EWOULDBLOCK) {
    on_wait();
  }
  folder_.lock();
}

}  // namespace leaf
