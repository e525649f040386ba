#include "judge/submissions/judging.hpp"

#include <mutex>
#include <set>

#include "judge/base/judge_error.hpp"
#include "judge/contest/git.hpp"
#include "judge/submissions/attempts.hpp"
#include "judge/submissions/path_claims.hpp"
#include "judge/system/parallel.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

void warn_of_folders(const Contest& contest, const ListedEntrant& entrant, Warnings& warnings) {
  for (const Path& folder : entrant.misdated) {
    warnings.push_back(located(folder.string(), 0,
                               "counted as undated: expected a name such as 2026-03-01T101500Z"));
  }
  for (const ListedAttempt& attempt : entrant.attempts) {
    for (const ListedFile& file : attempt.files) {
      const std::string path = '/' + file.place.own_path;
      if ((path.ends_with("/.gitignore") || path.ends_with("/.git/HEAD")) &&
          is_in_git_checkout(contest.folder)) {
        warnings.push_back(located(file.place.file.string(), 0,
                                   "may keep answers out of git; rename the .gitignore or .git"));
      }
    }
  }
}

// The importer has looked at dated attempts; undated files were put there by hand.
void warn_of_several_people(const Contest& contest, const std::string& entrant,
                            std::span<const JudgedFile> files, Warnings& warnings) {
  std::vector<AnswerPath> answers;
  for (const JudgedFile& file : files) {
    for (const auto& [test, answer] : file.answers) {
      // The entrant's own archive lies in submissions/, and its name is no label.
      const bool is_own_archive = answer.place.file.parent_path() == contest.folder.submissions();
      answers.push_back({is_own_archive ? answer.place.inner_path : answer.place.for_entrant(),
                         contest.tests[test].id});
    }
  }
  Claims claims;
  const std::size_t all = claims.add({});
  add_path_claims(claims, all, answers, contest.task(), test_ids_of(contest));
  if (const Names names = claims.names_within(all); names.count > 1) {
    warnings.push_back(located((contest.folder.submissions() / entrant).string(), 0,
                               "has answers in several folders or under several names (" +
                                   claims.list(names) +
                                   "), and all count for one entrant. If they are several "
                                   "people's, move them out, and use \"leaf import --split\""));
  }
}

// For an entrant whose answers that count were not known beforehand.
void add_traces(const Contest& contest, const Pictures& pictures, Entrant& entrant) {
  std::vector<std::size_t> tests;
  std::vector<Place> places;
  for (std::size_t test = 0; test < entrant.answers.size(); ++test) {
    if (const Answer& answer = entrant.answers[test]; !answer.is_missing()) {
      tests.push_back(test);
      places.push_back(answer.place);
    }
  }
  reread(contest, places, [&](std::size_t index, ByteSource& content) {
    Result& result = entrant.answers[tests[index]].result;
    result = pictures.traced(contest.tests[tests[index]], result, content);
  });
}

std::vector<Entrant> judge_each(const Contest& contest, int threads, Warnings& warnings,
                                const JudgingProgress& progress,
                                const std::function<Detail(const ListedEntrant&)>& detail_for) {
  std::vector<ListedEntrant> listed;
  for (const auto& [id, paths] : find_entrants(contest.folder, contest.roster, warnings)) {
    listed.push_back(list_entrant(id, paths));
  }
  std::vector<std::pair<const ListedFile*, Detail>> files;
  for (const ListedEntrant& entrant : listed) {
    for (const ListedAttempt& attempt : entrant.attempts) {
      for (const ListedFile& file : attempt.files) {
        files.emplace_back(&file, detail_for(entrant));
      }
    }
  }
  std::vector<JudgedFile> judged(files.size());
  std::mutex progress_mutex;
  std::size_t done = 0;
  parallel_for(files.size(), threads, [&](std::size_t index) {
    judged[index] = judge_submitted_file(contest, *files[index].first, files[index].second);
    for (const auto& [test, answer] : judged[index].answers) {
      if (answer.result.stops_scoring) {
        throw JudgeError(located(answer.place.for_coach(), 0, answer.result.findings->for_coach()));
      }
    }
    if (progress) {
      const std::scoped_lock lock(progress_mutex);
      progress(++done, files.size());
    }
  });

  std::vector<Entrant> entrants;
  std::span<JudgedFile> rest = judged;
  for (const ListedEntrant& entrant : listed) {
    warn_of_folders(contest, entrant, warnings);
    std::vector<JudgedAttempt> attempts;
    for (const ListedAttempt& attempt : entrant.attempts) {
      if (!attempt.time) {
        warn_of_several_people(contest, entrant.id, rest.first(attempt.files.size()), warnings);
      }
      attempts.push_back(assemble_attempt(contest, attempt, rest.first(attempt.files.size())));
      rest = rest.subspan(attempt.files.size());
      for (const Notice& notice : attempts.back().notices) {
        warnings.push_back(
            located(notice.place.for_coach(), 0, describe(contest.task(), notice, Language::en)));
      }
    }
    entrants.push_back(choose_answers(contest, entrant, attempts));
  }
  return entrants;
}

}  // namespace

Timing timing_of(const Settings& settings, std::optional<Time> time) {
  return timing_of(settings, time, settings.closes);
}

Timing timing_of(const Settings& settings, std::optional<Time> time, std::optional<Time> closes) {
  if (time && settings.opens && *time < *settings.opens) {
    return Timing::early;
  }
  return time && closes && *time > *closes ? Timing::late : Timing::on_time;
}

std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail, const JudgingProgress& progress) {
  const Pictures* pictures = contest.task().pictures();
  std::set<std::string> untraced;
  std::vector<Entrant> entrants =
      judge_each(contest, threads, warnings, progress, [&](const ListedEntrant& entrant) {
        const bool has_rivals = entrant.attempts.size() > 1 ||
                                (entrant.attempts.size() == 1 &&
                                 entrant.attempts[0].files.size() > contest.tests.size());
        if (detail != Detail::traces || !has_rivals) {
          return detail;
        }
        untraced.insert(entrant.id);
        return Detail::verdicts;
      });
  if (pictures != nullptr && !untraced.empty()) {
    parallel_for(entrants.size(), threads, [&](std::size_t index) {
      if (untraced.contains(entrants[index].id)) {
        add_traces(contest, *pictures, entrants[index]);
      }
    });
  }
  return entrants;
}

std::vector<Entrant> judge_to_score(const Contest& contest, const std::string& entrant, int threads,
                                    Detail detail, const JudgingProgress& progress) {
  Warnings about_others;
  return judge_each(contest, threads, about_others, progress, [&](const ListedEntrant& each) {
    return each.id == entrant ? detail : Detail::records;
  });
}

}  // namespace leaf
