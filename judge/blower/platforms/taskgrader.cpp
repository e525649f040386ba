// A task for France-IOI's taskgrader.
#include <fmt/format.h>

#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/package.hpp"
#include "judge/blower/platforms/statement.hpp"

namespace leaf {
namespace {

Json execution(int seconds, int megabytes) {
  return {{"timeLimitMs", seconds * 1000},
          {"memoryLimitKb", megabytes * 1024},
          {"useCache", true},
          {"stdoutTruncateKb", -1},
          {"stderrTruncateKb", -1},
          {"getFiles", Json::array()}};
}

// Left to itself, taskgrader would choose an older C++.
Json tool(const std::string& path) {
  const std::string name = Path(path).filename().string();
  const Json sources = Json::array({{{"name", name}, {"path", "$TASK_PATH/" + path}}});
  Json compilation = execution(60, 1024);
  compilation["commandLine"] = "%s -std=gnu++17 -O2 -static -o %s.exe%.0s " + name;
  return {{"compilationDescr",
           {{"language", "cpp"}, {"files", sources}, {"dependencies", Json::array()}}},
          {"compilationExecution", compilation},
          {"runExecution", execution(30, 256)}};
}

}  // namespace

Package taskgrader_package(const Contest& contest) {
  const Settings& settings = contest.settings;
  Package package = start_package(contest);
  Files& files = package.files;
  for (const Test& test : contest.tests) {
    files[fmt::format("tests/files/leaf-{:04}.in", test.id)] = canonical_text(yard_of(test));
    files[fmt::format("tests/files/leaf-{:04}.out", test.id)] = canonical_reference(contest, test);
    if (test.points != contest.tests.front().points) {
      package.warnings.push_back(
          fmt::format("test {}: its {} points cannot be expressed; every test weighs the same",
                      test.id, test.points.to_string(settings.decimals)));
    }
  }
  const std::string checker = "tests/gen/checker/checker_main.cpp";
  const std::string sanitizer = "tests/gen/sanitizer/validator_main.cpp";
  const std::string flags = checker_flags("taskgrader", settings);
  files[checker] = program_source(Program::checker, flags);
  files[sanitizer] = program_source(Program::validator, flags);
  files["tests/gen/print_reference.cpp"] = reference_printer(contest);
  for (const Language language : {Language::en, Language::fr}) {
    files[fmt::format("statement.{}.html", code_of(language))] =
        statement_html(make_statement(settings, Delivery::program, language));
  }
  const Json solution = {
      {"path", "$TASK_PATH/tests/gen/print_reference.cpp"}, {"language", "cpp"}, {"grade", 100}};
  files["taskSettings.json"] = json_text({
      {"checker", checker},
      {"sanitizer", sanitizer},
      {"extraDir", "tests/files/"},
      {"correctSolutions", Json::array({solution})},
      // By default, a valid answer over five times the reference's size would score 0 unread.
      {"defaultEvaluationOptions", {{"outputSizeLimit", false}, {"onlyOneCheckerMessage", false}}},
      {"defaultSolutionCompParams", execution(60, 1024)},
      {"defaultSolutionExecParams", execution(10, 256)},
      {"overrideParams",
       {{"defaultChecker", tool(checker)}, {"defaultSanitizer", tool(sanitizer)}}},
  });
  package.steps.emplace_back(
      "Run tools/genJson/genJson.py on the folder. The graders need a g++ with C++17.");
  package.steps.emplace_back(
      "Choose the solutions' limits in taskSettings.json; they are 10 s and 256 MiB. Keep "
      "outputSizeLimit off, or long valid answers score 0.");
  package.warnings.emplace_back(
      "every test: grades are whole percents, contestants hand in a program, and tests cannot be "
      "kept separately over attempts");
  return package;
}

}  // namespace leaf
