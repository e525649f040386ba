#include "judge/report/standings_csv.hpp"

#include <algorithm>

#include "judge/report/csv_writer.hpp"

namespace leaf {

std::string standings_csv(const Standings& standings, char separator, bool with_unranked) {
  using namespace std::string_literals;
  CsvWriter csv(separator);
  for (const char* heading : {"rank", "entrant", "name", "total"}) {
    csv.add_text(heading);
  }
  for (const TestStanding& test : standings.tests) {
    for (const std::string& column : {"points"s, standings.task->traits().field, "verdict"s}) {
      csv.add_text(column + '_' + standings.task->label(test.id));
    }
  }
  csv.end_row();
  const auto add_row = [&](const Standing& row) {
    csv.add_number(row.rank > 0 ? std::to_string(row.rank) : "");
    csv.add_text(row.entrant.id);
    csv.add_text(row.name);
    csv.add_number(row.total.to_string(standings.decimals));
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      const Result& result = row.entrant.answers[test].result;
      csv.add_number(row.points[test].to_string(standings.decimals));
      csv.add_number(result.objective ? to_string(*result.objective) : "");
      csv.add_text(result.verdict->code);
    }
    csv.end_row();
  };
  std::ranges::for_each(standings.rows, add_row);
  if (with_unranked) {
    std::ranges::for_each(standings.unranked, add_row);
  }
  return csv.text();
}

}  // namespace leaf
