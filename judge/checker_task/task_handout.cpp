#include "judge/checker_task/task_handout.hpp"

#include <fmt/format.h>

#include "judge/assets/assets.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/checker_task/markdown.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/text.hpp"

namespace leaf {

bool TaskStatement::is_pdf(Language language) const {
  return lower_case(settings_.statement_in(language)).ends_with(".pdf");
}

void TaskStatement::check(Warnings& warnings) const {
  for (const Language language : {Language::en, Language::fr}) {
    const std::string& name = settings_.statement_in(language);
    if (name.empty() ||
        (language == Language::fr && name == settings_.statement_in(Language::en))) {
      return;
    }
    if (target_type(folder_ / name) != EntryType::file) {
      throw JudgeError(
          located((folder_ / name).string(), 0,
                  "expected the statement that contest.yaml names, found no such file"));
    }
    if (!is_pdf(language)) {
      markdown_as_html(folder_ / name, folder_, warnings);
    }
  }
}

std::string TaskStatement::html(Language language) const {
  const std::string& name = settings_.statement_in(language);
  Warnings told_by_check;
  return name.empty()
             ? ""
             : render("judge/checker_task/templates/own_statement.html",
                      {{"html", is_pdf(language) ? Json()
                                                 : Json(markdown_as_html(folder_ / name, folder_,
                                                                         told_by_check))}},
                      language);
}

std::optional<std::string> TaskStatement::pdf(Language language) const {
  if (!is_pdf(language)) {
    return std::nullopt;
  }
  const StoredBytes bytes = stored_file(folder_ / settings_.statement_in(language));
  return bytes.slice(0, bytes.size);
}

Files TaskStatement::files(const Settings& settings) const {
  const bool are_two = settings_.statements[0] != settings_.statements[1];
  Files files;
  for (const Language language :
       are_two ? std::vector{Language::en, Language::fr} : std::vector{settings.language}) {
    const std::string stem = are_two ? fmt::format("statement.{}", code_of(language)) : "statement";
    if (is_pdf(language)) {
      files[stem + ".pdf"] = pdf(language).value();
    } else if (const std::string body = html(language); !body.empty()) {
      files[stem + ".html"] = render("judge/checker_task/templates/statement_page.html",
                                     {{"title", printable(settings.title)},
                                      {"style", asset("judge/formats/leaf.css")},
                                      {"body", body}},
                                     language);
    }
  }
  return files;
}

Files task_handout(const Contest& contest, const TaskStatement& statement) {
  const Settings& settings = contest.settings;
  const Task& task = contest.task();
  Files files = statement.files(settings);
  std::string guide = printable(settings.title) + "\n\n";
  if (settings.closes) {
    guide += translated(Text::closes_at, settings.language,
                        {{"time", settings.local(*settings.closes)}}) +
             "\n\n";
  }
  guide += translated(Text::answer_each_input, settings.language) + "\n\n";
  for (const Test& test : contest.tests) {
    files["inputs/" + task.input_name(test.id)] = task.input_text(test);
    guide += printable(fmt::format("    inputs/{}  ->  {}", task.input_name(test.id),
                                   task.output_name(test.id))) +
             '\n';
  }
  files["README.txt"] = guide;
  return files;
}

}  // namespace leaf
