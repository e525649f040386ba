// Another project's use of what this release added: the roster, and scoring one entrant alone.
#include <cstdio>

#include "judge/contest/roster.hpp"
#include "judge/standings/standings.hpp"
#include "judge/submissions/judging.hpp"

int main(int /*argc*/, char** argv) {
  leaf::Warnings warnings;
  const leaf::Contest contest = leaf::open_contest(argv[1], warnings);
  const std::string id = contest.roster.entrant_of("a.home@example.net");
  const std::vector<leaf::Entrant> entrants = leaf::judge_submissions(contest, 1, warnings);
  leaf::Records records(contest.tests.size());
  for (const leaf::Entrant& entrant : entrants) {
    leaf::update_records(records, contest, entrant);
  }
  for (const leaf::Entrant& entrant : entrants) {
    if (entrant.id != id) {
      continue;
    }
    const leaf::Standing row =
        leaf::score_entrant(contest, leaf::test_standings(contest, records), entrant);
    std::printf("%s %s %d %d\n", id.c_str(), row.total.to_string(3).c_str(),
                static_cast<int>(entrant.answers[0].judgement.moves),
                static_cast<int>(contest.tests[0].yard.piles().size()));
  }
}
