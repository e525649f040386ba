#include "judge/server/dossier.hpp"

#include <algorithm>
#include <utility>

#include "judge/contest/schedule.hpp"
#include "judge/submissions/attempts.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf {
namespace {

Attempt unfolded(const Contest& contest, const KeptAttempt& kept, Timing timing, History history) {
  if (history == History::times) {
    return {"", kept.time, timing, {}, {}};
  }
  Attempt attempt{kept.folder.filename().string(), kept.time, timing, missing_answers(contest),
                  kept.notices};
  for (const auto& [test, answer] : kept.answers) {
    attempt.answers[test] = answer;
  }
  return attempt;
}

}  // namespace

std::size_t stamp_of(const ListedAttempt& listed) {
  std::string stamp;
  for (const ListedFile& file : listed.files) {
    stamp += file.place.file.string() + ' ' + change_stamp(file.place.file) + '\n';
  }
  return std::hash<std::string>()(stamp);
}

std::shared_ptr<const KeptAttempt> judge_attempt(const Contest& contest,
                                                 const ListedAttempt& listed) {
  KeptAttempt kept{listed.folder,
                   listed.time,
                   listed.sequence,
                   stamp_of(listed),
                   0,
                   listed.time ? read_receipt(listed.folder).sender_name : "",
                   {},
                   {}};
  std::vector<JudgedFile> files;
  files.reserve(listed.files.size());
  for (const ListedFile& file : listed.files) {
    files.push_back(judge_submitted_file(contest, file, Detail::verdicts));
    kept.cost += disk_cost(std::max(size_of(file.place.file), files.back().unpacked_bytes));
  }
  Attempt attempt = assemble_attempt(contest, listed, files);
  for (std::size_t test = 0; test < attempt.answers.size(); ++test) {
    if (Answer& answer = attempt.answers[test]; !answer.is_missing()) {
      if (answer.judgement.is_valid()) {
        check_against_bound(contest, contest.tests[test], answer.judgement.moves,
                            answer.place.for_coach());
      }
      kept.answers.emplace_back(test, std::move(answer));
    }
  }
  kept.notices = std::move(attempt.notices);
  return std::make_shared<const KeptAttempt>(std::move(kept));
}

Dossier::Dossier(const Contest& contest, std::string id, KeptAttempts attempts)
    : id_(std::move(id)), attempts_(std::move(attempts)) {
  const auto is_older = [](const auto& a, const auto& b) {
    return std::tie(a->time, a->sequence, a->folder.native()) <
           std::tie(b->time, b->sequence, b->folder.native());
  };
  if (!std::ranges::is_sorted(attempts_, is_older)) {
    std::ranges::sort(attempts_, is_older);
  }
  for (const auto& attempt : attempts_) {
    cost_ += attempt->cost;
  }
  update_records(records_, contest, entrant(contest, History::none));
}

Entrant Dossier::entrant(const Contest& contest, History history, std::optional<Time> until) const {
  const std::optional<Time> closes = deadline_of(contest.settings, contest.roster, id_);
  Entrant result{id_, "", {}, {}};
  AnswerChoice choice(contest);
  for (const auto& kept : attempts_) {
    if (until && kept->time > until) {
      break;
    }
    if (!kept->sender_name.empty()) {
      result.claimed_name = kept->sender_name;
    }
    const Timing timing = timing_of(contest.settings, kept->time, closes);
    if (timing == Timing::on_time) {
      for (const auto& [test, answer] : kept->answers) {
        choice.offer(test, answer, kept->time);
      }
      choice.offer(kept->notices);
    }
    if (history != History::none) {
      result.attempts.push_back(unfolded(contest, *kept, timing, history));
    }
  }
  result.answers = choice.answers();
  return result;
}

}  // namespace leaf
