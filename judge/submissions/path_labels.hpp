// Whether the paths of some answers speak of several people.
//
// A part of a path either says how work is organised ("test3", "run-2", "final") or is a label,
// which may be somebody's name. Answers under different labels are never merged in silence.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leaf {

struct AnswerPath {
  std::string path;
  int test = 0;
};

/// The folders, archives and file of a path, with either kind of slash.
std::vector<std::string_view> parts_of(std::string_view path);

/// "2026-03-01", "2026_03_01" or "20260301", and whatever follows.
bool starts_with_date(std::string_view text);

/// What is left when words of work, with their numbers, are trimmed from both ends. In a file's
/// name, `test` points at the test's number.
std::string label_in(std::string_view name, const char* test = nullptr);

class PathLabels {
 public:
  /// Both arguments must outlive it.
  PathLabels(const std::vector<AnswerPath>& answers, const std::vector<int>& test_ids);

  /// The label of each of parts_of(path); empty where it has none. A file has one only if it is
  /// named for a test or as an archive, or with `is_archive`.
  [[nodiscard]] std::vector<std::string> of(std::string_view path, bool is_archive = false) const;

  /// How many labels stand above the one that tells people apart.
  [[nodiscard]] std::size_t depth() const { return depth_; }

  /// The innermost label, if all answers agree on it.
  [[nodiscard]] const std::string& sole() const { return sole_; }

  /// The labels at that depth, if there are several. An empty one stands for answers outside
  /// somebody's folder.
  [[nodiscard]] const std::vector<std::string>& people() const { return people_; }
  [[nodiscard]] bool has_several_names() const {
    return !people_.empty() && !people_.back().empty();
  }

 private:
  const std::vector<int>& test_ids_;
  bool numbers_are_tests_ = true;
  std::size_t depth_ = 0;
  std::string sole_;
  std::vector<std::string> people_;
};

/// "\"a\", \"b\" and 3 more".
std::string list_people(const std::vector<std::string>& people);

}  // namespace leaf
