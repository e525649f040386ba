#include "judge/released/contests.hpp"

#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/released/judgements.hpp"

namespace leaf::released {
namespace {

// All but the limits and the tests.
template <typename To, typename From>
To copy_settings(const From& from) {
  To to;
  to.compare_to = static_cast<decltype(to.compare_to)>(from.compare_to);
  to.keep = static_cast<decltype(to.keep)>(from.keep);
  to.title = from.title;
  to.language = from.language;
  to.opens = from.opens;
  to.closes = from.closes;
  to.freezes = from.freezes;
  to.hides_leaderboard = from.hides_leaderboard;
  to.decimals = from.decimals;
  to.points = from.points;
  to.max_unpacked_size = from.max_unpacked_size;
  to.display_names = from.display_names;
  to.entrants = from.entrants;
  to.notice = from.notice;
  return to;
}

Settings outer_settings(const leaf::Settings& settings) {
  auto copy = copy_settings<Settings>(settings);
  copy.limits = limits_of(settings);
  for (const auto& [id, test] : settings.tests) {
    const Recipe* recipe = recipe_of(settings, id);
    copy.tests[id] = {test.line, test.points,
                      recipe == nullptr ? std::nullopt : std::optional(*recipe), test.recipe_line};
  }
  return copy;
}

leaf::ContestFolder inner_folder(const ContestFolder& folder) {
  return {folder.root(), leaf_blower()};
}

leaf::Test inner_test(const Test& test) {
  return {test.id,
          test.points,
          test.yard,
          objective_of(test.reference),
          objective_of(test.lower_bound),
          test.is_bound_edited};
}

}  // namespace

leaf::Settings inner(const Settings& settings) {
  auto copy = copy_settings<leaf::Settings>(settings);
  copy.max_file_size = settings.limits.max_file_size;
  BlowerSettings own{settings.limits, {}};
  for (const auto& [id, test] : settings.tests) {
    copy.tests[id] = {test.line, test.points, test.recipe_line};
    if (test.recipe) {
      own.recipes[id] = *test.recipe;
    }
  }
  copy.of_task = std::move(own);
  return copy;
}

leaf::Contest inner(const Contest& contest) {
  leaf::Contest copy{inner_folder(contest.folder), inner(contest.settings), {}, contest.roster};
  for (const Test& test : contest.tests) {
    copy.tests.push_back(inner_test(test));
  }
  return copy;
}

std::string input_name(int test) { return leaf::input_name(test); }

std::string output_name(int test) { return leaf::output_name(test); }

std::optional<int> test_of_input(std::string_view file_name) {
  return leaf::test_of_input(file_name);
}

Settings parse_settings(std::string_view bytes, const std::string& name) {
  return outer_settings(leaf::parse_settings(bytes, name, leaf_blower()));
}

Settings read_settings(const ContestFolder& folder) {
  return outer_settings(leaf::read_settings(inner_folder(folder)));
}

std::vector<int> test_ids_of(const Contest& contest) { return leaf::test_ids_of(inner(contest)); }

std::vector<int> find_inputs(const ContestFolder& folder, Warnings& warnings) {
  return leaf::find_inputs(inner_folder(folder), warnings);
}

Yard read_yard(const Path& input, const Limits& limits) { return leaf::read_yard(input, limits); }

Judgement judge_file(const Yard& yard, const Path& moves) {
  return outer(leaf::judge_file(yard, moves));
}

std::optional<Length> replay_reference(const Path& path, const Yard& yard, Warnings& warnings) {
  return leaf::replay_reference(path, yard, warnings);
}

Contest open_contest(const Path& root, Warnings& warnings) {
  const leaf::Contest contest = leaf::open_contest({root, leaf_blower()}, warnings);
  Contest copy{ContestFolder(root), outer_settings(contest.settings), {}, contest.roster};
  for (const leaf::Test& test : contest.tests) {
    copy.tests.push_back({test.id, yard_of(test), test.points, moves_of(test.reference),
                          moves_of(test.bound), test.is_bound_edited});
  }
  return copy;
}

void check_against_bound(const Contest& contest, const Test& test, Length moves,
                         const std::string& file) {
  leaf::check_against_bound(inner(contest), inner_test(test), {moves}, file);
}

}  // namespace leaf::released
