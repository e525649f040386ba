#include "judge/standings/roll.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "judge/contest/invitations.hpp"
#include "judge/submissions/attempts.hpp"

namespace leaf {

namespace {

Standing empty_row(const Contest& contest, const Standings& standings, const std::string& id) {
  return score_entrant(contest, standings.tests, choose_answers(contest, {id, "", {}}, {}));
}

}  // namespace

std::vector<Standing> absentees(const Contest& contest, const Standings& standings) {
  std::set<std::string_view> present;
  for (const auto* rows : {&standings.rows, &standings.unranked}) {
    for (const Standing& row : *rows) {
      present.insert(row.entrant.id);
    }
  }
  std::vector<Standing> absent;
  for (const auto& [id, line] : contest.roster.lines()) {
    // A line with only a ruling may be a slip.
    if (!present.contains(id) && (contest.roster.is_listed(id) || !line.name.empty())) {
      absent.push_back(empty_row(contest, standings, id));
    }
  }
  return absent;
}

std::vector<RollEntry> take_roll(const Contest& contest, const Standings& standings) {
  std::map<std::string, RollEntry> everybody;
  for (const auto* rows : {&standings.rows, &standings.unranked}) {
    for (const Standing& row : *rows) {
      everybody[row.entrant.id].standing = row;
    }
  }
  for (const auto& [id, line] : contest.roster.lines()) {
    everybody.try_emplace(id);
  }
  for (const auto& [hash, id] : read_invitations(contest.folder)) {
    everybody[contest.roster.entrant_of(id)].is_invited = true;
  }
  std::vector<RollEntry> roll;
  for (auto& [id, entry] : everybody) {
    if (entry.standing.entrant.id.empty()) {
      entry.standing = empty_row(contest, standings, id);
    }
    entry.is_ranked = contest.roster.is_ranked(id);
    entry.closes = contest.roster.closes_of(id);
    std::ranges::copy_if(contest.roster.ids_of(id), std::back_inserter(entry.addresses),
                         is_address);
    roll.push_back(std::move(entry));
  }
  return roll;
}

}  // namespace leaf
