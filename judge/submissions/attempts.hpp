// The steps of judge_submissions(), for a caller that judges attempts one at a time.
#pragma once

#include <span>
#include <vector>

#include "judge/submissions/file_judging.hpp"

namespace leaf {

/// An Attempt in little room, as most have one file. No roster or deadline bears on it.
struct JudgedAttempt {
  /// Empty for the undated one.
  Path folder;
  std::optional<Time> time;
  int sequence = 1;
  /// After the position of their test.
  std::vector<std::pair<std::size_t, Answer>> answers = {};
  std::vector<Notice> notices = {};
  /// Every unjudged file, also one that is not among `answers`.
  std::vector<std::pair<std::size_t, Answer>> unjudged = {};
};

/// `files` are those of `listed`, judged. They are left empty.
JudgedAttempt assemble_attempt(const Contest& contest, const ListedAttempt& listed,
                               std::span<JudgedFile> files);

/// The one undated attempt of joined folders, from that of each. It reads no file, so a copy of the
/// chosen answer in another folder is noted as outdone.
JudgedAttempt join_undated(const Contest& contest, const std::vector<const JudgedAttempt*>& parts);

/// How much of an entrant's attempts is wanted.
enum class History { none, times, whole };

/// Chooses the answers that count. `attempts` are from the oldest; `listed` gives the ID and name.
Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       const std::vector<const JudgedAttempt*>& attempts, History history);
Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       const std::vector<JudgedAttempt>& attempts);

}  // namespace leaf
