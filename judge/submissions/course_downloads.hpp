// The names that Moodle and Canvas give to pupils' files in a download.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "judge/identity/claims.hpp"

namespace leaf {

struct CourseName {
  std::string pupil;
  Account account;
  /// The file's own name; empty for a folder.
  std::string file;
  bool is_marked_late = false;
  std::string file_number = {};
};

/// "NAME_101_assignsubmission_file_", with or without a file's name after it.
std::optional<CourseName> moodle_name(std::string_view part);

/// "name_101_9001_FILE" or "name_LATE_101_9001_FILE".
std::optional<CourseName> canvas_name(std::string_view part);

}  // namespace leaf
