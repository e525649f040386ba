// Names from outside, made fit to be one part of a path on any system.
#pragma once

#include <string>
#include <string_view>

#include "judge/system/text.hpp"

namespace leaf {

/// Files that `leaf import` keeps in an attempt, beside those that were handed in.
constexpr std::string_view receipt_name = ".receipt";
constexpr std::string_view message_name = ".message.eml";

/// The ID of whoever has this e-mail address, or this name in another system. Letters of every
/// script stay as they are, and what a path cannot hold is spelt %XX, so different people never
/// get one ID.
std::string entrant_id_for(std::string_view identity);

/// Whether a coach's own choice of ID can name an entrant's folder as it is.
bool is_entrant_id(const std::string& id);
/// Throws JudgeError if not.
void check_entrant_id(const std::string& id);

/// The folder for an ID of the roster, which may be any text.
inline std::string folder_name_of(const std::string& id) {
  return is_entrant_id(id) ? id : entrant_id_for(id);
}

/// The last part of `path`, safe to store in an attempt. Git's own names start with "%2E" there:
/// a pupil's .gitignore or .git would keep their answers out of a clone of the contest.
std::string safe_file_name(std::string_view path);

/// A stored path with those names as they came.
inline std::string with_git_names(std::string path) {
  const std::string lowered = '/' + lower_case(path);
  for (auto at = lowered.rfind("/%2egit"); at != std::string::npos;
       at = at == 0 ? std::string::npos : lowered.rfind("/%2egit", at - 1)) {
    path.replace(at, 3, ".");
  }
  return path;
}

/// Whether systems or editors make folders of this name.
inline bool is_system_folder(std::string_view name) {
  return is_one_of(lower_case(name), "__macosx .git __pycache__ .vscode .idea");
}

}  // namespace leaf
