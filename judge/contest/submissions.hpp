// The entrants' side of a contest: finding their files, and judging each one.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

/// One entrant's file for one test.
struct Answer {
  /// Empty if there is none.
  std::string file;
  Judgement judgement;
};

struct Entrant {
  std::string id;
  /// The answer that counts for each of the contest's tests, in their order.
  std::vector<Answer> answers;
};

/// Judges everything under submissions/. The result is by ID, whatever the number of threads.
std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings);

}  // namespace leaf
