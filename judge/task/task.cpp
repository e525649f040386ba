#include "judge/task/task.hpp"

#include <cctype>

#include "judge/system/text.hpp"

namespace leaf {

Json json_or_null(std::optional<Objective> objective) {
  if (!objective) {
    return {};
  }
  return objective->millionths == 0 ? Json(objective->whole) : Json::parse(to_string(*objective));
}

Json text_or_null(std::optional<Objective> objective) {
  return objective ? Json(to_string(*objective)) : Json();
}

std::string with_unit(const Task& task, Objective objective) {
  return to_string(objective) + (task.traits().unit.empty() ? "" : ' ' + task.traits().unit);
}

std::string unit_heading(const Traits& traits) {
  std::string heading = traits.unit.empty() ? "value" : traits.unit;
  heading[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(heading[0])));
  return heading;
}

std::string list_tests(const Task& task, const std::vector<int>& tests) {
  std::string labels;
  bool are_numbers = true;
  for (const int test : tests) {
    labels += (labels.empty() ? "" : ", ") + task.label(test);
    are_numbers = are_numbers && task.label(test) == std::to_string(test);
  }
  return are_numbers ? list_ranges(tests) : labels;
}

}  // namespace leaf
