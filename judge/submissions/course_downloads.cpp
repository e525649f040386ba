#include "judge/submissions/course_downloads.hpp"

#include <algorithm>

#include "judge/identity/labels.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::optional<CourseName> moodle_name(std::string_view part) {
  constexpr std::string_view mark = "_assignsubmission_";
  const std::size_t at = part.find(mark);
  const std::size_t number = part.substr(0, at).rfind('_');
  if (at == std::string_view::npos || number == std::string_view::npos || number == 0 ||
      !is_digits(part.substr(number + 1, at - number - 1))) {
    return std::nullopt;
  }
  const std::size_t file = part.find('_', at + mark.size());
  return CourseName{std::string(part.substr(0, number)),
                    {"moodle", std::string(part.substr(number + 1, at - number - 1))},
                    std::string(file == std::string_view::npos ? "" : part.substr(file + 1))};
}

// A pupil's own "run_12_34_leaf.1.out" or "zoe_20260301_101500_leaf.1.out" is not one.
std::optional<CourseName> canvas_name(std::string_view part) {
  const std::vector<std::string_view> fields = split(part, "_");
  const auto is_serial = [](std::string_view field) {
    return is_digits(field) && field.size() >= 2 && field.front() != '0';
  };
  const auto user = std::ranges::adjacent_find(
      fields, [&](std::string_view a, std::string_view b) { return is_serial(a) && is_serial(b); });
  if (user == fields.begin() || fields.end() - user < 3 ||
      starts_with_date(part.substr(user->data() - part.data()))) {
    return std::nullopt;
  }
  std::string_view pupil = part.substr(0, user->data() - part.data() - 1);
  const bool is_late = lower_case(pupil).ends_with("_late") || pupil.ends_with("-late");
  pupil.remove_suffix(is_late ? 5 : 0);
  if (gist_of(pupil).empty() || pupil.find_first_of(". ") != std::string_view::npos) {
    return std::nullopt;
  }
  // A file that is handed in again gets a count: "3-2.txt" for "3.txt".
  std::string file(part.substr(user[2].data() - part.data()));
  const std::size_t dash = file.rfind('-');
  const std::size_t dot = file.rfind('.');
  if (dash < dot && is_digits(file.substr(dash + 1, dot - dash - 1)) &&
      file.find_first_of("0123456789") < dash) {
    file.erase(dash, dot - dash);
  }
  return CourseName{std::string(pupil),
                    {"canvas", std::string(*user), true},
                    file,
                    is_late,
                    std::string(user[1])};
}

}  // namespace leaf
