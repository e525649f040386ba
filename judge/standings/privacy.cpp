#include "judge/standings/privacy.hpp"

#include <algorithm>
#include <map>

#include "judge/contest/schedule.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

void make_public(Answer& answer, std::string name) {
  answer.place.own_path = std::move(name);
  answer.place.inner_path.clear();
  if (!answer.result.is_valid() && !answer.is_missing()) {
    answer.result.findings = answer.result.findings->censored(without_hosts);
  }
}

}  // namespace

std::string without_hosts(std::string text) {
  for (auto at = text.find('@', 1); at != std::string::npos; at = text.find('@', at + 1)) {
    const std::size_t end = std::min(text.find_first_of(" \t,;:()<>[]\"'", at), text.size());
    if (text[at - 1] != ' ' && end > at + 1) {
      text.erase(at, end - at);
      --at;
    }
  }
  return text;
}

std::string entrant_key(const std::string& id) { return sha256(id).substr(0, 20); }

std::string public_id(const std::string& id) {
  return without_hosts(id) == id ? id : entrant_key(id);
}

Standings published(Standings standings) {
  standings.unranked.clear();
  std::map<std::string, int> holders;
  for (const Standing& row : standings.rows) {
    ++holders[without_hosts(row.name)];
  }
  for (Standing& row : standings.rows) {
    const std::string name = without_hosts(row.name);
    const bool has_become_alike = name != row.name && holders[name] > 1;
    row.name = has_become_alike ? name + " #" + entrant_key(row.entrant.id).substr(0, 4) : name;
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      make_public(row.entrant.answers[test], standings.task->output_name(standings.tests[test].id));
    }
    for (Attempt& attempt : row.entrant.attempts) {
      attempt.notices.clear();
    }
    for (auto& [test, answer] : row.entrant.unjudged) {
      make_public(answer, standings.task->output_name(standings.tests[test].id));
    }
  }
  return standings;
}

bool shows_points(const Contest& contest) {
  return !contest.settings.hides_best || !contest.task().traits().is_relative;
}

std::vector<TestStanding> without_bests(std::vector<TestStanding> tests) {
  for (TestStanding& test : tests) {
    test = {test.id, test.points, std::nullopt, false, test.is_final && !test.is_proven};
  }
  return tests;
}

void warn_of_secret_best(const Contest& contest, Warnings& warnings) {
  if (contest.settings.hides_best && !is_over(contest.settings, contest.roster, current_time())) {
    warnings.emplace_back(
        "this gives away each test's best, which the site keeps secret, and answers are still "
        "taken");
  }
}

std::vector<TestStanding> without_progress(const Contest& contest, std::vector<TestStanding> tests,
                                           const Entrant& viewer) {
  const std::vector<TestStanding> of_judges = test_standings(contest, {});
  for (std::size_t test = 0; test < tests.size(); ++test) {
    const bool is_fixed =
        (of_judges[test].is_final && of_judges[test].is_proven) ||
        (of_judges[test].best && contest.settings.compare_to == CompareTo::reference);
    // Relative points give the best away.
    const bool is_relative = contest.task().traits().is_relative;
    if (!is_fixed && !(is_relative && viewer.answers[test].result.is_valid())) {
      tests[test] = {tests[test].id, tests[test].points, std::nullopt, false, !is_relative};
    }
  }
  return tests;
}

}  // namespace leaf
