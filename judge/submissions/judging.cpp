#include "judge/submissions/judging.hpp"

#include "judge/rules/judge_error.hpp"
#include "judge/submissions/attempts.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {

Timing timing_of(const Settings& settings, std::optional<Time> time) {
  if (time && settings.opens && *time < *settings.opens) {
    return Timing::early;
  }
  return time && settings.closes && *time > *settings.closes ? Timing::late : Timing::on_time;
}

std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail) {
  std::vector<ListedEntrant> listed;
  for (const auto& [id, paths] : find_entrants(contest.folder, warnings)) {
    listed.push_back(list_entrant(id, paths));
  }
  std::vector<const ListedFile*> files;
  for (const ListedEntrant& entrant : listed) {
    for (const ListedAttempt& attempt : entrant.attempts) {
      for (const ListedFile& file : attempt.files) {
        files.push_back(&file);
      }
    }
  }
  std::vector<JudgedFile> judged(files.size());
  parallel_for(files.size(), threads, [&](std::size_t index) {
    judged[index] = judge_submitted_file(contest, *files[index], detail);
  });

  std::vector<Entrant> entrants;
  std::span<JudgedFile> rest = judged;
  for (const ListedEntrant& entrant : listed) {
    for (const Path& folder : entrant.misdated) {
      warnings.push_back(located(folder.string(), 0,
                                 "counted as undated: expected a name such as 2026-03-01T101500Z"));
    }
    std::vector<Attempt> attempts;
    for (const ListedAttempt& attempt : entrant.attempts) {
      attempts.push_back(assemble_attempt(contest, attempt, rest.first(attempt.files.size())));
      rest = rest.subspan(attempt.files.size());
      for (const Notice& notice : attempts.back().notices) {
        warnings.push_back(located(notice.place.for_coach(), 0, describe(notice, Language::en)));
      }
    }
    entrants.push_back(choose_answers(contest, entrant, std::move(attempts)));
  }
  return entrants;
}

}  // namespace leaf
