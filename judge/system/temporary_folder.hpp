#pragma once

#include <string>

#include "judge/system/files.hpp"

namespace leaf {

/// A new folder that only this user can enter. It is removed with all that it holds.
class TemporaryFolder {
 public:
  explicit TemporaryFolder(const std::string& purpose);
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  /// Absolute.
  [[nodiscard]] const Path& path() const { return path_; }

 private:
  Path path_;
};

}  // namespace leaf
