#include "judge/platforms/statement.hpp"

#include <array>

#include "judge/assets/assets.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/rules/explanation.hpp"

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

}  // namespace

Statement make_statement(const Settings& settings, Delivery delivery, Language language) {
  constexpr std::array deliveries = {Text::by_files, Text::by_cms, Text::by_program};
  constexpr std::array bests = {Text::best_of_all, Text::best_of_entrants, Text::best_of_reference};
  const CompareTo compare_to =
      delivery == Delivery::files ? settings.compare_to : CompareTo::reference;
  const Blanks blanks = {
      {"size", std::to_string(settings.limits.yard_size)},
      {"piles", std::to_string(settings.limits.max_piles)},
      {"file_size", describe_size(settings.limits.max_file_size, language)},
      {"best", translated(bests.at(static_cast<std::size_t>(compare_to)), language)}};
  const auto say = [&](Text key) { return translated(key, language, blanks); };
  return {language,
          say(Text::task_title),
          {{"", {say(Text::story), say(deliveries.at(static_cast<std::size_t>(delivery)))}},
           {say(Text::input_heading), {say(Text::input_text)}},
           {say(Text::output_heading), {say(Text::output_text)}},
           {say(Text::score_heading), {say(Text::score_text)}}}};
}

Json statement_values(const Statement& statement) {
  Json sections = Json::array();
  for (const auto& [heading, paragraphs] : statement.sections) {
    sections.push_back(
        {{"heading", heading.empty() ? Json() : Json(heading)}, {"paragraphs", paragraphs}});
  }
  return {{"sections", sections}, {"sample_input", sample_input}, {"sample_output", sample_output}};
}

std::string statement_html(const Statement& statement) {
  Json values = statement_values(statement);
  values["style"] = asset("judge/formats/leaf.css");
  return render("judge/platforms/templates/statement.html", values, statement.language);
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
  return latex + "\n\\emph{" + latex_text(translated(Text::credit, statement.language)) + "}\n";
}

}  // namespace leaf
