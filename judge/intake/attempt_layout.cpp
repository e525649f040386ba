#include "judge/intake/attempt_layout.hpp"

#include <algorithm>

#include "judge/identity/safe_names.hpp"

namespace leaf {

Path AttemptLayout::place(const std::string& name, const Path& folders) {
  Path relative;
  for (const Path& part : folders) {
    relative /= safe_file_name(part.string());
  }
  relative /= safe_file_name(name);
  // A second file of one name goes into a numbered folder, where its name still says its test.
  Path chosen = relative;
  while (!is_free(chosen)) {
    int& copy = last_copy_.try_emplace(relative.string(), 1).first->second;
    chosen = std::to_string(++copy) / relative;
  }
  for (Path parent = chosen.parent_path(); !parent.empty(); parent = parent.parent_path()) {
    folders_.insert(parent.string());
  }
  files_.insert(chosen.string());
  return chosen;
}

bool AttemptLayout::is_free(const Path& path) const {
  for (Path part = path; !part.empty(); part = part.parent_path()) {
    if (files_.contains(part.string())) {
      return false;
    }
  }
  return !folders_.contains(path.string());
}

}  // namespace leaf
