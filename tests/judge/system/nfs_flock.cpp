// Preloaded into leaf, this gives flock() the rule of NFS: an exclusive lock needs a file that is
// open for writing. With STEP_LOCKS set it tells of each wait, and after taking a lock it stops
// until a byte comes on standard input, or that ends.
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

extern "C" int flock(int descriptor, int operation) {
  if ((operation & LOCK_EX) != 0 && (fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
    errno = EBADF;
    return -1;
  }
  const bool steps = std::getenv("STEP_LOCKS") != nullptr;
  if (steps && (operation & LOCK_NB) == 0) {
    std::fputs("[waits]\n", stderr);
  }
  const auto result = static_cast<int>(syscall(SYS_flock, descriptor, operation));
  if (steps && result == 0) {
    std::fputs("[locked]\n", stderr);
    std::getchar();
  }
  return result;
}
