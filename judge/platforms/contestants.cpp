// What contestants take home.
#include <fmt/core.h>

#include "judge/platforms/package.hpp"
#include "judge/platforms/statement_pdf.hpp"
#include "judge/report/templates.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string with_windows_line_ends(std::string_view text) {
  std::string bytes;
  for (const char byte : text) {
    bytes.append(byte == '\n' ? "\r" : "") += byte;
  }
  return bytes;
}

}  // namespace

Package contestants_package(const Contest& contest) {
  const Settings& settings = contest.settings;
  Package package;
  PackageFiles& files = package.files;
  Json tests = Json::array();
  for (const Test& test : contest.tests) {
    files["inputs/unix/" + input_name(test.id)] = canonical_text(test.yard);
    files["inputs/windows/" + input_name(test.id)] =
        with_windows_line_ends(canonical_text(test.yard));
    tests.push_back({{"id", test.id}, {"points", test.points.to_string(settings.decimals)}});
  }
  for (const Language language : {Language::en, Language::fr}) {
    files[fmt::format("statement.{}.pdf", code_of(language))] =
        statement_pdf(make_statement(settings, Delivery::files, language));
  }
  const std::string flags = checker_flags("home", settings);
  files["check/check-linux"] = checker_binary(flags);
  add_sources(files, "check/source/", Program::checker, flags);
  files["README.txt"] = render(
      "judge/platforms/templates/contestants_readme.txt",
      {{"title", printable(settings.title)}, {"tests", tests}, {"first", contest.tests.front().id}},
      settings.language);
  return package;
}

}  // namespace leaf
