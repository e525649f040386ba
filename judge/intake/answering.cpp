#include "judge/intake/answering.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/identity/comparable_id.hpp"
#include "judge/identity/fits.hpp"
#include "judge/identity/questions.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

[[noreturn]] void refuse_unknown(const std::string& expected, const std::string& text,
                                 const std::vector<std::string>& near,
                                 const std::string& advice = {}) {
  throw JudgeError(fmt::format(
      "expected {}, found \"{}\"{}{}", expected, text,
      near.empty() ? "" : "; the nearest is \"" + nearest_word(text, near) + '"', advice));
}

// An address may be answered for before anything has come from it.
std::string subject_of(const Directory& directory, const std::string& text) {
  std::vector<std::string> ids;
  for (const auto* stored : {&directory.stored().held, &directory.stored().filed}) {
    for (const auto& [id, files] : *stored) {
      ids.push_back(id);
    }
  }
  for (const auto& [id, entrant] : directory.roster().decisions()) {
    ids.push_back(id);
  }
  if (std::ranges::count(ids, text) > 0) {
    return text;
  }
  if (const auto alike = std::ranges::find(ids, comparable_id(text), comparable_id);
      alike != ids.end()) {
    return *alike;
  }
  const std::vector<std::string> spellings = directory.spellings_of(text);
  if (spellings.empty() && !is_address(text)) {
    refuse_unknown("an ID that a question is about", text, ids);
  }
  return spellings.empty() ? entrant_id_for(lower_case(text)) : spellings.front();
}

std::string entrant_for(const Directory& directory, const std::string& id,
                        const CoachsAnswer& answer) {
  if (answer.kind == CoachsAnswer::Kind::nobody) {
    if (!directory.stored().held.contains(id)) {
      throw JudgeError(
          fmt::format("expected files that are held, found those of \"{}\", which count already; "
                      "\"ranked: false\" in contest.yaml takes an entrant off the leaderboard",
                      id));
    }
    return "";
  }
  if (answer.entrant.empty()) {
    return id;
  }
  const Fit fit = fit_typed(directory, answer.entrant);
  const bool is_known = !directory.spellings_of(fit.id).empty();
  if (answer.kind == CoachsAnswer::Kind::somebody_new) {
    if (is_known && !fit.is_loose && fit.id != id) {
      throw JudgeError(
          fmt::format("expected a new ID with --new, found the entrant \"{}\"", fit.id));
    }
    check_entrant_id(answer.entrant);
    return answer.entrant;
  }
  if (!is_known) {
    refuse_unknown("an entrant's ID, address or name", answer.entrant,
                   directory.likeliest(answer.entrant, answer.entrant),
                   ". For somebody new, add --new");
  }
  return directory.roster().entrant_of(fit.id);
}

void warn_of_shared_rulings(const Settings& settings, Roster apart, Roster joined,
                            const std::array<std::string, 2>& ids, Warnings& warnings) {
  overrule(apart, settings);
  overrule(joined, settings);
  for (const std::string& id : ids) {
    const std::string was = apart.entrant_of(id);
    const std::string is = joined.entrant_of(id);
    // A stranger is meant to get the rulings of the pupil that they turn out to be.
    if (!apart.knows(id)) {
      continue;
    }
    if (apart.is_ranked(was) != joined.is_ranked(is)) {
      warnings.push_back(fmt::format("joined entrants share their rulings, so \"{}\" is now {}", id,
                                     joined.is_ranked(is) ? "ranked" : "not ranked"));
    }
    if (const auto closes = joined.closes_of(is); closes && closes != apart.closes_of(was)) {
      warnings.push_back(
          fmt::format("joined entrants share their rulings, so \"{}\" now has until {}", id,
                      settings.zone.readable(*closes)));
    }
  }
}

}  // namespace

std::string answer_question(const ContestFolder& folder, const std::string& text,
                            const CoachsAnswer& answer, Warnings& warnings) {
  const Settings settings = read_settings(folder);
  const std::vector<RosterLine> learnt = read_learnt(folder);
  Decisions decisions = decisions_of(settings);
  const Roster before(settings.entrants, learnt, decisions);
  const std::string id = subject_of(read_directory(folder, before, warnings), text);
  const bool was_answered = decisions.erase(id) > 0;
  if (answer.kind == CoachsAnswer::Kind::undo) {
    if (!was_answered) {
      throw JudgeError(located(folder.rulings().string(), 0,
                               fmt::format("expected an answer about \"{}\", found none", id)));
    }
    write_decisions(folder, before.decisions(), decisions);
    return fmt::format("Your answer about \"{}\" is undone.", id);
  }
  const Roster without(settings.entrants, learnt, decisions);
  Warnings told_above;
  const Directory directory = read_directory(folder, without, told_above);
  const std::string entrant = decisions[id] = entrant_for(directory, id, answer);
  if (const std::string holder = without.entrant_of(id); holder != id && holder != entrant) {
    throw JudgeError(fmt::format("\"{}\" is {} by contest.yaml or the class list; change it there",
                                 id, directory.describe(holder)));
  }
  if (answer.kind == CoachsAnswer::Kind::entrant && entrant == id && without.knows(id)) {
    throw JudgeError(fmt::format("\"{}\" and \"{}\" are one entrant already", id, answer.entrant));
  }
  const Roster after(settings.entrants, learnt, decisions);
  if (!entrant.empty() && after.entrant_of(id) != after.entrant_of(entrant)) {
    throw JudgeError(
        fmt::format("\"{}\" has a line in contest.yaml that wins; change it there", id));
  }
  write_decisions(folder, before.decisions(), decisions);
  warn_of_shared_rulings(settings, without, after, {id, entrant}, warnings);
  if (entrant.empty()) {
    return fmt::format("The files of \"{}\" count for nobody, and are kept.", id);
  }
  return entrant == id
             ? fmt::format("\"{}\" is an entrant of their own.", id)
             : fmt::format("\"{}\" is {}.{}", id, directory.describe(entrant),
                           is_address(id)
                               ? " So is later mail from that address, and replies may go to it."
                               : "");
}

std::vector<std::string> accept_namesakes(const ContestFolder& folder, Warnings& warnings) {
  const Roster roster = read_roster(folder, read_settings(folder));
  const Directory directory = read_directory(folder, roster, warnings);
  std::map<std::string, std::vector<std::string>> ids_of_entrant;
  for (const Question& question : open_questions(directory)) {
    for (const std::string& entrant :
         directory.called(question.name.empty() ? question.id : question.name)) {
      const bool is_clear = !question.is_held && question.likely.size() == 1;
      ids_of_entrant[entrant].push_back(is_clear ? question.id : "");
    }
  }
  Decisions decisions = roster.decisions();
  std::vector<std::string> lines;
  for (const auto& [entrant, ids] : ids_of_entrant) {
    if (ids.size() == 1 && !ids.front().empty() && !directory.stored().held.contains(ids.front())) {
      decisions[ids.front()] = entrant;
      lines.push_back(fmt::format("\"{}\" is {}.", ids.front(), directory.describe(entrant)));
    }
  }
  write_decisions(folder, roster.decisions(), decisions);
  return lines;
}

int accept_newcomers(const ContestFolder& folder, Warnings& warnings) {
  const Roster roster = read_roster(folder, read_settings(folder));
  const Directory directory = read_directory(folder, roster, warnings);
  Decisions decisions = roster.decisions();
  int count = 0;
  for (const Question& question : open_questions(directory)) {
    if (!directory.stored().held.contains(question.id)) {
      decisions[question.id] = question.id;
      ++count;
    }
  }
  write_decisions(folder, roster.decisions(), decisions);
  return count;
}

}  // namespace leaf
