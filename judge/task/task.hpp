// All that a contest's machinery knows of the task that is set.
#pragma once

#include <any>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/files.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/time.hpp"
#include "judge/task/file_names.hpp"
#include "judge/task/test.hpp"
#include "judge/task/words.hpp"

namespace leaf {

struct Contest;
class ContestFolder;
struct Settings;
class Pictures;
class YamlValue;

/// Things that a coach should know and that stop nothing, as whole messages.
using Warnings = std::vector<std::string>;

/// How much judging keeps of each file. Only the answers that count keep `traces`, for replays.
/// `shapes` are enough to find copies. For `records`, a file need be read only while it may yet be
/// the best.
enum class Detail { verdicts, traces, shapes, records };

/// What tells whether two valid answers to a test are one solution.
struct Likeness {
  std::uint64_t hash = 0;
  /// Whether it holds so little choice that honest work coincides on it.
  bool is_tiny = false;
  /// The obvious method that gives it, if one does.
  std::string method;
};

/// Reads files again. `read` gets a position in `which`, and is not called for a file that cannot
/// be read.
using Reread = std::function<void(const std::vector<std::size_t>& which,
                                  const std::function<void(std::size_t, ByteSource&)>& read)>;

/// What is simply so of a task. The texts are for the coach, and so in English.
struct Traits {
  /// What an Objective counts, such as "moves". It may be empty.
  std::string unit;
  /// The objective's name in JSON and CSV.
  std::string field = "value";
  std::string best_heading = "Best";
  /// What inputs/ must hold, and what a solution is.
  std::string inputs = "a file for each test";
  std::string solution = "file";
  /// If not, an answer may itself be in the form of an archive.
  bool has_text_answers = true;
  /// Whether begins_like_answer() tells an answer from any other text.
  bool knows_answers = false;
  /// Whether a best can be proven optimal.
  bool has_proofs = false;
  /// Whether points depend on the best.
  bool is_relative = true;
  /// Whether a test's points are the most that it can give.
  bool has_full_points = true;
  /// Whether it keeps files in the contest's task/.
  bool has_own_folder = false;
};

/// Any thread may call any of these. A fault of the judges' is a JudgeError.
class Task {
 public:
  virtual ~Task() = default;

  [[nodiscard]] virtual const Traits& traits() const = 0;
  [[nodiscard]] virtual TaskWords words(Language language) const = 0;

  // Its files.

  /// How tables and pages call a test: "3", or "a_small".
  [[nodiscard]] virtual std::string label(int test) const { return std::to_string(test); }
  [[nodiscard]] std::string name(int test) const { return Path(input_name(test)).stem().string(); }

  [[nodiscard]] virtual std::string input_name(int test) const = 0;
  [[nodiscard]] virtual std::string output_name(int test) const = 0;
  [[nodiscard]] virtual std::string reference_name(int test) const { return output_name(test); }
  /// The test whose input_name() is exactly this.
  [[nodiscard]] virtual std::optional<int> test_of_input(std::string_view file_name) const = 0;
  /// What the name of a submitted file says. `test_ids` are rising.
  [[nodiscard]] virtual std::optional<TestName> test_named_by(
      std::string_view path, const std::vector<int>& test_ids) const {
    return leaf::test_named_by(path, test_ids);
  }
  [[nodiscard]] virtual bool is_named_as_input(std::string_view path) const {
    return leaf::is_named_as_input(path);
  }
  /// These three tell what a file with a doubtful name is.
  [[nodiscard]] virtual bool begins_like_answer(std::string_view head) const = 0;
  [[nodiscard]] virtual bool is_input(ByteSource& /*content*/) const { return false; }
  /// It only peeks.
  [[nodiscard]] virtual bool is_copy_of_input(int /*test*/, PeekedSource& /*content*/) const {
    return false;
  }

  // Its tests.

  /// Its own keys under `limits` in contest.yaml.
  [[nodiscard]] virtual std::vector<std::string> limit_keys() const = 0;
  /// Those limits, and the tests' generators, for Settings::of_task.
  [[nodiscard]] virtual std::any read_settings(const YamlValue& root,
                                               const Settings& general) const = 0;
  /// Gives each of the contest's tests its input, reference and bound.
  virtual void read_tests(Contest& contest, Warnings& warnings) const = 0;
  /// For commands that prepare a round.
  virtual void warn_of_public_inputs(const ContestFolder& /*folder*/, const Settings& /*settings*/,
                                     Warnings& /*warnings*/) const {}
  /// As entrants get it.
  [[nodiscard]] virtual std::string input_text(const Test& test) const = 0;
  /// Whether every file has the same result on both.
  [[nodiscard]] virtual bool judges_alike(const Test& one, const Test& other) const = 0;

  // Judging.

  /// Why the program that reads entrants' files runs with all the coach's rights. Empty if none
  /// does.
  [[nodiscard]] virtual std::string why_unconfined() const { return ""; }
  /// No content makes this throw.
  [[nodiscard]] virtual Result judge(const Contest& contest, const Test& test, ByteSource& content,
                                     Detail detail) const = 0;
  /// For a test with no file.
  [[nodiscard]] virtual const Result& missing() const = 0;
  /// Marks those of one archive's results whose files solve another test.
  virtual void find_misnamed(const Contest& /*contest*/, std::span<Result* const> /*results*/,
                             const Reread& /*reread*/) const {}
  /// For valid results that were judged with Detail::shapes.
  [[nodiscard]] virtual std::function<Likeness(const Result&)> likeness_on(
      const Test& test) const = 0;

  // Scoring.

  [[nodiscard]] virtual bool is_better(Objective one, Objective other) const = 0;
  /// Out of `full`, rounded to `decimals` places.
  [[nodiscard]] virtual Points points(Objective own, Objective best, Points full,
                                      int decimals) const = 0;

  /// Anything is better than nothing.
  [[nodiscard]] bool beats(std::optional<Objective> one, std::optional<Objective> other) const {
    return one && (!other || is_better(*one, *other));
  }

  /// Of a test's points; or of the best's, if there is no most that can be earned.
  [[nodiscard]] virtual Points percent(Objective own, Objective best) const {
    return points(own, best, Points::whole(100), percent_decimals);
  }
  /// Rounded down, so that only the best has 100.
  [[nodiscard]] int whole_percent(Objective own, std::optional<Objective> best) const {
    return static_cast<int>(percent(own, best.value_or(own)).millionths() /
                            Points::whole(1).millionths());
  }

  // What entrants are given.

  /// As HTML, for an entrant's page. It may link to "statement.pdf", if there is one.
  [[nodiscard]] virtual std::string statement(const Settings& settings) const = 0;
  [[nodiscard]] virtual std::optional<std::string> statement_pdf(Language /*language*/) const {
    return std::nullopt;
  }
  [[nodiscard]] virtual Files handout(const Contest& contest) const = 0;
  /// The site's page that judges in the browser and hands in, if there is one. It shows `closes` as
  /// the deadline.
  [[nodiscard]] virtual bool has_home_page() const { return false; }
  [[nodiscard]] virtual std::string home_page(const Contest& /*contest*/,
                                              std::optional<Time> /*closes*/) const {
    return "";
  }
  /// Null if it has none.
  [[nodiscard]] virtual const Pictures* pictures() const { return nullptr; }
};

Json json_or_null(std::optional<Objective> objective);
/// For templates, with every digit.
Json text_or_null(std::optional<Objective> objective);

/// "8 moves", or just "8".
std::string with_unit(const Task& task, Objective objective);
/// "Moves", for the coach.
std::string unit_heading(const Traits& traits);
/// "1-3, 7" or "small, large", for rising IDs.
std::string list_tests(const Task& task, const std::vector<int>& tests);

}  // namespace leaf
