#include "judge/checker_task/verdict_cache.hpp"

#include <sys/stat.h>

#include <cstdlib>

#include "judge/base/judge_error.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

// Empty if the user has no home.
Path cache_folder() {
  for (const auto& [variable, within] :
       {std::pair("XDG_CACHE_HOME", "leaf"), {"HOME", ".cache/leaf"}}) {
    if (const char* folder = std::getenv(variable); folder != nullptr && folder[0] == '/') {
      return Path(folder) / within / "verdicts";
    }
  }
  return {};
}

Path entry_for(const std::string& key) { return cache_folder() / key.substr(0, 2) / key.substr(2); }

}  // namespace

// An entry is a checksum, the kind, the objective and the message, on a line each.
std::optional<Outcome> cached_outcome(const std::string& key) {
  std::string entry;
  try {
    if (!cache_folder().empty() && target_type(entry_for(key)) == EntryType::file) {
      entry = read_file(entry_for(key));
    }
  } catch (const JudgeError&) {
    return std::nullopt;
  }
  const std::vector<std::string_view> lines = split(entry, "\n");
  if (lines.size() < 3 || lines[0] != sha256(key + entry.substr(lines[0].size() + 1))) {
    return std::nullopt;
  }
  return Outcome{static_cast<Outcome::Kind>(parse_number<int>(lines[1]).value()),
                 parse_objective(lines[2]).value(), std::string(lines.size() > 3 ? lines[3] : "")};
}

void cache_outcome(const std::string& key, const Outcome& outcome) {
  if (cache_folder().empty()) {
    return;
  }
  const std::string text = std::to_string(static_cast<int>(outcome.kind)) + '\n' +
                           to_string(outcome.objective) + '\n' + outcome.message + '\n';
  const Path entry = entry_for(key);
  try {
    if (target_type(entry.parent_path()) == EntryType::absent) {
      create_folders(entry.parent_path());
      // Messages quote entrants' files.
      ::chmod(cache_folder().c_str(), S_IRWXU);
    }
    replace_quickly(entry, sha256(key + text) + '\n' + text, entry.parent_path());
  } catch (const JudgeError&) {
    // The checker will run again.
  }
}

}  // namespace leaf
