// What one entrant has handed in, and how it was judged.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/base/language.hpp"
#include "judge/system/files.hpp"
#include "judge/system/time.hpp"
#include "judge/task/task.hpp"

namespace leaf {

/// A file on disk, or one within an archive there.
struct Place {
  Path file;
  /// The Member's index and inner path.
  int member = 0;
  std::string inner_path;
  /// Where `file` is within its attempt: the name that the entrant knows it by.
  std::string own_path;

  [[nodiscard]] std::string for_coach() const { return file.string() + inner_path; }
  [[nodiscard]] std::string for_entrant() const { return own_path + inner_path; }
};

/// A file for one test. If the verdict is `missing`, it has no place.
struct Answer {
  Place place;
  Result result;
  /// That of its attempt, once it has been chosen to count.
  std::optional<Time> time = std::nullopt;
  /// Whether it may be any text that happens to have the test in its name.
  bool is_doubtful = false;

  [[nodiscard]] bool is_missing() const { return result.verdict == &verdicts::missing; }
};

/// Why a file was not used.
struct Notice {
  enum class Kind {
    unknown_name,
    unknown_test,
    not_a_file,
    not_an_input,
    outdone,
    empty_archive,
    bad_archive,
    more,
    not_an_answer,
    copy_of_input
  };

  Kind kind = Kind::unknown_name;
  Place place;
  /// For bad_archive.
  ArchiveFault fault = {};
  /// For more.
  std::uint64_t count = 0;
  /// For copy_of_input.
  int test = 0;
};

std::string describe(const Task& task, const Notice& notice, Language language);

enum class Timing { on_time, early, late };

struct Attempt {
  /// The name of its folder; empty for the files that are in no dated one.
  std::string name;
  std::optional<Time> time;
  Timing timing = Timing::on_time;
  /// For each of the contest's tests, in order.
  std::vector<Answer> answers;
  std::vector<Notice> notices;
  /// Whether a later one has thrown it away, as under `keep: last-attempt`.
  bool is_replaced = false;

  [[nodiscard]] bool counts() const { return timing == Timing::on_time && !is_replaced; }
};

struct Entrant {
  std::string id;
  /// The name on their latest e-mail, if any.
  std::string claimed_name;
  /// The undated one first, and then from the oldest.
  std::vector<Attempt> attempts;
  /// For each test, the answer that counts.
  std::vector<Answer> answers;
  /// The unjudged files that count, or that might if they were judged, after their test's position.
  std::vector<std::pair<std::size_t, Answer>> unjudged = {};
};

}  // namespace leaf
