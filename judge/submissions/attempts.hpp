// The steps of judge_submissions(), for a caller that judges attempts one at a time.
#pragma once

#include <span>
#include <vector>

#include "judge/submissions/file_judging.hpp"

namespace leaf {

/// `files` are those of `listed`, judged. They are left empty.
Attempt assemble_attempt(const Contest& contest, const ListedAttempt& listed,
                         std::span<JudgedFile> files);

/// `attempts` are those of `listed`, judged. This sets their timing.
Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       std::vector<Attempt> attempts);

/// A `missing` answer for each test.
std::vector<Answer> missing_answers(const Contest& contest);

/// Chooses the answers that count. It is offered what is in time, from the oldest, and that must
/// outlive it.
class AnswerChoice {
 public:
  explicit AnswerChoice(const Contest& contest) : contest_(contest), kept_(contest.tests.size()) {}

  void offer(std::size_t test, const Answer& answer, std::optional<Time> time);
  void offer(const std::vector<Notice>& notices);

  [[nodiscard]] std::vector<Answer> answers() const;

 private:
  const Contest& contest_;
  std::vector<std::pair<const Answer*, std::optional<Time>>> kept_;
  const Notice* bad_archive_ = nullptr;
};

}  // namespace leaf
