// How commands put the open questions to the coach.
#pragma once

#include <string>
#include <vector>

#include "judge/command_line/console.hpp"
#include "judge/contest/contest.hpp"
#include "judge/identity/questions.hpp"

namespace leaf {

/// Who is asked about and why; then each line that answers it.
std::vector<std::string> question_lines(const ContestFolder& folder, const Question& question);

/// The first few on standard error, and the number of the rest.
void tell_questions(const ContestFolder& folder, const std::vector<Question>& questions,
                    Console& console);

/// The contest's open questions. Lines of contest.yaml that reach nobody are warnings.
std::vector<Question> read_questions(const ContestFolder& folder, const Settings& settings,
                                     const Roster& roster, Warnings& warnings);

/// Reads them and tells them.
std::vector<Question> ask_questions(const Contest& contest, Console& console);

}  // namespace leaf
