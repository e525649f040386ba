#include "judge/standings/standings.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace leaf {
namespace {

std::string name_of(const Contest& contest, const Entrant& entrant) {
  const auto& names = contest.settings.display_names;
  const RosterLine* line = contest.roster.find(entrant.id);
  if (names.contains(entrant.id)) {
    return names.at(entrant.id);
  }
  if (line != nullptr && !line->name.empty()) {
    return line->name;
  }
  return entrant.claimed_name.empty() ? entrant.id : entrant.claimed_name;
}

// Senders choose their own names, so one that somebody else also has is shown with its ID.
void tell_namesakes_apart(std::vector<Standing>& rows, const Settings& settings) {
  std::map<std::string, int> holders;
  for (const Standing& row : rows) {
    ++holders[row.name];
  }
  for (Standing& row : rows) {
    if (holders[row.name] > 1 && row.name != row.entrant.id &&
        !settings.display_names.contains(row.entrant.id)) {
      row.name += " (" + row.entrant.id + ')';
    }
  }
}

}  // namespace

const Standing* Standings::find(const std::string& entrant) const {
  for (const std::vector<Standing>* list : {&rows, &unranked}) {
    for (const Standing& row : *list) {
      if (row.entrant.id == entrant) {
        return &row;
      }
    }
  }
  return nullptr;
}

Points Standings::full_points() const {
  Points full;
  for (const TestStanding& test : tests) {
    full += test.points;
  }
  return full;
}

bool Standings::is_complete() const {
  const auto is_judged = [](const Standing& row) { return row.entrant.unjudged.empty(); };
  return std::ranges::all_of(rows, is_judged) && std::ranges::all_of(unranked, is_judged);
}

bool is_ranked(const Contest& contest, const std::string& entrant) {
  return contest.roster.is_ranked(entrant);
}

void update_records(Records& records, const Contest& contest, const Entrant& entrant) {
  records.resize(contest.tests.size());
  const bool counts = is_ranked(contest, entrant.id);
  for (std::size_t test = 0; test < records.size(); ++test) {
    const Answer& answer = entrant.answers[test];
    const std::optional<Objective> objective = answer.result.objective;
    // Spelling the place costs more than all the rest.
    if (objective &&
        contest.task().beats(objective, contest.tests[test].bound.value_or(*objective))) {
      check_against_bound(contest, contest.tests[test], *objective, answer.place.for_coach());
    }
    if (counts && contest.task().beats(objective, records[test])) {
      records[test] = objective;
    }
  }
}

std::vector<TestStanding> test_standings(const Contest& contest, const Records& records) {
  const Settings& settings = contest.settings;
  std::vector<TestStanding> tests;
  for (const Test& test : contest.tests) {
    const std::optional<Objective> reference =
        settings.compare_to == CompareTo::entrants ? std::nullopt : test.reference;
    std::optional<Objective> best =
        tests.size() < records.size() ? records[tests.size()] : std::nullopt;
    if (reference &&
        (settings.compare_to == CompareTo::reference || contest.task().beats(reference, best))) {
      best = reference;
    }
    const bool is_proven = best.has_value() && best == test.bound && !test.is_bound_edited;
    const Traits& traits = contest.task().traits();
    const bool is_final =
        traits.has_proofs
            ? is_proven && (best == reference || settings.keep == Keep::best)
            : !traits.is_relative || (reference && settings.compare_to == CompareTo::reference);
    tests.push_back({test.id, test.points, best, is_proven, is_final});
  }
  return tests;
}

Points points_for(const Contest& contest, const TestStanding& test,
                  std::optional<Objective> objective) {
  return objective ? contest.task().points(*objective, test.best.value_or(*objective), test.points,
                                           contest.settings.decimals)
                   : Points();
}

Points total_for(const Contest& contest, const std::vector<TestStanding>& tests,
                 const Records& own) {
  Points total;
  for (std::size_t test = 0; test < std::min(tests.size(), own.size()); ++test) {
    total += points_for(contest, tests[test], own[test]);
  }
  return total;
}

int rank_of(Points total, const std::vector<Points>& rising_totals) {
  const auto ahead = std::upper_bound(rising_totals.begin(), rising_totals.end(), total);
  return static_cast<int>(rising_totals.end() - ahead) + 1;
}

Standing score_entrant(const Contest& contest, const std::vector<TestStanding>& tests,
                       Entrant entrant) {
  Standing row;
  for (std::size_t test = 0; test < tests.size(); ++test) {
    row.points.push_back(points_for(contest, tests[test], entrant.answers[test].result.objective));
    row.total += row.points.back();
  }
  row.name = name_of(contest, entrant);
  row.entrant = std::move(entrant);
  return row;
}

Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants) {
  Records records;
  for (const Entrant& entrant : entrants) {
    update_records(records, contest, entrant);
  }
  Standings standings{&contest.task(),
                      contest.settings.title,
                      contest.settings.decimals,
                      test_standings(contest, records),
                      {}};
  standings.zone = contest.settings.zone;
  std::vector<Standing> rows;
  rows.reserve(entrants.size());
  for (Entrant& entrant : entrants) {
    rows.push_back(score_entrant(contest, standings.tests, std::move(entrant)));
  }
  tell_namesakes_apart(rows, contest.settings);
  std::ranges::sort(rows, [](const Standing& a, const Standing& b) {
    return a.total != b.total ? b.total < a.total : a.entrant.id < b.entrant.id;
  });
  std::vector<Points> totals;
  for (Standing& row : rows) {
    if (is_ranked(contest, row.entrant.id)) {
      totals.push_back(row.total);
      standings.rows.push_back(std::move(row));
    } else {
      standings.unranked.push_back(std::move(row));
    }
  }
  std::reverse(totals.begin(), totals.end());
  for (Standing& row : standings.rows) {
    row.rank = rank_of(row.total, totals);
  }
  return standings;
}

}  // namespace leaf
