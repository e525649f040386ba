#include "judge/report/season_report.hpp"

#include <fmt/format.h>

#include "judge/formats/templates.hpp"
#include "judge/report/csv_writer.hpp"
#include "judge/report/feedback.hpp"
#include "judge/report/pages.hpp"
#include "judge/report/site.hpp"
#include "judge/report/standings_markdown.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

int season_decimals(const Season& season, Language language) {
  std::vector<Points> all;
  for (const SeasonRow& row : season.rows) {
    for (const std::optional<Points> points : row.points) {
      all.push_back(points.value_or(Points()));
    }
  }
  return table_decimals(all, season.decimals, language);
}

}  // namespace

std::string season_table(const Season& season, const Screen& screen) {
  TextTable table("rlr" + std::string(season.headings.size(), 'r'));
  std::vector<std::string> titles = {"Rank", "Entrant", "Total"};
  titles.insert(titles.end(), season.headings.begin(), season.headings.end());
  table.add_heading(titles);
  for (const SeasonRow& row : season.rows) {
    std::vector<TableCell> cells = {{row.rank > 0 ? std::to_string(row.rank) : "-"},
                                    {row.name},
                                    {row.total.to_string(season.decimals), Style::strong}};
    for (const std::optional<Points> points : row.points) {
      cells.push_back({points ? points->to_string(season.decimals) : "-"});
    }
    table.add_row(std::move(cells));
  }
  table.shrink({1}, screen.width);
  return styled(season.title, Style::strong, screen.has_colour) + "\n\n" +
         table.render(screen.has_colour) +
         (season.is_complete ? ""
                             : "\nThese standings are incomplete: some files were not judged.\n");
}

std::string season_csv(const Season& season, char separator) {
  CsvWriter csv(separator);
  for (const char* heading : {"rank", "entrant", "name", "total"}) {
    csv.add_text(heading);
  }
  for (const std::string& heading : season.headings) {
    csv.add_text(heading);
  }
  csv.end_row();
  for (const SeasonRow& row : season.rows) {
    csv.add_number(row.rank > 0 ? std::to_string(row.rank) : "");
    csv.add_text(row.id);
    csv.add_text(row.name);
    csv.add_number(row.total.to_string(season.decimals));
    for (const std::optional<Points> points : row.points) {
      csv.add_number(points ? points->to_string(season.decimals) : "");
    }
    csv.end_row();
  }
  return csv.text();
}

std::string season_markdown(const Season& season, Language language) {
  const int decimals = season_decimals(season, language);
  std::string text =
      fmt::format("# {}\n\n| {} | {} | Total |", markdown_text(season.title),
                  translated(Text::rank, language), translated(Text::entrant, language));
  std::string rule = "\n|--:|:--|--:|";
  for (const std::string& heading : season.headings) {
    text += fmt::format(" {} |", markdown_text(heading));
    rule += "--:|";
  }
  text += rule + '\n';
  for (const SeasonRow& row : season.rows) {
    text += fmt::format("| {} | {} | **{}** |", row.rank > 0 ? std::to_string(row.rank) : "–",
                        markdown_text(row.name), spelt_points(row.total, decimals, language));
    for (const std::optional<Points> points : row.points) {
      text += fmt::format(" {} |", points ? spelt_points(*points, decimals, language) : "–");
    }
    text += '\n';
  }
  return text + (season.is_complete ? "" : '\n' + translated(Text::incomplete, language) + '\n');
}

std::string season_json(const Season& season) {
  Json rows = Json::array();
  for (const SeasonRow& row : season.rows) {
    Json contests = Json::array();
    for (std::size_t round = 0; round < row.points.size(); ++round) {
      contests.push_back(
          {{"entrant", row.ids[round].empty() ? Json() : Json(printable(row.ids[round]))},
           {"total", row.points[round] ? Json(json_number(*row.points[round])) : Json()}});
    }
    rows.push_back({{"rank", row.rank > 0 ? Json(row.rank) : Json()},
                    {"entrant", printable(row.id)},
                    {"name", printable(row.name)},
                    {"total", json_number(row.total)},
                    {"contests", std::move(contests)}});
  }
  return json_text({{"format", 1},
                    {"title", printable(season.title)},
                    {"complete", season.is_complete},
                    {"contests", json_texts(season.headings)},
                    {"standings", std::move(rows)}});
}

std::string round_folder(std::size_t round) { return fmt::format("contest-{}/", round + 1); }

Files season_pages(const Season& season, Language language) {
  const int decimals = season_decimals(season, language);
  Json rounds = Json::array();
  for (const std::string& heading : season.headings) {
    rounds.push_back({{"heading", printable(heading)}, {"folder", round_folder(rounds.size())}});
  }
  Json rows = Json::array();
  for (const SeasonRow& row : season.rows) {
    Json cells = Json::array();
    for (std::size_t round = 0; round < row.points.size(); ++round) {
      const std::optional<Points> points = row.points[round];
      cells.push_back(
          {{"order", points ? points->millionths() : -1},
           {"points", points ? Json(spelt_points(*points, decimals, language)) : Json()},
           {"page", round_folder(round) + entrant_page_name(row.ids[round])}});
    }
    rows.push_back({{"rank", row.rank},
                    {"name", printable(row.name)},
                    {"total", spelt_points(row.total, decimals, language)},
                    {"total_order", row.total.millionths()},
                    {"cells", std::move(cells)}});
  }
  Files site = site_assets(nullptr);
  site["index.html"] = render("judge/report/web/season.html",
                              {{"title", printable(season.title)},
                               {"page_title", translated(Text::leaderboard, language)},
                               {"is_incomplete", !season.is_complete},
                               {"rounds", std::move(rounds)},
                               {"rows", std::move(rows)}},
                              language);
  return site;
}

}  // namespace leaf
