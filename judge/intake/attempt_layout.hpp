#pragma once

#include <map>
#include <set>
#include <string>

#include "judge/system/files.hpp"

namespace leaf {

/// Where the files of one attempt go. Any name is made safe, and none replaces another.
class AttemptLayout {
 public:
  /// `folders` are those that it was in.
  Path place(const std::string& name, const Path& folders);

  [[nodiscard]] const std::set<std::string>& folders() const { return folders_; }

 private:
  [[nodiscard]] bool is_free(const Path& path) const;

  std::set<std::string> files_;
  std::set<std::string> folders_;
  std::map<std::string, int> last_copy_;
};

}  // namespace leaf
