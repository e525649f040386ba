// Files what a coach has received as dated attempts.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "judge/contest/contest.hpp"
#include "judge/intake/attempt_draft.hpp"

namespace leaf {

struct ImportOptions {
  /// Overrides the sender, or the name of the archive or folder.
  std::string entrant;
  /// Overrides an e-mail's time, or the present.
  std::optional<Time> time;
};

struct Imported {
  std::string source;
  Filed filed;
};

struct ImportLog {
  std::function<void(const Imported&)> on_imported;
  std::function<void(const std::string&)> on_warning;
  /// Something that could not be filed. The rest is filed all the same.
  std::function<void(const std::string&)> on_error;
};

/// Each e-mail is one attempt, and so is each submission of a CMS export. With an entrant in the
/// options, all other paths together are one attempt; without, each archive or folder is one, for
/// the entrant of its name.
void import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                  const ImportOptions& options, const ImportLog& log);

}  // namespace leaf
