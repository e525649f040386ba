#include "judge/submissions/attempts.hpp"

#include <algorithm>
#include <numeric>

#include "judge/contest/schedule.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

// The hashes of the rivals that may be copies of `best`; empty for the others.
std::vector<std::string> hash_lookalikes(const Contest& contest, const std::vector<Answer>& rivals,
                                         const Answer& best) {
  std::vector<Place> places;
  std::vector<std::size_t> lookalikes;
  for (std::size_t index = 0; index < rivals.size() && rivals.size() > 1; ++index) {
    if (best.result.is_valid() && rivals[index].result.objective == best.result.objective) {
      places.push_back(rivals[index].place);
      lookalikes.push_back(index);
    }
  }
  std::vector<std::string> hashes(rivals.size());
  if (places.size() > 1) {
    reread(contest, places, [&](std::size_t index, ByteSource& content) {
      hashes[lookalikes[index]] = sha256(content);
    });
  }
  return hashes;
}

bool is_refused(const Result& result) { return !result.is_valid() && !result.is_unjudged(); }

bool is_surely_an_answer(const Answer& answer) {
  return !is_refused(answer.result) ||
         (!answer.is_doubtful &&
          dynamic_cast<const ArchiveFindings*>(answer.result.findings.get()) == nullptr);
}

enum class Copies { noted, passed_over };

// Chooses among an attempt's files for one test, and notes the others.
Answer best_of(const Contest& contest, const std::vector<Answer>& rivals, Copies copies,
               std::vector<Notice>& notices) {
  const auto best = std::ranges::min_element(rivals, [&](const Answer& a, const Answer& b) {
    return contest.task().beats(a.result.objective, b.result.objective) ||
           (is_refused(b.result) &&
            (a.result.is_unjudged() || (is_refused(a.result) && b.is_doubtful && !a.is_doubtful)));
  });
  const std::vector<std::string> hashes = copies == Copies::noted
                                              ? std::vector<std::string>(rivals.size())
                                              : hash_lookalikes(contest, rivals, *best);
  const auto chosen = static_cast<std::size_t>(best - rivals.begin());
  for (std::size_t index = 0; index < rivals.size(); ++index) {
    if (index != chosen && !rivals[index].result.is_unjudged() &&
        (hashes[index].empty() || hashes[index] != hashes[chosen])) {
      notices.push_back({Notice::Kind::outdone, rivals[index].place, {}});
    }
  }
  return *best;
}

// An archive of ten thousand odd files must not fill the memory, the warnings or a page.
void summarise_excess(std::vector<Notice>& notices) {
  constexpr std::size_t most_notices = 30;
  if (notices.size() > most_notices) {
    std::stable_partition(notices.begin(), notices.end(), [](const Notice& each) {
      return each.kind == Notice::Kind::bad_archive;
    });
    Notice summary{Notice::Kind::more, notices[most_notices - 1].place, {}};
    for (const Notice& each : std::span(notices).subspan(most_notices - 1)) {
      summary.count += each.kind == Notice::Kind::more ? each.count : 1;
    }
    notices[most_notices - 1] = std::move(summary);
    notices.resize(most_notices);
    notices.shrink_to_fit();
  }
}

JudgedAttempt assemble(const Contest& contest, const ListedAttempt& listed,
                       std::span<JudgedFile> files, Copies copies) {
  JudgedAttempt attempt{listed.folder, listed.time, listed.sequence};
  std::vector<std::vector<Answer>> rivals(contest.tests.size());
  for (JudgedFile& file : files) {
    std::ranges::move(file.notices, std::back_inserter(attempt.notices));
    for (auto& [test, answer] : file.answers) {
      if (answer.result.is_unjudged()) {
        attempt.unjudged.emplace_back(test, answer);
      }
      rivals[test].push_back(std::move(answer));
    }
    file = {};
  }
  for (std::size_t test = 0; test < rivals.size(); ++test) {
    if (!rivals[test].empty()) {
      std::erase_if(attempt.notices, [&](const Notice& notice) {
        return notice.kind == Notice::Kind::copy_of_input && notice.test == contest.tests[test].id;
      });
      attempt.answers.emplace_back(test, best_of(contest, rivals[test], copies, attempt.notices));
    }
  }
  summarise_excess(attempt.notices);
  return attempt;
}

std::vector<Answer> missing_answers(const Contest& contest) {
  return std::vector(contest.tests.size(), Answer{{}, contest.task().missing()});
}

Attempt unfolded(const Contest& contest, const JudgedAttempt& judged, Timing timing,
                 History history) {
  if (history == History::times) {
    return {"", judged.time, timing, {}, {}};
  }
  Attempt attempt{judged.folder.filename().string(), judged.time, timing, missing_answers(contest),
                  judged.notices};
  for (const auto& [test, answer] : judged.answers) {
    attempt.answers[test] = answer;
  }
  return attempt;
}

// It is offered the attempts that are in time, from the oldest, and they must outlive it.
class AnswerChoice {
 public:
  explicit AnswerChoice(const Contest& contest) : contest_(contest), kept_(contest.tests.size()) {}

  // Says whether it has thrown the earlier ones away. Notes or a broken archive alone do not.
  bool offer(const JudgedAttempt& attempt) {
    const bool replaces_all = contest_.settings.keep == Keep::last_attempt &&
                              std::ranges::any_of(attempt.answers, [](const auto& each) {
                                return is_surely_an_answer(each.second);
                              });
    if (replaces_all) {
      kept_.assign(kept_.size(), {});
      unjudged.clear();
      bad_archive_ = nullptr;
    }
    add(attempt);
    return replaces_all;
  }

  [[nodiscard]] std::vector<Answer> answers() const {
    std::vector<Answer> answers = missing_answers(contest_);
    for (std::size_t test = 0; test < answers.size(); ++test) {
      if (const auto& [answer, time] = kept_[test]; answer != nullptr) {
        answers[test] = *answer;
        answers[test].time = time;
      } else if (bad_archive_ != nullptr) {
        // Its file may have been in the archive that could not be read, so it says so.
        answers[test] = {bad_archive_->place, result_of(bad_archive_->fault)};
      }
    }
    return answers;
  }

  std::vector<std::pair<std::size_t, Answer>> unjudged;

 private:
  void add(const JudgedAttempt& attempt) {
    for (const auto& [test, answer] : attempt.answers) {
      const Answer* kept = kept_[test].first;
      // A pupil's notes2.txt must not undo their answer to test 2.
      if (kept != nullptr && answer.is_doubtful && is_refused(answer.result) &&
          !is_refused(kept->result)) {
        continue;
      }
      if (!answer.is_missing() &&
          (contest_.settings.keep == Keep::last || kept == nullptr || is_refused(kept->result) ||
           contest_.task().beats(answer.result.objective, kept->result.objective))) {
        kept_[test] = {&answer, attempt.time};
      }
      if (contest_.settings.keep == Keep::last) {
        std::erase_if(unjudged, [at = test](const auto& earlier) { return earlier.first == at; });
      }
    }
    unjudged.insert(unjudged.end(), attempt.unjudged.begin(), attempt.unjudged.end());
    for (const Notice& notice : attempt.notices) {
      bad_archive_ = notice.kind == Notice::Kind::bad_archive ? &notice : bad_archive_;
    }
  }

  const Contest& contest_;
  std::vector<std::pair<const Answer*, std::optional<Time>>> kept_;
  const Notice* bad_archive_ = nullptr;
};

}  // namespace

JudgedAttempt assemble_attempt(const Contest& contest, const ListedAttempt& listed,
                               std::span<JudgedFile> files) {
  return assemble(contest, listed, files, Copies::passed_over);
}

JudgedAttempt join_undated(const Contest& contest, const std::vector<const JudgedAttempt*>& parts) {
  std::vector<JudgedFile> files;
  files.reserve(parts.size());
  for (const JudgedAttempt* part : parts) {
    files.push_back({part->answers, part->notices});
  }
  JudgedAttempt joined = assemble(contest, {}, files, Copies::noted);
  joined.unjudged.clear();
  for (const JudgedAttempt* part : parts) {
    joined.unjudged.insert(joined.unjudged.end(), part->unjudged.begin(), part->unjudged.end());
  }
  return joined;
}

Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       const std::vector<const JudgedAttempt*>& attempts, History history) {
  const std::optional<Time> closes = deadline_of(contest.settings, contest.roster, listed.id);
  Entrant entrant{listed.id, listed.claimed_name, {}, {}};
  AnswerChoice choice(contest);
  std::size_t replaced = 0;
  for (const JudgedAttempt* attempt : attempts) {
    const Timing timing = timing_of(contest.settings, attempt->time, closes);
    if (timing == Timing::on_time && choice.offer(*attempt)) {
      replaced = entrant.attempts.size();
    }
    if (history != History::none) {
      entrant.attempts.push_back(unfolded(contest, *attempt, timing, history));
    }
  }
  for (Attempt& attempt : std::span(entrant.attempts).first(replaced)) {
    attempt.is_replaced = attempt.timing == Timing::on_time;
  }
  entrant.answers = choice.answers();
  entrant.unjudged = std::move(choice.unjudged);
  return entrant;
}

Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       const std::vector<JudgedAttempt>& attempts) {
  std::vector<const JudgedAttempt*> each(attempts.size());
  std::iota(each.begin(), each.end(), attempts.data());
  return choose_answers(contest, listed, each, History::whole);
}

}  // namespace leaf
