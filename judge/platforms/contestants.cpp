// What contestants take home.
#include <fmt/format.h>

#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/platforms/package.hpp"
#include "judge/platforms/statement_pdf.hpp"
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
  Json guides = Json::array();
  for (const Language language : {Language::en, Language::fr}) {
    guides.push_back(translated(
        Text::handout_guide, language,
        {{"check",
          fmt::format("check/check-linux inputs/unix/leaf.{0}.in leaf.{0}.out --language {1}",
                      contest.tests.front().id, code_of(language))},
         {"compile", "g++ -std=c++17 -O2 -o leaf-check check/source/*.cpp"}}));
    files[fmt::format("statement.{}.pdf", code_of(language))] =
        statement_pdf(make_statement(settings, Delivery::files, language));
  }
  const std::string flags = checker_flags("home", settings);
  files["check/check-linux"] = checker_binary(flags);
  add_sources(files, "check/source/", Program::checker, flags);
  files["README.txt"] =
      render("judge/platforms/templates/contestants_readme.txt",
             {{"title", printable(settings.title)}, {"tests", tests}, {"guides", guides}},
             settings.language);
  return package;
}

}  // namespace leaf
