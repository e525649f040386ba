#include "judge/standings/roll.hpp"

#include <algorithm>
#include <map>

#include "judge/contest/invitations.hpp"
#include "judge/submissions/attempts.hpp"

namespace leaf {

std::vector<RollEntry> take_roll(const Contest& contest, const Standings& standings) {
  std::map<std::string, RollEntry> everybody;
  for (const auto* rows : {&standings.rows, &standings.unranked}) {
    for (const Standing& row : *rows) {
      everybody[row.entrant.id].standing = row;
    }
  }
  for (const auto& [id, line] : contest.roster.lines()) {
    everybody[id].is_ranked = line.is_ranked;
    everybody[id].closes = line.closes;
  }
  for (const auto& [hash, id] : read_invitations(contest.folder)) {
    everybody[contest.roster.entrant_of(id)].is_invited = true;
  }
  std::vector<RollEntry> roll;
  for (auto& [id, entry] : everybody) {
    if (entry.standing.entrant.id.empty()) {
      entry.standing =
          score_entrant(contest, standings.tests, choose_answers(contest, {id, "", {}}, {}));
    }
    std::ranges::copy_if(contest.roster.ids_of(id), std::back_inserter(entry.addresses),
                         is_address);
    roll.push_back(std::move(entry));
  }
  return roll;
}

}  // namespace leaf
