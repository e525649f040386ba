#include "judge/identity/questions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

Likely likely(const Roster& roster, const std::string& id) {
  const std::string entrant = roster.entrant_of(id);
  const RosterLine* line = roster.find(entrant);
  return {entrant, line == nullptr || line->name.empty() ? entrant : line->name};
}

Question question_about(const Directory& directory, const std::string& id, const StoredId& stored) {
  Question question{id, stored.names.empty() ? "" : stored.names.back(), stored.doubt, {}};
  for (const std::string& entrant : stored.likely) {
    question.likely.push_back(likely(directory.roster(), entrant));
  }
  const std::string inner = id.substr(0, id.find(via));
  if (inner != id && is_entrant_id(inner) && directory.spellings_of(inner).empty() &&
      directory.called(inner).empty()) {
    question.new_id = inner;
  }
  const std::set<std::string> named = directory.called(inner);
  std::stable_partition(question.likely.begin(), question.likely.end(),
                        [&](const Likely& each) { return named.contains(each.entrant); });
  return question;
}

// With no class list, only somebody who looks like another is asked about; of two strangers, one.
std::string lookalike_of(const Directory& directory, const Question& question) {
  const Decisions& decisions = directory.roster().decisions();
  for (const std::string& twin : directory.lookalikes().twins_of(question.id)) {
    const auto decision = decisions.find(twin);
    const bool is_said_to_be_new = decision != decisions.end() && decision->second == twin;
    if (directory.is_declared(twin) ? !is_said_to_be_new : twin > question.id) {
      return twin;
    }
  }
  std::set<std::string> others = directory.called(question.name);
  others.merge(directory.called(local_part(question.id)));
  if (!directory.roster().lines().empty() || !directory.invited().empty()) {
    others.merge(directory.lookalikes().slips_of(question.id));
  }
  const auto other = std::ranges::find_if(others, [&](const std::string& id) {
    return directory.is_declared(id) && !decisions.contains(id);
  });
  return other == others.end() ? "" : *other;
}

bool is_ruling(const RosterLine& line) { return line.closes || !line.is_ranked; }

// The listed pupils that a text on an entrant's line nearly gives, if it gives none.
std::vector<std::string> pupils_meant(const Directory& directory, const std::string& text,
                                      const std::string& entrant) {
  const Roster& roster = directory.roster();
  if (roster.decisions().contains(text) || directory.invited().contains(text) ||
      roster.lists(text)) {
    return {};
  }
  std::set<std::string> meant = directory.lookalikes().slips_of(text);
  meant.merge(directory.lookalikes().misspelt_names(text));
  std::vector<std::string> pupils;
  for (const std::string& id : meant) {
    if (const std::string pupil = roster.entrant_of(id);
        pupil != entrant && roster.is_listed(pupil)) {
      pupils.push_back(pupil);
    }
  }
  return pupils;
}

}  // namespace

std::vector<Question> open_questions(const Directory& directory) {
  const Roster& roster = directory.roster();
  std::vector<Question> questions;
  for (const auto& [id, stored] : directory.stored().held) {
    if (!roster.knows(id) && !roster.decisions().contains(id)) {
      questions.emplace_back(question_about(directory, id, stored)).is_held = true;
    }
  }
  for (const auto& [id, stored] : directory.stored().filed) {
    if (directory.is_declared(id)) {
      continue;
    }
    Question question = question_about(directory, id, stored);
    if (question.reason.empty() && roster.has_class_list()) {
      question.reason = not_on_the_list;
    }
    if (const std::string other =
            question.reason.empty() ? lookalike_of(directory, question) : std::string();
        !other.empty()) {
      question.reason = fmt::format("it is close to \"{}\", and no \"also\" joins them", other);
      question.likely = {likely(roster, other)};
    }
    if (!question.reason.empty()) {
      questions.push_back(std::move(question));
    }
  }
  for (Question& question : questions) {
    if (question.likely.empty()) {
      for (const std::string& entrant : directory.likeliest(question.id, question.name)) {
        question.likely.push_back(likely(roster, entrant));
      }
    }
  }
  std::ranges::stable_sort(questions, {}, [](const Question& question) {
    return std::pair(!question.is_held, question.likely.empty());
  });
  return questions;
}

std::set<std::string> named_in(const std::vector<Question>& questions) {
  std::set<std::string> entrants;
  for (const Question& question : questions) {
    for (const Likely& pupil : question.likely) {
      entrants.insert(pupil.entrant);
    }
  }
  return entrants;
}

std::vector<std::string> idle_lines(const Directory& directory,
                                    const std::vector<RosterLine>& own_lines) {
  const Roster& roster = directory.roster();
  std::set<std::string> present;
  for (const auto& [id, stored] : directory.stored().filed) {
    present.insert(roster.entrant_of(id));
  }
  for (const std::string& id : directory.invited()) {
    present.insert(roster.entrant_of(id));
  }
  std::vector<std::string> warnings;
  const auto warn = [&](const RosterLine& line, const std::string& text,
                        std::vector<std::string> nearest) {
    std::ranges::transform(nearest, nearest.begin(),
                           [&](const std::string& other) { return directory.describe(other); });
    warnings.push_back(located(
        line.file, line.line,
        fmt::format(
            "this {} reaches {}: expected one entrant's ID, address or name, found \"{}\"{}",
            is_ruling(line) ? "ruling" : "line",
            roster.has_class_list() ? "no listed pupil" : "nobody", text,
            nearest.empty() ? "" : "; the nearest is " + list_choices(nearest))));
  };
  for (const RosterLine& line : own_lines) {
    const std::string entrant = roster.entrant_of(line.id);
    // A line with a name is somebody who has sent nothing yet, unless a class list lacks them.
    if (is_ruling(line) && !roster.is_listed(entrant) && !present.contains(entrant) &&
        (roster.has_class_list() || roster.find(entrant)->name.empty())) {
      warn(line, line.id, directory.likeliest(line.id, line.name));
      continue;
    }
    std::vector<std::string> texts = line.also;
    texts.push_back(line.id);
    for (const std::string& text : roster.has_class_list() ? texts : std::vector<std::string>()) {
      if (std::vector<std::string> meant = pupils_meant(directory, text, entrant); !meant.empty()) {
        warn(line, text, std::move(meant));
      }
    }
  }
  return warnings;
}

std::string slip_warning(const Directory& directory, const std::string& id) {
  std::set<std::string> others = directory.lookalikes().slips_of(id);
  others.merge(directory.called(id));
  const std::vector<std::string> twins = directory.lookalikes().twins_of(id);
  others.insert(twins.begin(), twins.end());
  return others.empty() || !directory.spellings_of(id).empty()
             ? ""
             : fmt::format(
                   "\"{}\" is a new entrant, close to \"{}\". If they are one, \"leaf who\" "
                   "joins them",
                   id, *others.begin());
}

}  // namespace leaf
