// Divides the files of one arrival among the people that their paths name.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/intake/contents.hpp"
#include "judge/submissions/course_downloads.hpp"
#include "judge/submissions/known_entrants.hpp"

namespace leaf {

struct Share {
  /// A declared entrant, or else the name in the path.
  std::string owner;
  /// If it is from a course system.
  std::optional<CourseName> course;
  /// The folder or file that names them.
  std::string source;
  ArrivedFiles files;
};

struct Division {
  std::vector<Share> shares;
  /// What no path gives to anybody.
  ArrivedFiles rest;
  /// Whole messages about what could not be taken out of an archive.
  std::vector<std::string> faults;
};

/// The outermost part of a path that names somebody decides: as a course system does, as the roster
/// does, or with `splits` by being the label that tells the answers apart. `folder` is the name of
/// the folder that the files were in, if any, and `survey` is theirs.
Division divide(const std::string& folder, const ArrivedFiles& files, const Contents& survey,
                const ContentsReader& surveyor, const KnownEntrants& known, bool splits);

}  // namespace leaf
