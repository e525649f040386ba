#include "generators/authoring/build.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <set>

#include "generators/authoring/inputs.hpp"
#include "generators/authoring/open_test.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/bounds.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/contest/git.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/parallel.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/stopwatch.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

class Builder {
 public:
  Builder(const ContestFolder& folder, const BuildOptions& options, Warnings& warnings)
      : folder_(folder), options_(options), warnings_(warnings) {}

  std::vector<BuiltTest> build(const Settings& settings) {
    const Bounds recorded = trusted_bounds();
    const std::map<int, Yard> yards =
        update_inputs(folder_, settings, recorded, options_.force, warnings_);
    std::vector<int> stale;
    for (const auto& [id, yard] : yards) {
      if (!take_stock(id, yard, recorded)) {
        stale.push_back(id);
      }
    }
    // The largest go first, so that the threads finish together.
    std::ranges::stable_sort(stale, std::greater(), [&](int id) { return tests_[id].piles; });
    stale_count_ = stale.size();
    const int threads_each =
        std::max(1, options_.threads / std::max(1, static_cast<int>(stale.size())));
    parallel_for(stale.size(), options_.threads, [&](std::size_t job) {
      if (!is_interrupted()) {
        solve_test(stale[job], yards.at(stale[job]), threads_each);
      }
    });
    write_if_changed(folder_.bounds(), bounds_text(bounds_));
    std::vector<BuiltTest> built;
    for (const auto& [id, test] : tests_) {
      if (test.moves > 0) {
        built.push_back(test);
      }
      if (test.moves > test.lower_bound) {
        warnings_.push_back(fmt::format(
            "test {} is not proven, so {}; {}", id,
            describe_loss(test.moves, test.lower_bound, settings.points_of(id), settings.decimals),
            given_up_.contains(id) ? "the solver gave up, and more time would not help; use fewer "
                                     "piles or another seed"
                                   : "a longer --time-limit tries again"));
      }
    }
    return built;
  }

 private:
  [[nodiscard]] bool is_interrupted() const {
    return options_.interrupt != nullptr && options_.interrupt->load();
  }

  [[nodiscard]] std::int64_t time_limit_ms() const {
    return std::llround(options_.time_limit * 1000);
  }

  Bounds trusted_bounds() {
    try {
      Bounds bounds = read_bounds(folder_);
      std::erase_if(bounds, [](const auto& entry) {
        return entry.second.checksum != Bound::Checksum::right;
      });
      return bounds;
    } catch (const JudgeError& error) {
      warnings_.push_back(fmt::format("{}; every test is solved again", error.what()));
      return {};
    }
  }

  // Notes what a test has already, and says whether that is all it needs.
  bool take_stock(int id, const Yard& yard, const Bounds& recorded) {
    BuiltTest& test = tests_[id] = {id, yard.piles().size()};
    const Path path = folder_.reference(id);
    const auto entry = recorded.find(id);
    const bool is_for_this_input =
        entry != recorded.end() && entry->second.input_sha256 == fingerprint(yard);
    if (entry_type(path) == EntryType::absent) {
      return false;
    }
    const Judgement judgement = judge_file(yard, path);
    if (!judgement.is_valid()) {
      if (is_for_this_input || entry == recorded.end()) {
        warnings_.push_back(located(path.string(), judgement.finding.line,
                                    explain(judgement).message + "; it is replaced"));
      }
      return false;
    }
    test.moves = judgement.moves;
    if (!is_for_this_input || test.moves < entry->second.lower_bound) {
      return false;
    }
    const Bound& bound = entry->second;
    test.lower_bound = bound.lower_bound;
    const bool is_no_worse = test.moves <= bound.moves;
    record(test, yard, is_no_worse ? bound.searched_ms : 0);
    return test.moves == test.lower_bound ||
           (is_no_worse && bound.searched_ms >= time_limit_ms() && bound.searched_ms > 0);
  }

  void solve_test(int id, const Yard& yard, int threads) {
    const Stopwatch stopwatch;
    const auto show = [&](Length moves, Length lower_bound) {
      const std::scoped_lock lock(mutex_);
      report({id, yard.piles().size(), moves, lower_bound, true, stopwatch.seconds()});
    };
    const Deadline deadline(options_.time_limit, options_.interrupt);
    const Solution solution = solve(yard, exact_method, {deadline, threads, show});
    const bool has_ended_early = !deadline.has_passed();
    const std::scoped_lock lock(mutex_);
    BuiltTest& test = tests_.at(id);
    if (test.moves == 0 || solution.moves() < test.moves) {
      write_reference(id, yard, solution);
      test.moves = solution.moves();
    }
    test.lower_bound = std::max(test.lower_bound, solution.lower_bound);
    test.was_solved = true;
    test.seconds = stopwatch.seconds();
    if (has_ended_early && !solution.is_optimal()) {
      given_up_.insert(id);
    }
    record(test, yard, is_interrupted() || has_ended_early ? 0 : time_limit_ms());
    write_if_changed(folder_.bounds(), bounds_text(bounds_));
    ++solved_count_;
    report(test);
  }

  void write_reference(int id, const Yard& yard, const Solution& solution) const {
    MoveText trial(solution.walks);
    if (const Judgement judgement = judge(yard, trial); !judgement.is_valid()) {
      throw JudgeError(located(folder_.reference(id).string(), 0,
                               explain(judgement).message + "; raise limits.max_file_size"));
    }
    MoveText text(solution.walks);
    write_atomically(folder_.reference(id), text);
  }

  void record(const BuiltTest& test, const Yard& yard, std::int64_t searched_ms) {
    bounds_[test.id] = {fingerprint(yard), test.lower_bound, test.moves,
                        file_sha256(folder_.reference(test.id)),
                        test.moves == test.lower_bound ? 0 : searched_ms};
  }

  void report(const BuiltTest& test) const {
    if (options_.on_progress) {
      options_.on_progress(test, solved_count_, stale_count_);
    }
  }

  const ContestFolder& folder_;
  const BuildOptions& options_;
  Warnings& warnings_;
  std::mutex mutex_;
  std::map<int, BuiltTest> tests_;
  Bounds bounds_;
  std::set<int> given_up_;
  std::size_t stale_count_ = 0;
  std::size_t solved_count_ = 0;
};

}  // namespace

std::vector<BuiltTest> build_contest(const ContestFolder& folder, const BuildOptions& options,
                                     Warnings& warnings) {
  const Settings settings = read_settings(folder);
  // A lock of its own, so that an invitation does not wait for a build.
  const FolderLock lock(folder.root(), options.on_wait, "build");
  create_folders(folder.references());
  protect_line_ends(folder);
  for (const Path& written : {folder.root(), folder.inputs(), folder.references()}) {
    remove_drafts(written);
  }
  return Builder(folder, options, warnings).build(settings);
}

}  // namespace leaf
