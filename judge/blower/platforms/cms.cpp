// An output-only task for CMS's italy_yaml loader.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <boost/filesystem/operations.hpp>

#include "judge/assets/assets.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/package.hpp"
#include "judge/blower/platforms/statement_pdf.hpp"
#include "judge/formats/templates.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Every pile walking alone across the yard: the longest file that an honest program writes.
std::uint64_t longest_honest_file(const Contest& contest) {
  const Limits& limits = limits_of(contest.settings);
  const std::uint64_t line = 4 * (std::to_string(limits.yard_size).size() + 1) + 1;
  std::uint64_t piles = 0;
  for (const Test& test : contest.tests) {
    piles = std::max<std::uint64_t>(piles, yard_of(test).piles().size());
  }
  return std::min(piles * 2 * limits.yard_size * line, limits.max_file_size);
}

}  // namespace

bool is_cms_name(std::string_view name) {
  return !name.empty() && lower_case(name).find_first_not_of(
                              "abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos;
}

std::string cms_name_for(const Path& output) {
  Path path = boost::filesystem::absolute(output).lexically_normal();
  while (path.filename_is_dot()) {
    path = path.parent_path();
  }
  const bool is_zip = lower_case(path.extension().string()) == ".zip";
  std::string name = (is_zip ? path.stem() : path.filename()).string();
  if (is_cms_name(name)) {
    return name;
  }
  // The hash keeps apart the names that differ only in what is left out.
  const std::string hash = sha256(name).substr(0, 6);
  std::ranges::replace_if(
      name,
      [](char byte) {
        return !is_cms_name({&byte, 1});
      },
      ' ');
  return fmt::format("{}", fmt::join(split(name += ' ' + hash, " "), "-"));
}

Package cms_package(const Contest& contest, const std::string& name) {
  const Settings& settings = contest.settings;
  Package package = start_package(contest);
  Json tests = Json::array();
  for (const Test& test : contest.tests) {
    package.files[fmt::format("input/input{}.txt", tests.size())] = canonical_text(yard_of(test));
    package.files[fmt::format("output/output{}.txt", tests.size())] =
        canonical_reference(contest, test);
    tests.push_back({{"id", test.id},
                     {"index", fmt::format("{:03}", tests.size())},
                     {"points", test.points.to_string(settings.decimals)}});
  }
  package.files["task.yaml"] = render(
      "judge/blower/platforms/templates/cms_task.yaml.in",
      {{"name", name}, {"tests", tests}, {"count", tests.size()}, {"decimals", settings.decimals}},
      settings.language);
  for (const auto& [language, file] :
       {std::pair(Language::en, "statement/english.pdf"), {Language::fr, "statement/french.pdf"}}) {
    package.files[file] = statement_pdf(make_statement(settings, Delivery::cms_files, language));
  }
  const std::string flags = rounding_checker_flags("cms", contest, package.warnings);
  package.files["check/checker"] = checker_binary(flags);
  package.files["check/LICENCES.txt"] = asset("checker-licences.txt");
  package.files["check/source/checker.cpp"] = program_source(Program::checker, flags);
  package.files["validator/validator.cpp"] = program_source(Program::validator, flags);

  package.steps.push_back(
      fmt::format("In CMS's configuration, set max_submission_length to {}. Its default of 100000 "
                  "bytes refuses even optimal answers to large tests. Let any proxy pass requests "
                  "of that size for each test.",
                  longest_honest_file(contest)));
  package.steps.push_back(fmt::format(
      "The task is named {}. If CMS has another task of that name, export again with --name: "
      "importing with --update would overwrite that task's tests.",
      name));
  package.steps.push_back(
      fmt::format("Import the folder with cmsImportTask. CMS counts from 0: test {} is "
                  "input_000.txt and output_000.txt.",
                  contest.tests.front().id));
  package.steps.emplace_back(
      "If the workers are not of this machine's architecture, rebuild the checker there: g++ "
      "-std=gnu++17 -O2 -static -o check/checker check/source/*.cpp");
  if (settings.keep != Keep::best) {
    package.warnings.push_back(
        fmt::format("every test: keep: {} cannot be expressed; CMS keeps each test's best",
                    settings.keep == Keep::last ? "last" : "last-attempt"));
  }
  return package;
}

}  // namespace leaf
