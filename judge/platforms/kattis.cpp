// A scoring problem in the legacy problem package format, which DOMjudge reads too.
#include <fmt/format.h>

#include "judge/formats/templates.hpp"
#include "judge/platforms/package.hpp"
#include "judge/platforms/statement.hpp"

namespace leaf {
namespace {

std::string group_settings(Points most, int decimals, const std::string& more) {
  return fmt::format("on_reject: continue\nrange: 0 {}\n{}\n", most.to_string(decimals), more);
}

std::string test_group_settings(Points points, int decimals) {
  return group_settings(
      points, decimals,
      "grader_flags: sum\noutput_validator_flags: --points " + points.to_string(decimals));
}

}  // namespace

Package kattis_package(const Contest& contest) {
  const Settings& settings = contest.settings;
  Package package = start_package(contest);
  PackageFiles& files = package.files;
  // Each test is a group of its own, since only a group can carry points.
  Points total;
  for (const Test& test : contest.tests) {
    const std::string group = fmt::format("data/secret/test{:04}/", test.id);
    files[group + fmt::format("leaf-{}.in", test.id)] = canonical_text(test.yard);
    files[group + fmt::format("leaf-{}.ans", test.id)] = canonical_reference(contest, test);
    files[group + "testdata.yaml"] = test_group_settings(test.points, settings.decimals);
    total += test.points;
  }
  files["data/sample/example.in"] = sample_input;
  files["data/sample/example.ans"] = sample_output;
  files["data/sample/testdata.yaml"] = test_group_settings(Points(), settings.decimals);
  files["data/secret/testdata.yaml"] =
      group_settings(total, settings.decimals, "grader_flags: sum accept_if_any_accepted");
  files["data/testdata.yaml"] =
      group_settings(total, settings.decimals, "grader_flags: sum ignore_sample");
  for (const Language language : {Language::en, Language::fr}) {
    files[fmt::format("problem_statement/problem.{}.tex", code_of(language))] =
        statement_latex(make_statement(settings, Delivery::program, language));
  }
  const std::string flags = checker_flags("kattis", settings);
  files["output_validators/checker/checker.cpp"] = program_source(Program::checker, flags);
  files["input_validators/validator/validator.cpp"] = program_source(Program::validator, flags);
  const std::string& printer = files["submissions/accepted/print_reference.cpp"] =
      reference_printer(contest);
  files["problem.yaml"] = render("judge/platforms/templates/kattis_problem.yaml.in",
                                 {{"output", ((settings.limits.max_file_size - 1) >> 20U) + 1},
                                  {"code", std::max<std::size_t>(128, printer.size() / 1024 + 1)}},
                                 settings.language);

  package.steps.emplace_back(
      "Name the package with lower-case letters and digits only, and set its license in "
      "problem.yaml.");
  package.steps.emplace_back(
      "Set the time limit by hand: the only submission prints stored answers, so a derived limit "
      "would be the minimum.");
  package.warnings.emplace_back(
      "every test: this format has no output-only tasks, so contestants hand in a program, and "
      "tests cannot be kept separately over attempts");
  return package;
}

}  // namespace leaf
