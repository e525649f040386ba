#include "judge/blower/judging/public_seeds.hpp"

#include <algorithm>
#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/system/text.hpp"

namespace leaf {

void warn_of_public_seeds(const ContestFolder& folder, const Settings& settings,
                          Warnings& warnings) {
  // The generators are a later layer. A test holds these to what they draw.
  constexpr std::array<std::uint64_t, 10> seeds = {652038855, 823673744, 194729899, 18760998,
                                                   322206007, 937447665, 328093750, 716946943,
                                                   159062158, 693289145};
  std::vector<int> tests;
  for (const auto& [id, listed] : settings.tests) {
    if (const Recipe* recipe = recipe_of(settings, id);
        recipe != nullptr && std::ranges::count(seeds, recipe->seed) > 0) {
      tests.push_back(id);
    }
  }
  if (!tests.empty()) {
    warnings.push_back(located(
        folder.settings().string(), settings.tests.at(tests.front()).recipe_line,
        "the inputs of test" + std::string(tests.size() > 1 ? "s " : " ") + list_ranges(tests) +
            " are public, as they have the default seeds; for a real round, use \"leaf new --seed "
            "random\""));
  }
}

}  // namespace leaf
