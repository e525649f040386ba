#include "judge/commands/open_questions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "judge/submissions/stored_ids.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::size_t most_questions_told = 4;
constexpr std::size_t most_pupils_offered = 3;

std::string who_line(const ContestFolder& folder) {
  return "leaf who " + shell_word(folder.root().string());
}

}  // namespace

std::vector<std::string> question_lines(const ContestFolder& folder, const Question& question) {
  // A sender chooses their own address, which may look like an option.
  const auto command = [&](const std::string& entrant, const std::string& flag) {
    const std::string words =
        shell_word(question.id) + (entrant.empty() ? "" : ' ' + shell_word(entrant));
    return who_line(folder) + (question.id.starts_with('-') || entrant.starts_with('-')
                                   ? flag + " -- " + words
                                   : ' ' + words + flag);
  };
  std::vector<std::string> lines = {fmt::format(
      "who is \"{}\"{}? {}: {}", question.id,
      question.name.empty() ? "" : " (" + question.name + ')',
      question.is_held ? "Its files are held back" : "It counts apart for now", question.reason)};
  for (const Likely& pupil :
       std::span(question.likely).first(std::min(question.likely.size(), most_pupils_offered))) {
    lines.push_back(fmt::format("  If it is {}: {}", pupil.name, command(pupil.entrant, "")));
  }
  if (question.likely.empty()) {
    lines.push_back("  If it is an entrant: " + command("ENTRANT", ""));
  }
  lines.push_back("  If it is somebody new: " + command(question.new_id, " --new"));
  if (question.is_held) {
    lines.push_back("  To look first: " + (folder.held() / question.id).string());
  }
  return lines;
}

void tell_questions(const ContestFolder& folder, const std::vector<Question>& questions,
                    Console& console) {
  const std::size_t told = std::min(questions.size(), most_questions_told);
  for (const Question& question : std::span(questions).first(told)) {
    const std::vector<std::string> lines = question_lines(folder, question);
    console.warn(lines.front());
    std::for_each(lines.begin() + 1, lines.end(),
                  [&](const std::string& line) { console.note(line); });
  }
  if (questions.size() > told) {
    console.warn(fmt::format(
        "{} questions are open, {} of them about held files. To see them all: {}", questions.size(),
        std::ranges::count(questions, true, &Question::is_held), who_line(folder)));
  }
}

std::vector<Question> read_questions(const ContestFolder& folder, const Settings& settings,
                                     const Roster& roster, Warnings& warnings) {
  const Directory directory = read_directory(folder, roster, warnings);
  std::ranges::move(idle_lines(directory, settings.entrants), std::back_inserter(warnings));
  return open_questions(directory);
}

std::vector<Question> ask_questions(const Contest& contest, Console& console) {
  std::vector<Question> questions =
      read_questions(contest.folder, contest.settings, contest.roster, console.warnings());
  tell_questions(contest.folder, questions, console);
  return questions;
}

}  // namespace leaf
