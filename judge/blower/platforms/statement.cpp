#include "judge/blower/platforms/statement.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "judge/assets/assets.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/observed_judge.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"

namespace leaf {
namespace {

std::string latex_text(std::string_view text) {
  std::string latex;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with("×")) {
      latex += "$\\times$";
      text.remove_prefix(1);
    } else {
      latex.append(text.front() == '%' ? "\\" : "") += text.front();
    }
  }
  return latex;
}

std::array<std::vector<std::string>, 2> score_table(Language language) {
  std::array<std::vector<std::string>, 2> table = {
      {{translated(Text::moves, language)}, {"Score"}}};
  for (const Length moves : {100, 102, 104, 106, 108, 110, 140, 170, 200, 300}) {
    table[0].push_back(std::to_string(moves));
    table[1].push_back(
        translated(Text::percent, language,
                   {{"number", score(moves, 100, Points::whole(100), 0).to_string(0)}}));
  }
  return table;
}

// A frame ends where piles meet.
std::vector<Statement::Frame> example_frames(Language language) {
  MemorySource input(sample_input);
  MemorySource output(sample_output);
  const Yard yard = parse_input(input, "sample");
  Replay replay(yard);
  std::vector<Statement::Frame> frames = {
      {translated(Text::at_the_start, language), replay.piles(), {}}};
  std::vector<Move> moves;
  std::size_t played = 0;
  judge_observed(yard, output, replay, [&](Move move, bool /*is_empty*/) {
    moves.push_back(move);
    if (++played; replay.pile_count() < frames.back().piles.size()) {
      const Blanks range = {{"first", std::to_string(played - moves.size() + 1)},
                            {"last", std::to_string(played)}};
      frames.push_back({translated(Text::after_moves, language, range), replay.piles(),
                        std::exchange(moves, {})});
    }
  });
  return frames;
}

// In a picture whose unit is a tenth of a cell.
Json frame_values(const Statement::Frame& frame) {
  const auto x = [](Cell cell) { return 10 * cell.x + 2; };
  const auto y = [](Cell cell) { return 10 * (sample_side - cell.y) + 6; };
  Json values = {{"caption", frame.caption}};
  for (const Cell pile : frame.piles) {
    values["frame_piles"].push_back({{"x", x(pile)}, {"y", y(pile)}});
  }
  for (const auto& [from, to] : frame.moves) {
    values["arrows"].push_back(
        {{"x", x(from)},
         {"y", y(from)},
         {"angle", to.x == from.x ? 90 * (from.y - to.y) : 90 * (1 + from.x - to.x)}});
  }
  for (int index = 1; index <= sample_side; ++index) {
    values["axis"].push_back({{"number", index}, {"x", x({index, 0})}, {"y", y({0, index})}});
  }
  return values;
}

}  // namespace

Statement make_statement(const Settings& settings, Delivery delivery, Language language) {
  constexpr std::array deliveries = {Text::by_files, Text::by_cms, Text::by_program};
  constexpr std::array bests = {Text::best_of_all, Text::best_of_entrants, Text::best_of_reference};
  const CompareTo compare_to =
      delivery == Delivery::files ? settings.compare_to : CompareTo::reference;
  const Blanks blanks = {
      {"size", std::to_string(limits_of(settings).yard_size)},
      {"piles", std::to_string(limits_of(settings).max_piles)},
      {"file_size", describe_size(settings.max_file_size, language)},
      {"best", translated(bests.at(static_cast<std::size_t>(compare_to)), language)}};
  const auto say = [&](Text key) { return translated(key, language, blanks); };
  return {language,
          say(Text::task_title),
          {{"", {say(Text::story), say(deliveries.at(static_cast<std::size_t>(delivery)))}},
           {say(Text::input_heading), {say(Text::input_text)}},
           {say(Text::output_heading), {say(Text::output_text)}},
           {say(Text::score_heading), {say(Text::score_text), say(Text::score_table)}}},
          score_table(language),
          example_frames(language)};
}

Json statement_values(const Statement& statement) {
  Json sections = Json::array();
  for (const auto& [heading, paragraphs] : statement.sections) {
    sections.push_back(
        {{"heading", heading.empty() ? Json() : Json(heading)}, {"paragraphs", paragraphs}});
  }
  Json frames = Json::array();
  std::ranges::transform(statement.frames, std::back_inserter(frames), frame_values);
  Json rows = Json::array();
  for (const std::vector<std::string>& row : statement.score_table) {
    rows.push_back(
        {{"row_heading", row.front()}, {"row_cells", std::vector(row.begin() + 1, row.end())}});
  }
  return {{"sections", sections},
          {"score_rows", rows},
          {"frames", frames},
          {"sample_input", sample_input},
          {"sample_output", sample_output}};
}

std::string statement_html(const Statement& statement) {
  Json values = statement_values(statement);
  values["style"] = asset("judge/formats/leaf.css");
  return render("judge/blower/platforms/templates/statement.html", values, statement.language);
}

// The example is not here: problemtools adds it from data/sample.
std::string statement_latex(const Statement& statement) {
  std::string latex = "\\problemname{" + statement.title + "}\n";
  for (const auto& [heading, paragraphs] : statement.sections) {
    latex += heading.empty() ? "" : "\n\\section*{" + heading + "}\n";
    for (const std::string& paragraph : paragraphs) {
      latex += '\n' + latex_text(paragraph) + '\n';
    }
  }
  latex +=
      fmt::format("\n\\begin{{tabular}}{{l*{{{}}}{{r}}}}\n", statement.score_table[0].size() - 1);
  for (const std::vector<std::string>& row : statement.score_table) {
    latex += latex_text(fmt::format("{} \\\\\n", fmt::join(row, " & ")));
  }
  return latex + "\\end{tabular}\n\n\\emph{" +
         latex_text(translated(Text::credit, statement.language)) + "}\n";
}

}  // namespace leaf
