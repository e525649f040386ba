#include "judge/report/standings_table.hpp"

#include <algorithm>

#include "judge/formats/text_table.hpp"
#include "judge/report/feedback.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/judge_error.hpp"

namespace leaf {
namespace {

TableCell result_cell(const Standings& standings, const Standing& row, std::size_t test) {
  const Judgement& judgement = row.entrant.answers[test].judgement;
  switch (judgement.verdict()) {
    case Verdict::valid:
      return {row.points[test].to_string(standings.decimals),
              judgement.moves <= standings.tests[test].best ? Style::good : Style::plain};
    case Verdict::invalid_move:
      return {"invalid", Style::bad};
    case Verdict::not_gathered:
      return {"apart", Style::bad};
    case Verdict::malformed:
      return {"format", Style::bad};
    case Verdict::too_large:
      return {"size", Style::bad};
    case Verdict::missing:
      break;
  }
  return {"-", Style::faint};
}

TextTable leaderboard(const Standings& standings) {
  TextTable table("rlr" + std::string(standings.tests.size(), 'r'));
  std::vector<std::string> titles = {"Rank", "Entrant", "Total"};
  std::vector<TableCell> best = {{}, {"Fewest moves", Style::faint}, {}};
  std::vector<TableCell> proven = {{}, {"Proven optimal", Style::faint}, {}};
  for (const TestStanding& test : standings.tests) {
    titles.push_back(std::to_string(test.id));
    best.push_back({test.best ? std::to_string(*test.best) : "-", Style::faint});
    proven.push_back({test.is_proven ? "yes" : "no", Style::faint});
  }
  table.add_heading(titles);
  for (const Standing& row : standings.rows) {
    std::vector<TableCell> cells = {{std::to_string(row.rank)},
                                    {row.name},
                                    {row.total.to_string(standings.decimals), Style::strong}};
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      cells.push_back(result_cell(standings, row, test));
    }
    table.add_row(cells);
  }
  table.add_row({});
  table.add_row(best);
  table.add_row(proven);
  return table;
}

// An archive that fails every test is named once.
std::vector<std::string> rejected_files(const Standings& standings) {
  std::vector<std::string> lines;
  for (const Standing& row : standings.rows) {
    for (const Answer& answer : row.entrant.answers) {
      const Judgement& judgement = answer.judgement;
      if (!judgement.is_valid() && !answer.is_missing()) {
        const Explanation explanation = explain(judgement);
        lines.push_back(
            located(answer.place.for_coach(), judgement.finding.line, explanation.message));
        if (judgement.solves_other_test) {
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
        lines.push_back(row.entrant.id + ", " + describe_attempt(attempt, Language::en));
      }
    }
  }
  return lines;
}

std::string section(const std::string& title, const std::vector<std::string>& lines, bool colour) {
  std::string text = lines.empty() ? "" : '\n' + styled(title, Style::strong, colour) + '\n';
  for (const std::string& line : lines) {
    text += styled(line, Style::plain, colour) + '\n';
  }
  return text;
}

}  // namespace

std::string standings_table(const Standings& standings, bool colour) {
  return styled(standings.title, Style::strong, colour) + "\n\n" +
         leaderboard(standings).render(colour) +
         section("Rejected files", rejected_files(standings), colour) +
         section("Attempts that are not counted", uncounted_attempts(standings), colour);
}

}  // namespace leaf
