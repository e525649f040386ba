#include "judge/standings/standings.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "judge/rules/score_curve.hpp"

namespace leaf {
namespace {

TestStanding find_best(const Contest& contest, std::size_t index,
                       const std::vector<Entrant>& entrants) {
  const Test& test = contest.tests[index];
  const CompareTo compare_to = contest.settings.compare_to;
  const bool entrants_count = compare_to != CompareTo::reference || !test.reference;
  std::optional<Length> best = compare_to == CompareTo::entrants ? std::nullopt : test.reference;
  for (const Entrant& entrant : entrants) {
    const Answer& answer = entrant.answers[index];
    if (answer.judgement.is_valid()) {
      check_against_bound(contest, test, answer.judgement.moves, answer.place.for_coach());
      if (entrants_count) {
        best = std::min(best.value_or(most_moves), answer.judgement.moves);
      }
    }
  }
  return {test.id, test.points, best,
          best.has_value() && best == test.lower_bound && !test.is_bound_edited};
}

Standing score_entrant(Entrant entrant, const std::vector<TestStanding>& tests,
                       const Settings& settings) {
  Standing row;
  for (std::size_t i = 0; i < tests.size(); ++i) {
    const Judgement& judgement = entrant.answers[i].judgement;
    row.points.push_back(judgement.is_valid() ? score(judgement.moves, tests[i].best.value(),
                                                      tests[i].points, settings.decimals)
                                              : Points());
    row.total += row.points.back();
  }
  row.entrant = std::move(entrant);
  return row;
}

// Senders choose their own names, so one that somebody else also has is shown with its ID.
void name_rows(std::vector<Standing>& rows, const Contest& contest) {
  const auto given_name = [&](const std::string& id) {
    const auto& names = contest.settings.display_names;
    const RosterLine* line = contest.roster.find(id);
    return names.contains(id) ? names.at(id) : (line == nullptr ? "" : line->name);
  };
  std::map<std::string, int> holders;
  for (Standing& row : rows) {
    for (const std::string& name :
         {given_name(row.entrant.id), row.entrant.claimed_name, row.entrant.id}) {
      row.name = row.name.empty() ? name : row.name;
    }
    ++holders[row.name];
  }
  for (Standing& row : rows) {
    if (holders[row.name] > 1 && row.name != row.entrant.id &&
        !contest.settings.display_names.contains(row.entrant.id)) {
      row.name += " (" + row.entrant.id + ')';
    }
  }
}

}  // namespace

const Standing* Standings::find(const std::string& entrant) const {
  const auto row =
      std::ranges::find_if(rows, [&](const Standing& each) { return each.entrant.id == entrant; });
  return row == rows.end() ? nullptr : &*row;
}

Points Standings::full_points() const {
  Points full;
  for (const TestStanding& test : tests) {
    full += test.points;
  }
  return full;
}

Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants) {
  Standings standings{contest.settings.title, contest.settings.decimals, {}, {}};
  for (std::size_t i = 0; i < contest.tests.size(); ++i) {
    standings.tests.push_back(find_best(contest, i, entrants));
  }
  std::vector<Standing>& rows = standings.rows;
  for (Entrant& entrant : entrants) {
    rows.push_back(score_entrant(std::move(entrant), standings.tests, contest.settings));
  }
  name_rows(rows, contest);
  std::ranges::sort(rows, [](const Standing& a, const Standing& b) {
    return a.total != b.total ? b.total < a.total : a.entrant.id < b.entrant.id;
  });
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool is_tied = i > 0 && rows[i].total == rows[i - 1].total;
    rows[i].rank = is_tied ? rows[i - 1].rank : static_cast<int>(i) + 1;
  }
  return standings;
}

}  // namespace leaf
