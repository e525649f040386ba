#pragma once

#include "judge/system/files.hpp"

namespace leaf {

/// Makes writers to one folder take turns, across processes and threads. It leaves nothing on disk,
/// and ends with its process.
class FolderLock {
 public:
  /// Waits for its turn.
  explicit FolderLock(const Path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_;
};

}  // namespace leaf
