#include "judge/system/folder_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "judge/rules/judge_error.hpp"

namespace leaf {

FolderLock::FolderLock(const Path& folder)
    : descriptor_(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
  if (descriptor_ < 0) {
    const std::string cause = std::generic_category().message(errno);
    throw JudgeError(located(folder.string(), 0, "cannot be opened: " + cause));
  }
  // A file system with no locks gets no protection, which is better than no service.
  while (::flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
  }
}

FolderLock::~FolderLock() { ::close(descriptor_); }

}  // namespace leaf
