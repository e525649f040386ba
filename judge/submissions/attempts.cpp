#include "judge/submissions/attempts.hpp"

#include <algorithm>

#include "judge/contest/schedule.hpp"
#include "judge/rules/judge.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

// Chooses among an attempt's files for one test. Only those that differ from the choice are noted.
Answer best_of(const Contest& contest, const std::vector<Answer>& rivals,
               std::vector<Notice>& notices) {
  const auto best =
      std::ranges::min_element(rivals, [](const Answer& a, const Answer& b) { return a.beats(b); });
  std::vector<Place> places;
  std::vector<std::size_t> lookalikes;
  for (std::size_t index = 0; index < rivals.size() && rivals.size() > 1; ++index) {
    const Judgement& judgement = rivals[index].judgement;
    if (judgement.is_valid() && judgement.moves == best->judgement.moves) {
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
  const auto chosen = static_cast<std::size_t>(best - rivals.begin());
  for (std::size_t index = 0; index < rivals.size(); ++index) {
    if (index != chosen && (hashes[index].empty() || hashes[index] != hashes[chosen])) {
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
    Notice& last = notices[most_notices - 1];
    last.kind = Notice::Kind::more;
    last.finding.count = notices.size() - most_notices + 1;
    notices.resize(most_notices);
    notices.shrink_to_fit();
  }
}

}  // namespace

std::vector<Answer> missing_answers(const Contest& contest) {
  std::vector<Answer> answers;
  answers.reserve(contest.tests.size());
  for (const Test& test : contest.tests) {
    answers.push_back({{}, judge_missing(test.yard)});
  }
  return answers;
}

Attempt assemble_attempt(const Contest& contest, const ListedAttempt& listed,
                         std::span<JudgedFile> files) {
  Attempt attempt{listed.name, listed.time, Timing::on_time, missing_answers(contest), {}};
  std::vector<std::vector<Answer>> rivals(contest.tests.size());
  for (JudgedFile& file : files) {
    std::ranges::move(file.notices, std::back_inserter(attempt.notices));
    for (auto& [test, answer] : file.answers) {
      rivals[test].push_back(std::move(answer));
    }
    file = {};
  }
  for (std::size_t test = 0; test < rivals.size(); ++test) {
    if (!rivals[test].empty()) {
      attempt.answers[test] = best_of(contest, rivals[test], attempt.notices);
    }
  }
  summarise_excess(attempt.notices);
  return attempt;
}

void AnswerChoice::offer(std::size_t test, const Answer& answer, std::optional<Time> time) {
  const Answer* kept = kept_[test].first;
  if (!answer.is_missing() && (contest_.settings.keep == Keep::last || kept == nullptr ||
                               !kept->judgement.is_valid() || answer.beats(*kept))) {
    kept_[test] = {&answer, time};
  }
}

void AnswerChoice::offer(const std::vector<Notice>& notices) {
  for (const Notice& notice : notices) {
    bad_archive_ = notice.kind == Notice::Kind::bad_archive ? &notice : bad_archive_;
  }
}

std::vector<Answer> AnswerChoice::answers() const {
  std::vector<Answer> answers = missing_answers(contest_);
  for (std::size_t test = 0; test < answers.size(); ++test) {
    if (const auto& [answer, time] = kept_[test]; answer != nullptr) {
      answers[test] = *answer;
      answers[test].time = time;
    } else if (bad_archive_ != nullptr) {
      // Its file may have been in the archive that could not be read, so it says so.
      answers[test] = {bad_archive_->place,
                       judge_unread(contest_.tests[test].yard, bad_archive_->finding)};
    }
  }
  return answers;
}

Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       std::vector<Attempt> attempts) {
  const std::optional<Time> closes = deadline_of(contest.settings, contest.roster, listed.id);
  AnswerChoice choice(contest);
  for (Attempt& attempt : attempts) {
    attempt.timing = timing_of(contest.settings, attempt.time, closes);
    if (attempt.timing == Timing::on_time) {
      for (std::size_t test = 0; test < attempt.answers.size(); ++test) {
        choice.offer(test, attempt.answers[test], attempt.time);
      }
      choice.offer(attempt.notices);
    }
  }
  std::vector<Answer> answers = choice.answers();
  return {listed.id, listed.claimed_name, std::move(attempts), std::move(answers)};
}

}  // namespace leaf
