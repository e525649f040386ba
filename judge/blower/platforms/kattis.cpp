// A scoring problem in the legacy problem package format, for Kattis and for DOMjudge.
#include <fmt/format.h>

#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/package.hpp"
#include "judge/blower/platforms/statement_pdf.hpp"
#include "judge/formats/templates.hpp"
#include "judge/system/sha256.hpp"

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

// Of version 8 (RFC 9562), from the title and the inputs.
std::string uuid_of(const Contest& contest) {
  std::string identity = contest.settings.title;
  for (const Test& test : contest.tests) {
    identity += '\n' + canonical_text(yard_of(test));
  }
  const std::string hash = sha256(identity);
  return fmt::format("{:.8}-{:.4}-8{:.3}-8{:.3}-{:.12}", hash, hash.substr(8), hash.substr(12),
                     hash.substr(15), hash.substr(18));
}

// `validation` is the value of that key in problem.yaml.
Package legacy_package(const Contest& contest, const std::string& validation) {
  const Settings& settings = contest.settings;
  Package package = start_package(contest);
  package.allows_hidden_files = false;
  Files& files = package.files;
  // Each test is a group of its own, since only a group can carry points.
  Points total;
  for (const Test& test : contest.tests) {
    const std::string group = fmt::format("data/secret/test{:04}/", test.id);
    files[group + fmt::format("leaf-{}.in", test.id)] = canonical_text(yard_of(test));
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
  files["problem.pdf"] =
      statement_pdf(make_statement(settings, Delivery::program, settings.language));
  const std::string flags = checker_flags("kattis", settings);
  files["output_validators/checker/checker.cpp"] = program_source(Program::checker, flags);
  files["input_validators/validator/validator.cpp"] = program_source(Program::validator, flags);
  const std::string& printer = files["submissions/accepted/print_reference.cpp"] =
      reference_printer(contest);
  files["problem.yaml"] = render("judge/blower/platforms/templates/kattis_problem.yaml.in",
                                 {{"uuid", uuid_of(contest)},
                                  {"validation", validation},
                                  {"output", ((settings.max_file_size - 1) >> 20U) + 1},
                                  {"code", std::max<std::size_t>(128, printer.size() / 1024 + 1)}},
                                 settings.language);
  package.warnings.emplace_back(programs_warning);
  return package;
}

}  // namespace

Package kattis_package(const Contest& contest) {
  Package package = legacy_package(contest, "custom score");
  package.steps.emplace_back(
      "Name the package with lower-case letters and digits only, and set its license in "
      "problem.yaml.");
  package.steps.emplace_back(
      "Set the time limit by hand: the only submission prints stored answers, so a derived limit "
      "would be the minimum.");
  package.steps.emplace_back(
      "For DOMjudge, export with --to domjudge: version 8 ignores this package's checker.");
  return package;
}

// Given "custom score", DOMjudge 8 compares files and says nothing. Kattis needs it for scores.
Package domjudge_package(const Contest& contest) {
  Package package = legacy_package(contest, "custom");
  package.steps.emplace_back(
      "Import it as a .zip, whose name becomes the problem's ID, and choose a time limit; the "
      "default is 10 s.");
  package.warnings.emplace_back(
      "every test: scores need DOMjudge 10; versions 8 and 9 accept any valid answer, however "
      "long");
  return package;
}

}  // namespace leaf
