#include "judge/standings/standings.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "judge/rules/score_curve.hpp"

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

bool is_ranked(const Contest& contest, const std::string& entrant) {
  const RosterLine* line = contest.roster.find(entrant);
  return line == nullptr || line->is_ranked;
}

void update_records(Records& records, const Contest& contest, const Entrant& entrant) {
  records.resize(contest.tests.size());
  const bool counts = is_ranked(contest, entrant.id);
  for (std::size_t test = 0; test < records.size(); ++test) {
    if (const Answer& answer = entrant.answers[test]; answer.judgement.is_valid()) {
      const Length moves = answer.judgement.moves;
      if (moves < contest.tests[test].lower_bound) {
        check_against_bound(contest, contest.tests[test], moves, answer.place.for_coach());
      }
      if (counts) {
        records[test] = std::min(records[test].value_or(moves), moves);
      }
    }
  }
}

std::vector<TestStanding> test_standings(const Contest& contest, const Records& records) {
  const Settings& settings = contest.settings;
  std::vector<TestStanding> tests;
  for (const Test& test : contest.tests) {
    const std::optional<Length> reference =
        settings.compare_to == CompareTo::entrants ? std::nullopt : test.reference;
    std::optional<Length> best =
        tests.size() < records.size() ? records[tests.size()] : std::nullopt;
    if (reference && (settings.compare_to == CompareTo::reference || !best || reference < best)) {
      best = reference;
    }
    const bool is_proven = best.has_value() && best == test.lower_bound && !test.is_bound_edited;
    tests.push_back({test.id, test.points, best, is_proven,
                     is_proven && (best == reference || settings.keep == Keep::best)});
  }
  return tests;
}

Standing score_entrant(const Contest& contest, const std::vector<TestStanding>& tests,
                       Entrant entrant) {
  Standing row;
  for (std::size_t test = 0; test < tests.size(); ++test) {
    const Judgement& judgement = entrant.answers[test].judgement;
    row.points.push_back(judgement.is_valid()
                             ? score(judgement.moves, tests[test].best.value_or(judgement.moves),
                                     tests[test].points, contest.settings.decimals)
                             : Points());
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
  Standings standings{
      contest.settings.title, contest.settings.decimals, test_standings(contest, records), {}};
  std::vector<Standing> rows;
  rows.reserve(entrants.size());
  for (Entrant& entrant : entrants) {
    rows.push_back(score_entrant(contest, standings.tests, std::move(entrant)));
  }
  tell_namesakes_apart(rows, contest.settings);
  std::ranges::sort(rows, [](const Standing& a, const Standing& b) {
    return a.total != b.total ? b.total < a.total : a.entrant.id < b.entrant.id;
  });
  std::vector<Standing>& ranked = standings.rows;
  for (Standing& row : rows) {
    if (is_ranked(contest, row.entrant.id)) {
      const bool is_tied = !ranked.empty() && row.total == ranked.back().total;
      row.rank = is_tied ? ranked.back().rank : static_cast<int>(ranked.size()) + 1;
    }
    (row.rank > 0 ? ranked : standings.unranked).push_back(std::move(row));
  }
  return standings;
}

}  // namespace leaf
