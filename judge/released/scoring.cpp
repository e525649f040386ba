// The released entrants and standings, from the product's.
#include <algorithm>

#include "judge/blower/judging/results.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/released/contests.hpp"
#include "judge/released/include/judge/rules/judge.hpp"
#include "judge/released/include/judge/standings/standings.hpp"
#include "judge/released/include/judge/submissions/judging.hpp"
#include "judge/released/judgements.hpp"
#include "judge/standings/standings.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf::released {
namespace {

// The enumerations of both sides are in the same order.
static_assert(static_cast<int>(Notice::Kind::not_moves) ==
              static_cast<int>(leaf::Notice::Kind::not_an_answer));
static_assert(static_cast<int>(Detail::records) == static_cast<int>(leaf::Detail::records));

template <typename From, typename Convert>
auto converted(const std::vector<From>& items, Convert convert) {
  std::vector<decltype(convert(items.front()))> copies;
  copies.reserve(items.size());
  for (const From& item : items) {
    copies.push_back(convert(item));
  }
  return copies;
}

template <typename To, typename From>
To copy_place(const From& from) {
  return {from.file, from.member, from.inner_path, from.own_path};
}

leaf::Answer inner_answer(const Answer& answer) {
  const std::optional<ArchiveFault> fault = archive_fault_in(answer.judgement.finding);
  return {copy_place<leaf::Place>(answer.place),
          fault ? result_of(*fault) : result_of(inner(answer.judgement), answer.trace),
          answer.time};
}

std::vector<Answer> outer_answers(const Contest& contest,
                                  const std::vector<leaf::Answer>& answers) {
  std::vector<Answer> copies;
  for (const leaf::Answer& answer : answers) {
    const Yard& yard = contest.tests.at(copies.size()).yard;
    Answer copy{copy_place<Place>(answer.place), released::judge_missing(yard), answer.time};
    if (!is_of_the_rules(answer.result)) {
      copy.judgement.finding =
          outer(dynamic_cast<const ArchiveFindings&>(*answer.result.findings).fault);
    } else if (!answer.is_missing()) {
      copy.judgement = outer(findings_of(answer.result).judgement);
      copy.trace = findings_of(answer.result).trace;
    }
    copies.push_back(std::move(copy));
  }
  return copies;
}

leaf::Notice inner_notice(const Notice& notice) {
  return {static_cast<leaf::Notice::Kind>(notice.kind), copy_place<leaf::Place>(notice.place),
          archive_fault_in(notice.finding).value_or(ArchiveFault()), notice.finding.count};
}

Notice outer_notice(const leaf::Notice& notice) {
  return {static_cast<Notice::Kind>(notice.kind), copy_place<Place>(notice.place),
          notice.kind == leaf::Notice::Kind::bad_archive
              ? outer(notice.fault)
              : Finding{Fault::none, 0, "", notice.count, {}}};
}

leaf::Entrant inner_entrant(const Entrant& entrant) {
  const auto inner_attempt = [](const Attempt& attempt) {
    return leaf::Attempt{attempt.name, attempt.time, static_cast<leaf::Timing>(attempt.timing),
                         converted(attempt.answers, inner_answer),
                         converted(attempt.notices, inner_notice)};
  };
  return {entrant.id, entrant.claimed_name, converted(entrant.attempts, inner_attempt),
          converted(entrant.answers, inner_answer)};
}

Entrant outer_entrant(const Contest& contest, const leaf::Entrant& entrant) {
  const auto outer_attempt = [&](const leaf::Attempt& attempt) {
    return Attempt{attempt.name, attempt.time, static_cast<Timing>(attempt.timing),
                   outer_answers(contest, attempt.answers),
                   converted(attempt.notices, outer_notice)};
  };
  return {entrant.id, entrant.claimed_name, converted(entrant.attempts, outer_attempt),
          outer_answers(contest, entrant.answers)};
}

std::vector<Entrant> outer_entrants(const Contest& contest,
                                    const std::vector<leaf::Entrant>& entrants) {
  return converted(entrants,
                   [&](const leaf::Entrant& each) { return outer_entrant(contest, each); });
}

leaf::TestStanding inner_standing(const TestStanding& test) {
  return {test.id, test.points, objective_of(test.best), test.is_proven, test.is_final};
}

TestStanding outer_test(const leaf::TestStanding& test) {
  return {test.id, test.points, moves_of(test.best), test.is_proven, test.is_final};
}

Standing outer_row(const Contest& contest, const leaf::Standing& row) {
  return {row.rank, outer_entrant(contest, row.entrant), row.name, row.points, row.total};
}

}  // namespace

std::string describe(const Notice& notice, Language language) {
  return leaf::describe(leaf_blower(), inner_notice(notice), language);
}

Timing timing_of(const Settings& settings, std::optional<Time> time) {
  return timing_of(settings, time, settings.closes);
}

Timing timing_of(const Settings& settings, std::optional<Time> time, std::optional<Time> closes) {
  return static_cast<Timing>(leaf::timing_of(inner(settings), time, closes));
}

std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail) {
  return outer_entrants(contest, leaf::judge_submissions(inner(contest), threads, warnings,
                                                         static_cast<leaf::Detail>(detail)));
}

std::vector<Entrant> judge_to_score(const Contest& contest, const std::string& entrant,
                                    int threads) {
  return outer_entrants(
      contest, leaf::judge_to_score(inner(contest), entrant, threads, leaf::Detail::verdicts));
}

const Standing* Standings::find(const std::string& entrant) const {
  for (const std::vector<Standing>* list : {&rows, &unranked}) {
    const auto found =
        std::ranges::find(*list, entrant, [](const Standing& row) { return row.entrant.id; });
    if (found != list->end()) {
      return &*found;
    }
  }
  return nullptr;
}

Points Standings::full_points() const {
  return leaf::Standings{nullptr, title, decimals, converted(tests, inner_standing), {}}
      .full_points();
}

void update_records(Records& records, const Contest& contest, const Entrant& entrant) {
  leaf::Records own = converted(records, objective_of);
  leaf::update_records(own, inner(contest), inner_entrant(entrant));
  records = converted(own, moves_of);
}

std::vector<TestStanding> test_standings(const Contest& contest, const Records& records) {
  return converted(leaf::test_standings(inner(contest), converted(records, objective_of)),
                   outer_test);
}

// The released form takes the entrant by value.
Standing score_entrant(const Contest& contest, const std::vector<TestStanding>& tests,
                       Entrant entrant) {  // NOLINT(performance-unnecessary-value-param)
  return outer_row(contest, leaf::score_entrant(inner(contest), converted(tests, inner_standing),
                                                inner_entrant(entrant)));
}

bool is_ranked(const Contest& contest, const std::string& entrant) {
  return leaf::is_ranked(inner(contest), entrant);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param)
Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants) {
  const leaf::Standings ranked =
      leaf::rank_entrants(inner(contest), converted(entrants, inner_entrant));
  const auto outer_each = [&](const leaf::Standing& row) { return outer_row(contest, row); };
  return {ranked.title, ranked.decimals, converted(ranked.tests, outer_test),
          converted(ranked.rows, outer_each), converted(ranked.unranked, outer_each)};
}

}  // namespace leaf::released
