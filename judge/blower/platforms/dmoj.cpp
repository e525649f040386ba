// A problem for DMOJ's judge, with a bridged checker.
#include <fmt/format.h>

#include <algorithm>

#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/package.hpp"
#include "judge/blower/platforms/statement_pdf.hpp"
#include "judge/formats/templates.hpp"

namespace leaf {

Package dmoj_package(const Contest& contest) {
  const Settings& settings = contest.settings;
  Package package = start_package(contest);
  Files& files = package.files;
  std::vector<Json> tests;
  Points total;
  for (const Test& test : contest.tests) {
    files[fmt::format("leaf-{}.in", test.id)] = canonical_text(yard_of(test));
    files[fmt::format("leaf-{}.out", test.id)] = canonical_reference(contest, test);
    tests.push_back({{"id", test.id},
                     {"points", test.points.to_string(settings.decimals)},
                     {"counts", test.points != Points()}});
    total += test.points;
  }
  // DMOJ skips every test that follows a failed one of no points.
  std::stable_partition(tests.begin(), tests.end(),
                        [](const Json& test) { return test["counts"] == true; });
  files["init.yml"] =
      render("judge/blower/platforms/templates/dmoj_init.yml.in",
             {{"tests", tests}, {"output", settings.max_file_size}}, settings.language);
  files["checker.cpp"] =
      program_source(Program::checker, rounding_checker_flags("dmoj", contest, package.warnings));
  files["print_reference.cpp"] = reference_printer(contest);
  for (const Language language : {Language::en, Language::fr}) {
    files[fmt::format("statement.{}.pdf", code_of(language))] =
        statement_pdf(make_statement(settings, Delivery::program, language));
  }

  package.steps.emplace_back(
      "Put the folder among the judge's problems; its name is the problem's code. The judge needs "
      "C++17 or later.");
  package.steps.push_back(fmt::format(
      "On the site, add a problem with that code and {} points, allow partial points, turn "
      "short-circuiting off, choose the limits, and link to the statement.",
      total.to_string(settings.decimals)));
  package.warnings.emplace_back(programs_warning);
  return package;
}

}  // namespace leaf
