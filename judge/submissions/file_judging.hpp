// Judges one file on disk: an answer, or an archive of them.
#pragma once

#include <functional>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/listing.hpp"

namespace leaf {

struct JudgedFile {
  /// Each answer in it, after the position of its test.
  std::vector<std::pair<std::size_t, Answer>> answers;
  std::vector<Notice> notices;
  std::uint64_t unpacked_bytes = 0;
};

/// No content makes this throw; a file that the disk will not give up does.
JudgedFile judge_submitted_file(const Contest& contest, const ListedFile& file, Detail detail);

/// Reads answers again, opening each file on disk once. `read` gets a position in `places`, and is
/// not called for an answer that cannot be read.
void reread(const Contest& contest, const std::vector<Place>& places,
            const std::function<void(std::size_t, ByteSource&)>& read);

}  // namespace leaf
