#include "judge/report/standings_table.hpp"

#include <algorithm>
#include <span>

#include "judge/base/judge_error.hpp"
#include "judge/report/feedback.hpp"

namespace leaf {
namespace {

TableCell result_cell(const Standings& standings, const Standing& row, std::size_t test) {
  const Answer& answer = row.entrant.answers[test];
  if (!answer.result.is_valid()) {
    return {std::string(answer.result.verdict->brief),
            answer.is_missing() ? Style::faint : Style::bad};
  }
  const std::optional<Objective> best = standings.tests[test].best;
  return {
      row.points[test].to_string(standings.decimals),
      best && !standings.task->beats(best, answer.result.objective) ? Style::good : Style::plain};
}

TableCell narrow_cell(const Standings& standings, const Standing& row, std::size_t test) {
  TableCell cell = result_cell(standings, row, test);
  if (const auto objective = row.entrant.answers[test].result.objective) {
    cell.text =
        std::to_string(standings.task->whole_percent(*objective, standings.tests[test].best));
  } else if (cell.style == Style::bad) {
    cell.text = row.entrant.answers[test].result.is_unjudged() ? "?" : "x";
  }
  return cell;
}

enum class Layout { whole, narrow, totals };

std::vector<TableCell> entrant_cells(const Standings& standings, const Standing& row, Layout layout,
                                     std::size_t tests) {
  std::vector<TableCell> cells = {{row.rank > 0 ? std::to_string(row.rank) : "-"},
                                  {row.name},
                                  {row.total.to_string(standings.decimals), Style::strong}};
  for (std::size_t test = 0; test < tests; ++test) {
    cells.push_back((layout == Layout::whole ? result_cell : narrow_cell)(standings, row, test));
  }
  return cells;
}

TextTable leaderboard(const Standings& standings, Layout layout) {
  const std::size_t tests = layout == Layout::totals ? 0 : standings.tests.size();
  TextTable table("rlr" + std::string(tests, 'r'), layout == Layout::narrow ? 1 : 2);
  std::vector<std::string> titles = {"Rank", "Entrant", "Total"};
  std::vector<TableCell> best = {{}, {standings.task->traits().best_heading, Style::faint}, {}};
  std::vector<TableCell> proven = {{}, {"Proven optimal", Style::faint}, {}};
  for (const TestStanding& test : std::span(standings.tests).first(tests)) {
    titles.push_back(standings.task->label(test.id));
    best.push_back({test.best ? to_string(*test.best) : "-", Style::faint});
    proven.push_back({test.is_proven ? "yes" : "no", Style::faint});
  }
  table.add_heading(titles);
  for (const std::vector<Standing>* rows : {&standings.rows, &standings.unranked}) {
    if (rows == &standings.unranked && !rows->empty()) {
      table.add_row({});
      table.add_heading({"", "Not ranked"});
    }
    for (const Standing& row : *rows) {
      table.add_row(entrant_cells(standings, row, layout, tests));
    }
  }
  table.add_row({});
  if (layout == Layout::whole) {
    table.add_row(best);
  }
  if (layout != Layout::totals && standings.task->traits().has_proofs) {
    table.add_row(proven);
  }
  return table;
}

std::string fitted_leaderboard(const Standings& standings, const Screen& screen) {
  for (const Layout layout : {Layout::whole, Layout::narrow}) {
    TextTable table = leaderboard(standings, layout);
    // Names matter more than decimals.
    constexpr int most_to_cut = 8;
    const int excess = table.width() - screen.width.value_or(table.width());
    if (layout == Layout::narrow || excess <= most_to_cut) {
      table.shrink({1}, screen.width);
    }
    if (table.width() <= screen.width.value_or(table.width())) {
      return table.render(screen.has_colour) +
             (layout == Layout::narrow ? "In percent; x is rejected.\n" : "");
    }
  }
  TextTable table = leaderboard(standings, Layout::totals);
  table.shrink({1}, screen.width);
  return table.render(screen.has_colour) + "Widen to see tests.\n";
}

// An archive that fails every test is named once.
std::vector<std::string> rejected_files(const Standings& standings) {
  std::vector<std::string> lines;
  for (const Standing& row : standings.rows) {
    for (const Answer& answer : row.entrant.answers) {
      const Result& result = answer.result;
      if (!result.is_valid() && !answer.is_missing() && !result.is_unjudged()) {
        const Explanation explanation = result.explain();
        lines.push_back(located(answer.place.for_coach(), result.line, explanation.message));
        if (result.is_misnamed) {
          lines.push_back("  " + explanation.hints.front());
        }
      }
    }
  }
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  return lines;
}

std::vector<std::string> uncounted_attempts(const Standings& standings) {
  std::vector<std::string> lines;
  for (const Standing& row : standings.rows) {
    for (const Attempt& attempt : row.entrant.attempts) {
      if (attempt.timing != Timing::on_time) {
        lines.push_back(row.entrant.id + ", " +
                        describe_attempt(attempt, standings.zone, Language::en));
      }
    }
  }
  return lines;
}

}  // namespace

std::string standings_table(const Standings& standings, const Screen& screen) {
  const std::string board =
      styled(standings.title, Style::strong, screen.has_colour) + "\n\n" +
      fitted_leaderboard(standings, screen) +
      (standings.is_complete() ? ""
                               : "\nThese standings are incomplete: some files were not judged.\n");
  const std::string faults =
      text_section("Rejected files", rejected_files(standings), screen) +
      text_section("Attempts that are not counted", uncounted_attempts(standings), screen);
  return screen.width && !faults.empty() ? faults.substr(1) + '\n' + board : board + faults;
}

}  // namespace leaf
