// Every name that the installed headers of 0.2.0 declare, beyond those in ../0.1.0/names.cpp. It
// only has to compile and link.
#include "judge/contest/roster.hpp"
#include "judge/rules/size_text.hpp"
#include "judge/standings/standings.hpp"
#include "judge/submissions/judging.hpp"
#include "reference_solver/geometry/walk.hpp"
#include "reference_solver/scheduling/deadline.hpp"

namespace {

using namespace leaf;

template <typename... Values>
void use(const Values&... /*values*/) {}

void use_roster(const Contest& contest) {
  const RosterLine line{"", "", {""}, "", 0, current_time(), true};
  use(line.id, line.name, line.also, line.file, line.line, line.closes, line.is_ranked);
  const Roster roster({line}, {line});
  const std::map<std::string, RosterLine>& lines = roster.lines();
  const std::vector<std::pair<std::string, std::string>>& names = roster.names();
  const RosterLine* found = roster.find("");
  use(Roster(), Roster(contest.settings.entrants), lines, names, found, roster.entrant_of(""),
      roster.ids_of(""), is_address(""));
  const Contest copy{contest.folder, contest.settings, contest.tests, roster};
  use(copy.roster, copy.folder.roster(), copy.settings.notice, copy.settings.points_of(1),
      test_ids_of(copy));
}

void use_scoring(const Contest& contest) {
  const Entrant entrant = judge_to_score(contest, "", 1).front();
  Records records{std::optional<Length>()};
  update_records(records, contest, entrant);
  const TestStanding test{1, {}, {}, false, false};
  const Standing row = score_entrant(contest, test_standings(contest, records), entrant);
  const Standings standings{"", 0, {test}, {row}, {row}};
  use(test.is_final, standings.unranked, is_ranked(contest, ""), Detail::shapes, Detail::records,
      Notice::Kind::not_moves, timing_of(contest.settings, {}, {}));
}

void use_the_rest() {
  use(Fault::unsupported_archive, Fault::archive_memory, typeset("", Language::fr),
      describe_size(largest_small_file), readable_time(current_time(), Language::fr),
      total_length({Walk{{1, 1}, {1, 2}}}), Deadline(), Deadline(1).has_passed());
}

}  // namespace

int main() {
  // Volatile, so that an optimiser keeps the functions and the linker must find what they call.
  const void* volatile kept = nullptr;
  kept = reinterpret_cast<const void*>(use_roster);
  kept = reinterpret_cast<const void*>(use_scoring);
  kept = reinterpret_cast<const void*>(use_the_rest);
  return kept == nullptr ? 1 : 0;
}
