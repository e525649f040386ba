#include "judge/submissions/attempts.hpp"

#include <algorithm>

#include "judge/rules/judge.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

std::vector<Answer> missing_answers(const Contest& contest) {
  std::vector<Answer> answers;
  answers.reserve(contest.tests.size());
  for (const Test& test : contest.tests) {
    answers.push_back({{}, judge_missing(test.yard)});
  }
  return answers;
}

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

// A test with no file may have had one in an archive that could not be read, so it says so.
void blame_archives(const Contest& contest, Entrant& entrant) {
  const Notice* latest = nullptr;
  for (const Attempt& attempt : entrant.attempts) {
    for (const Notice& notice : attempt.notices) {
      if (attempt.timing == Timing::on_time && notice.kind == Notice::Kind::bad_archive) {
        latest = &notice;
      }
    }
  }
  for (std::size_t test = 0; latest != nullptr && test < contest.tests.size(); ++test) {
    if (entrant.answers[test].is_missing()) {
      entrant.answers[test] = {latest->place,
                               judge_unread(contest.tests[test].yard, latest->finding)};
    }
  }
}

}  // namespace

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

Attempt judge_attempt(const Contest& contest, const ListedAttempt& listed) {
  std::vector<JudgedFile> files;
  files.reserve(listed.files.size());
  for (const ListedFile& file : listed.files) {
    files.push_back(judge_submitted_file(contest, file, Detail::verdicts));
  }
  return assemble_attempt(contest, listed, files);
}

Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       std::vector<Attempt> attempts) {
  Entrant entrant{listed.id, listed.claimed_name, std::move(attempts), missing_answers(contest)};
  for (Attempt& attempt : entrant.attempts) {
    attempt.timing = timing_of(contest.settings, attempt.time, contest.roster, listed.id);
    for (std::size_t test = 0; attempt.timing == Timing::on_time && test < contest.tests.size();
         ++test) {
      const Answer& next = attempt.answers[test];
      Answer& kept = entrant.answers[test];
      if (!next.is_missing() &&
          (contest.settings.keep == Keep::last || !kept.judgement.is_valid() || next.beats(kept))) {
        kept = next;
        kept.time = attempt.time;
      }
    }
  }
  blame_archives(contest, entrant);
  return entrant;
}

}  // namespace leaf
