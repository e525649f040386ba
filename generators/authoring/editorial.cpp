#include "generators/authoring/editorial.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "judge/blower/judging/yards.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/blower/pictures/picture.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/report/feedback.hpp"
#include "judge/report/pages.hpp"
#include "judge/system/parallel.hpp"
#include "judge/system/text.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

struct Chapter {
  const char* method;
  Text title;
  Text text;
};

constexpr std::array<Chapter, 4> chapters = {
    {{"direct", Text::direct_title, Text::direct_text},
     {"spanning-tree", Text::spanning_title, Text::spanning_text},
     {"one-steiner", Text::junctions_title, Text::junctions_text},
     {"exact", Text::exact_title, Text::exact_text}}};

// For each chapter. The last is the optimum, which is known only where it is proven.
using MethodMoves = std::array<std::optional<Length>, chapters.size()>;

std::string picture_of(const Chapter& chapter) {
  return fmt::format("editorial-{}.svg", chapter.method);
}

Json editorial_values(const Standings& standings, const std::vector<MethodMoves>& moves,
                      const MethodMoves& example, Language language) {
  // By test and then by chapter.
  std::vector<Points> points;
  for (std::size_t test = 0; test < moves.size(); ++test) {
    const TestStanding& standing = standings.tests[test];
    const Length best = moves_of(standing.best).value_or(moves[test][2].value_or(1));
    for (const std::optional<Length> each : moves[test]) {
      points.push_back(each ? score(*each, best, standing.points, standings.decimals)
                            : standing.points);
    }
  }
  const int decimals = table_decimals(points, standings.decimals, language);
  Json values = {{"full", points_text(standings.full_points(), standings.decimals, language)}};
  for (std::size_t index = 0; index < chapters.size(); ++index) {
    Points total;
    for (std::size_t test = 0; test < moves.size(); ++test) {
      const Points earned = points[test * chapters.size() + index];
      total += earned;
      Json& row = values["test_rows"][test];
      row["id"] = standings.tests[test].id;
      row["cells"].push_back({{"points", spelt_points(earned, decimals, language)},
                              {"moves", json_or_null(moves[test].at(index))}});
    }
    const Chapter& chapter = chapters.at(index);
    const std::string text = translated(chapter.text, language);
    values["chapters"].push_back(
        {{"heading", translated(chapter.title, language)},
         {"paragraphs", split(text, "\n")},
         {"image", picture_of(chapter)},
         {"caption", translated(Text::example_moves, language,
                                {{"moves", std::to_string(example.at(index).value_or(0))}})},
         {"total", spelt_points(total, decimals, language)}});
  }
  return values;
}

}  // namespace

Files write_editorial(const Contest& contest, const Standings& standings, Language language,
                      int threads) {
  if (&contest.task() != &leaf_blower()) {
    return {};
  }
  std::vector<MethodMoves> moves(contest.tests.size());
  parallel_for(moves.size(), threads, [&](std::size_t test) {
    for (std::size_t index = 0; index + 1 < chapters.size(); ++index) {
      moves[test].at(index) =
          solve(yard_of(contest.tests[test]), chapters.at(index).method).moves();
    }
    moves[test].back() =
        standings.tests[test].is_proven ? moves_of(standings.tests[test].best) : std::nullopt;
  });
  // Each method beats the one before it here.
  const Yard yard({{7, 6}, {9, 1}, {3, 5}, {1, 5}, {12, 2}, {4, 9}, {10, 13}, {13, 8}, {2, 11}});
  MethodMoves example;
  Files files;
  for (std::size_t index = 0; index < chapters.size(); ++index) {
    const Chapter& chapter = chapters.at(index);
    const Solution solution = solve(yard, chapter.method);
    example.at(index) = solution.moves();
    MoveText text(solution.walks);
    files[picture_of(chapter)] =
        draw_svg(yard, trace_moves(yard, text), translated(chapter.title, language));
  }
  const Language other = language == Language::en ? Language::fr : Language::en;
  const std::array<std::string, 2> names = {"editorial.html",
                                            fmt::format("editorial.{}.html", code_of(other))};
  for (const Language each : {language, other}) {
    Json values = editorial_values(standings, moves, example, each);
    values["other_page"] = names.at(each == language ? 1 : 0);
    files[names.at(each == language ? 0 : 1)] =
        Pages(contest, standings, {.language = each, .has_editorial = true})
            .page("judge/blower/pictures/web/editorial.html", translated(Text::editorial, each),
                  values);
  }
  return files;
}

}  // namespace leaf
