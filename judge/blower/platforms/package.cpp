#include "judge/blower/platforms/package.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/platforms/checker/built_in_room.hpp"
#include "judge/blower/platforms/checker/yard_key.hpp"
#include "judge/blower/platforms/statement.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/move_reader.hpp"
#include "judge/formats/templates.hpp"

namespace leaf {
namespace {

Json printer_entry(const Yard& yard, ByteSource& moves) {
  std::string piles;
  for (const Cell pile : yard.piles()) {
    piles += fmt::format(" {} {}", pile.x, pile.y);
  }
  std::string runs;
  for (const auto& [from, to, kind] : trace_moves(yard, moves).runs) {
    runs += fmt::format(" {} {} {} {}", from.x, from.y, to.x - from.x, to.y - from.y);
  }
  return {{"piles", piles}, {"runs", runs}};
}

}  // namespace

Package start_package(const Contest& contest) {
  Package package;
  const Settings& settings = contest.settings;
  for (const Test& test : contest.tests) {
    const std::string path = contest.folder.reference(test.id).string();
    if (!test.reference) {
      throw JudgeError(located(
          path, 0,
          "expected a reference for the checker to compare with, found none; run \"leaf build\""));
    }
    if (test.reference != test.bound || test.is_bound_edited) {
      package.warnings.push_back(
          fmt::format("test {}: its reference is not proven optimal. Whoever beats it gets full "
                      "marks, and you must then export again and rejudge",
                      test.id));
    }
  }
  if (settings.compare_to == CompareTo::entrants) {
    package.warnings.emplace_back(
        "every test: compare_to: entrants cannot be expressed; scores are against the reference");
  }
  if (settings.opens || settings.closes) {
    package.steps.emplace_back(
        "Set the opening and closing times in the contest: a task cannot hold them.");
  }
  return package;
}

std::string rounding_checker_flags(const std::string& protocol, const Contest& contest,
                                   Warnings& warnings) {
  const int decimals = contest.settings.decimals;
  std::string flags = checker_flags(protocol, contest.settings);
  const Points first = contest.tests.front().points;
  if (std::ranges::all_of(contest.tests, [&](const Test& test) { return test.points == first; })) {
    return flags + " --points " + first.to_string(decimals);
  }
  // The checker knows a test only by its input.
  std::map<std::string, std::set<Points>> points_by_key;
  for (const Test& test : contest.tests) {
    points_by_key[yard_key(canonical_text(yard_of(test)))].insert(test.points);
  }
  for (const Test& test : contest.tests) {
    const std::string key = yard_key(canonical_text(yard_of(test)));
    const std::string flag = fmt::format(" --points {}:{}", key, test.points.to_string(decimals));
    const bool is_ambiguous = points_by_key[key].size() > 1;
    if (!is_ambiguous && flags.size() + flag.size() < built_in_room) {
      flags += flag;
    } else {
      warnings.push_back(fmt::format(
          "test {}: its score is not rounded, as {}; totals may differ in the last place", test.id,
          is_ambiguous ? "another test has the same input and other points"
                       : "the checker has no room for more tests of unequal points"));
    }
  }
  return flags;
}

std::string canonical_reference(const Contest& contest, const Test& test) {
  FileSource source(contest.folder.reference(test.id).string());
  MoveReader reader(source, limits_of(contest.settings));
  std::string text;
  for (Move move; reader.next(move);) {
    text += fmt::format("{} {} {} {}\n", move.from.x, move.from.y, move.to.x, move.to.y);
  }
  return text;
}

std::string reference_printer(const Contest& contest) {
  Json entries = Json::array();
  for (const Test& test : contest.tests) {
    FileSource moves(contest.folder.reference(test.id).string());
    entries.push_back(printer_entry(yard_of(test), moves));
  }
  MemorySource input(sample_input);
  MemorySource output(sample_output);
  entries.push_back(printer_entry(parse_input(input, "sample"), output));
  return render("judge/blower/platforms/templates/print_reference.cpp.in", {{"entries", entries}},
                Language::en);
}

}  // namespace leaf
