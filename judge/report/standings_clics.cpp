#include "judge/report/standings_clics.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/formats/json.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string team_id(const std::string& id) {
  const bool is_allowed =
      id.size() <= 36 && !id.starts_with('-') && !id.starts_with('.') && !id.ends_with('.') &&
      lower_case(id).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.-") ==
          std::string::npos;
  return is_allowed ? id : entrant_key(id);
}

std::string time_since(Time start, Time time) {
  const std::int64_t seconds = std::abs((time - start).count());
  return fmt::format("{}{}:{:02}:{:02}", time < start ? "-" : "", seconds / 3600, seconds / 60 % 60,
                     seconds % 60);
}

Json clics_row(const Standings& standings, const Standing& row, Time start) {
  Json problems = Json::array();
  Time latest = start;
  for (std::size_t test = 0; test < standings.tests.size(); ++test) {
    const auto judged = std::ranges::count_if(row.entrant.attempts, [&](const Attempt& attempt) {
      return attempt.timing == Timing::on_time && !attempt.answers[test].is_missing();
    });
    const auto pending = std::ranges::count_if(row.entrant.attempts, [&](const Attempt& attempt) {
      return attempt.timing == Timing::on_time && attempt.answers[test].result.is_unjudged();
    });
    Json problem = {{"problem_id", std::to_string(standings.tests[test].id)},
                    {"num_judged", judged - pending},
                    {"num_pending", pending},
                    {"score", json_number(row.points[test])}};
    if (row.points[test] != Points()) {
      const Time time = row.entrant.answers[test].time.value_or(start);
      problem["time"] = time_since(start, time);
      latest = std::max(latest, time);
    }
    problems.push_back(problem);
  }
  return {{"rank", row.rank},
          {"team_id", team_id(row.entrant.id)},
          {"score",
           {{"score", json_number(row.total)},
            {"time", row.total == Points() ? Json() : Json(time_since(start, latest))}}},
          {"problems", problems}};
}

}  // namespace

std::string standings_clics(const Standings& standings, const Settings& settings, Time now) {
  Time first = std::min(now, settings.closes.value_or(now));
  for (const Standing& row : standings.rows) {
    for (const Attempt& attempt : row.entrant.attempts) {
      first = std::min(first, attempt.time.value_or(first));
    }
  }
  const Time start = settings.opens.value_or(first);
  const auto once_past = [&](std::optional<Time> time) {
    return time && *time <= now ? Json(iso_time(*time)) : Json();
  };
  Json rows = Json::array();
  for (const Standing& row : standings.rows) {
    rows.push_back(clics_row(standings, row, start));
  }
  return json_text({{"time", iso_time(now)},
                    {"contest_time", time_since(start, now)},
                    {"state",
                     {{"started", once_past(start)},
                      {"ended", once_past(settings.closes)},
                      {"frozen", nullptr},
                      {"thawed", nullptr},
                      {"finalized", nullptr},
                      {"end_of_updates", nullptr}}},
                    {"rows", rows}});
}

}  // namespace leaf
