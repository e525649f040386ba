#include "judge/report/results_json.hpp"

#include "judge/formats/json.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

Json row_json(const Standings& standings, const Standing& row, Reader reader) {
  Json tests = Json::array();
  for (std::size_t test = 0; test < standings.tests.size(); ++test) {
    const Result& result = row.entrant.answers[test].result;
    tests.push_back({{"id", standings.tests[test].id},
                     {"name", printable(standings.task->name(standings.tests[test].id))},
                     {"verdict", result.verdict->code},
                     {standings.task->traits().field, json_or_null(result.objective)},
                     {"points", json_number(row.points[test])},
                     {"line", line_or_null(result.line)}});
    tests.back()["value"] = json_or_null(result.objective);
    if (reader == Reader::coach_with_messages) {
      tests.back().update(
          {{"message", result.findings->for_coach()}, {"hints", result.explain().hints}});
    }
  }
  Json attempts = Json::array();
  for (const Attempt& attempt : row.entrant.attempts) {
    attempts.push_back({{"time", json_time(attempt.time)}, {"counted", attempt.counts()}});
  }
  return {{"rank", row.rank > 0 ? Json(row.rank) : Json()},
          {"entrant",
           printable(reader == Reader::anybody ? public_id(row.entrant.id) : row.entrant.id)},
          {"key", entrant_key(row.entrant.id)},
          {"name", printable(row.name)},
          {"total", json_number(row.total)},
          {"tests", tests},
          {"attempts", attempts}};
}

}  // namespace

std::string standings_json(const Standings& standings, Reader reader) {
  Json tests = Json::array();
  for (const TestStanding& test : standings.tests) {
    tests.push_back(
        {{"id", test.id},
         {"name", printable(standings.task->name(test.id))},
         {"best", json_or_null(test.best)},
         {"proven", test.is_proven},
         {"final", test.is_final},
         {"points",
          standings.task->traits().has_full_points ? Json(json_number(test.points)) : Json()}});
  }
  const auto rows_json = [&](const std::vector<Standing>& rows) {
    Json list = Json::array();
    for (const Standing& row : rows) {
      list.push_back(row_json(standings, row, reader));
    }
    return list;
  };
  return json_text({{"format", 1},
                    {"title", standings.title},
                    {"complete", standings.is_complete()},
                    {"tests", tests},
                    {"standings", rows_json(standings.rows)},
                    {"unranked", rows_json(standings.unranked)}});
}

}  // namespace leaf
