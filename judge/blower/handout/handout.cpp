#include "judge/blower/handout/handout.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "judge/assets/assets.hpp"
#include "judge/blower/handout/home_page.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/checker/built_in_room.hpp"
#include "judge/blower/platforms/checker/yard_key.hpp"
#include "judge/blower/platforms/pdf_page.hpp"
#include "judge/blower/platforms/statement_pdf.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/report/feedback.hpp"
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

std::string home_checker_flags(const Contest& contest, bool gives_scores) {
  std::string flags = checker_flags("home", contest.settings);
  for (const Test& test : contest.tests) {
    const std::string flag = fmt::format(" --best {}:{}", yard_key(canonical_text(yard_of(test))),
                                         moves_of(test.reference).value_or(0));
    flags +=
        gives_scores && test.reference && flags.size() + flag.size() < built_in_room ? flag : "";
  }
  return flags;
}

std::string points_sentence(const Contest& contest, Language language) {
  // More would not fit on the page.
  constexpr std::size_t longest = 200;
  std::map<Points, std::vector<int>> tests_worth;
  Points total;
  for (const Test& test : contest.tests) {
    tests_worth[test.points].push_back(test.id);
    total += test.points;
  }
  const auto spell = [&](Points points) {
    return spelt_points(points, table_decimals({points}, most_decimals, Language::fr), language);
  };
  std::vector<std::string> groups;
  groups.reserve(tests_worth.size());
  for (const auto& [points, tests] : tests_worth) {
    groups.push_back(
        translated(tests.size() == 1 ? Text::points_for_test : Text::points_for_tests, language,
                   {{"points", spell(points)}, {"tests", list_tests(contest.task(), tests)}}));
  }
  const std::string list = fmt::format(
      "{}", fmt::join(groups, typeset(language == Language::fr ? " ; " : "; ", language)));
  return translated(
      Text::points_in_all, language,
      {{"total", spell(total)}, {"list", list.size() > longest ? "README.txt" : list}});
}

}  // namespace

Package contestants_package(const Contest& contest, bool gives_scores) {
  const Settings& settings = contest.settings;
  Package package;
  Files& files = package.files;
  Json tests = Json::array();
  for (const Test& test : contest.tests) {
    files["inputs/unix/" + input_name(test.id)] = canonical_text(yard_of(test));
    files["inputs/windows/" + input_name(test.id)] =
        with_windows_line_ends(canonical_text(yard_of(test)));
    tests.push_back({{"id", test.id}, {"points", test.points.to_string(settings.decimals)}});
  }
  Json guides = Json::array();
  for (const Language language : {Language::en, Language::fr}) {
    Statement statement = make_statement(settings, Delivery::files, language);
    std::string deadline;
    if (settings.closes) {
      deadline = translated(Text::closes_at, language,
                            {{"time", settings.zone.readable(*settings.closes, language)}});
    }
    statement.round = {
        fits_pdf(settings.title) ? printable(settings.title) : "",
        points_sentence(contest, language) + (deadline.empty() ? "" : ' ' + deadline)};
    guides.push_back(translated(
        Text::handout_guide, language,
        {{"deadline", deadline.empty() ? "" : deadline + "\n\n"},
         {"page", has_home_page() ? translated(Text::handout_page, language) + "\n\n" : ""},
         {"check",
          fmt::format("check/check-linux inputs/unix/leaf.{0}.in leaf.{0}.out --language {1}",
                      contest.tests.front().id, code_of(language))},
         {"compile", "g++ -std=c++17 -O2 -o leaf-check check/source/checker.cpp"}}));
    files[fmt::format("statement.{}.pdf", code_of(language))] = statement_pdf(statement);
  }
  if (!fits_pdf(settings.title)) {
    package.warnings.emplace_back(
        "the PDFs leave the title out, as they can show only the letters of Western European "
        "languages");
  }
  const std::string flags = home_checker_flags(contest, gives_scores);
  files["starter/solve.py"] = asset("judge/blower/handout/starter/solve.py");
  files["starter/solve.cpp"] = asset("judge/blower/handout/starter/solve.cpp");
  if (has_home_page()) {
    files["index.html"] = home_page(contest, {gives_scores, settings.closes});
  } else {
    package.warnings.emplace_back(
        "the handout has no index.html, as this leaf was built without a toolchain for "
        "WebAssembly; "
        "install clang, lld, wasi-libc, libc++-dev-wasm32 and libclang-rt-dev-wasm32, delete "
        "build/, "
        "and build again");
  }
  files["check/check-linux"] = checker_binary(flags);
  files["check/LICENCES.txt"] = asset("checker-licences.txt");
  files["LICENCE.txt"] = asset("LICENSE");
  files["check/source/checker.cpp"] = program_source(Program::checker, flags);
  files["README.txt"] =
      render("judge/blower/handout/web/readme.txt",
             {{"title", printable(settings.title)}, {"tests", tests}, {"guides", guides}},
             settings.language);
  return package;
}

}  // namespace leaf
