// The coach's answers about who is who. Each is a line of rulings.yaml, and no file moves. Callers
// hold the lock of the contest's folder. A JudgeError changes nothing.
#pragma once

#include <string>

#include "judge/contest/contest.hpp"

namespace leaf {

struct CoachsAnswer {
  enum class Kind { entrant, somebody_new, nobody, undo };

  Kind kind = Kind::entrant;
  /// An ID, address or name. For somebody new, the ID to give them if it is not the question's.
  std::string entrant = {};
};

/// `text` is the ID that was asked about. Says what holds now, as a sentence.
std::string answer_question(const ContestFolder& folder, const std::string& text,
                            const CoachsAnswer& answer, Warnings& warnings);

/// Gives each ID that counts apart to the one entrant who has its name, if no other ID has it too.
/// Says each as a sentence.
std::vector<std::string> accept_namesakes(const ContestFolder& folder, Warnings& warnings);

/// Takes everybody who is asked about, and whose files are not held, for somebody new. Counts them.
int accept_newcomers(const ContestFolder& folder, Warnings& warnings);

}  // namespace leaf
