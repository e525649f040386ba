#include "judge/checker_task/checker_task.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "judge/base/judge_error.hpp"
#include "judge/checker_task/checker_results.hpp"
#include "judge/checker_task/named_tests.hpp"
#include "judge/checker_task/task_handout.hpp"
#include "judge/checker_task/tidy.hpp"
#include "judge/formats/translations.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

class CheckerTask final : public Task {
 public:
  CheckerTask(const Path& root, const YamlValue& task)
      : folder_(root, *this),
        settings_(read_task_settings(task)),
        tests_(folder_.inputs()),
        statement_(folder_.task_files(), settings_) {
    traits_.has_own_folder = true;
    traits_.unit = settings_.unit;
    traits_.best_heading += settings_.unit.empty() ? "" : ", in " + settings_.unit;
    traits_.has_text_answers = settings_.tidies;
    traits_.is_relative = settings_.score.kind != ScoreRule::Kind::value;
    traits_.has_full_points = traits_.is_relative || settings_.gives_fraction();
    for (const Path& path : list_folder(folder_.references())) {
      if (const std::string name = path.filename().string();
          !name.starts_with('.') && !is_clutter(name)) {
        const std::optional<TestName> named = tests_.test_named_by(name);
        references_[named && std::ranges::count(tests_.ids(), named->test) > 0 ? named->test
                                                                               : no_test]
            .push_back(name);
      }
    }
  }

  [[nodiscard]] const Traits& traits() const override { return traits_; }
  [[nodiscard]] TaskWords words(Language language) const override {
    const std::vector<int> ids = tests_.ids();
    const Blanks blanks = {{"example", printable(output_name(ids.empty() ? 1 : ids.front()))}};
    const auto say = [&](Text text) { return translated(text, language, blanks); };
    const std::string unit = settings_.unit.empty() ? "" : " (" + settings_.unit + ')';
    return {.unit = settings_.unit.empty() ? say(Text::value) : unit_heading(traits_),
            .best = say(Text::best_result) + unit,
            .leading = say(Text::best_result),
            .cell_key = translated(Text::cell_key_of_value, language, {{"unit", unit}}),
            .behind = say(Text::behind_the_best),
            .drop_here = say(Text::drop_answers_here),
            .handout = say(Text::whole_handout),
            .credit = "",
            .all_final = say(Text::final_means),
            .some_not_final = say(Text::some_not_final),
            .unknown_name = say(Text::notice_unknown_name),
            .not_an_input = say(Text::notice_not_an_input),
            .not_an_answer = say(Text::notice_not_an_answer)};
  }

  [[nodiscard]] std::string label(int test) const override { return tests_.label(test); }
  [[nodiscard]] std::string input_name(int test) const override { return tests_.input_name(test); }
  [[nodiscard]] std::string output_name(int test) const override {
    return tests_.output_name(test);
  }
  [[nodiscard]] std::string reference_name(int test) const override {
    return references_.contains(test) ? references_.at(test).front() : output_name(test);
  }
  [[nodiscard]] std::optional<int> test_of_input(std::string_view file_name) const override {
    return tests_.test_of_input(file_name);
  }
  [[nodiscard]] std::optional<TestName> test_named_by(
      std::string_view path, const std::vector<int>& /*test_ids*/) const override {
    return tests_.test_named_by(path);
  }
  [[nodiscard]] bool is_named_as_input(std::string_view path) const override {
    return lower_case(path).ends_with(".in");
  }
  [[nodiscard]] bool begins_like_answer(std::string_view head) const override {
    return !settings_.tidies || is_plain_text(head);
  }
  // An answer may well have its input's very name, so only the content tells them apart.
  [[nodiscard]] bool is_copy_of_input(int test, PeekedSource& content) const override {
    const StoredBytes input = stored_file(folder_.input(test));
    // This much fits in a head in any encoding, and spares reading most answers twice.
    const auto opening = [](std::string_view head) { return tidied(head).substr(0, 1024); };
    // The most that UTF-32 and Windows line ends can make of it.
    const std::size_t room = 8 * input.size + PeekedSource::head_size;
    return opening(content.head()) == opening(input.slice(0, PeekedSource::head_size)) &&
           tidied(content.head(room)) == tidied(input.slice(0, input.size));
  }

  [[nodiscard]] std::vector<std::string> limit_keys() const override { return {}; }
  [[nodiscard]] std::any read_settings(const YamlValue& root,
                                       const Settings& general) const override {
    for (const auto& [id, test] : general.tests) {
      if (test.recipe_line != 0) {
        throw JudgeError(located(
            root.file(), test.recipe_line,
            "expected a test from inputs/, found a generator, which is for Leaf Blower alone"));
      }
    }
    return {};
  }
  void read_tests(Contest& contest, Warnings& warnings) const override {
    const std::vector<CheckerTrial> trials = try_tests(contest, Caching::time_outs_too, warnings);
    // These bear on a result, or on which file is chosen, though not on the checker's outcome.
    const std::string rules = fmt::format(
        "{} {} {} {} {} {}", static_cast<int>(settings_.goal), traits_.is_relative,
        settings_.rejects_on_failure, settings_.tidies, settings_.is_empty_valid, settings_.unit);
    for (std::size_t index = 0; index < trials.size(); ++index) {
      const auto& [checker, reference, empty, faults] = trials[index];
      if (!faults.empty()) {
        throw JudgeError(faults.front());
      }
      const bool is_suspect = empty.kind == Outcome::Kind::valid && !settings_.is_empty_valid;
      contest.tests[index].input =
          CheckedTest{checker, is_suspect ? std::optional(empty.objective) : std::nullopt,
                      checker->hash() + rules};
      contest.tests[index].reference =
          reference ? std::optional(reference->objective) : std::nullopt;
    }
  }
  [[nodiscard]] std::string input_text(const Test& test) const override {
    const StoredBytes bytes = stored_file(folder_.input(test.id));
    return bytes.slice(0, bytes.size);
  }
  [[nodiscard]] bool judges_alike(const Test& one, const Test& other) const override {
    return checked_test(one).hash == checked_test(other).hash;
  }

  [[nodiscard]] std::string why_unconfined() const override { return why_no_sandbox(); }
  [[nodiscard]] Result judge(const Contest& contest, const Test& test, ByteSource& content,
                             Detail detail) const override {
    return judge_with_checker(contest, settings_, test, content, detail);
  }
  [[nodiscard]] const Result& missing() const override { return missing_; }
  [[nodiscard]] std::function<Likeness(const Result&)> likeness_on(
      const Test& /*test*/) const override {
    return likeness_of;
  }

  [[nodiscard]] bool is_better(Objective one, Objective other) const override {
    return leaf::is_better(settings_.goal, one, other);
  }
  [[nodiscard]] Points points(Objective own, Objective best, Points full,
                              int decimals) const override {
    return traits_.is_relative
               ? relative_points(settings_.score, settings_.goal, own, best, full, decimals)
               : absolute_points(own, traits_.has_full_points ? full : Points::whole(1), decimals);
  }
  [[nodiscard]] Points percent(Objective own, Objective best) const override {
    return traits_.has_full_points ? Task::percent(own, best)
                                   : relative_points({}, settings_.goal, own, best,
                                                     Points::whole(100), percent_decimals);
  }

  [[nodiscard]] std::string statement(const Settings& settings) const override {
    return statement_.html(settings.language);
  }
  [[nodiscard]] std::optional<std::string> statement_pdf(Language language) const override {
    return statement_.pdf(language);
  }
  [[nodiscard]] Files handout(const Contest& contest) const override {
    return task_handout(contest, statement_);
  }

  [[nodiscard]] std::vector<CheckerTrial> try_tests(const Contest& contest, Caching caching,
                                                    Warnings& warnings) const {
    check_inputs(contest, warnings);
    check_references(warnings);
    statement_.check(warnings);
    if (!traits_.has_full_points && std::ranges::any_of(contest.tests, [](const Test& test) {
          return test.points != Settings().points;
        })) {
      warnings.push_back(
          located(folder_.settings().string(), 0,
                  R"("points" is not used, as "score: value" makes the objective the points)"));
    }
    return try_checker(contest, settings_, caching, warnings);
  }
  [[nodiscard]] const TaskSettings& settings() const { return settings_; }

 private:
  static constexpr int no_test = -1;

  void check_inputs(const Contest& contest, Warnings& warnings) const {
    for (const Test& test : contest.tests) {
      const Path input = folder_.input(test.id);
      const std::string start = stored_file(input).slice(0, 3);
      if (settings_.tidies && (start == "\xEF\xBB\xBF" || start.starts_with("\xFF\xFE") ||
                               start.starts_with("\xFE\xFF"))) {
        warnings.push_back(located(input.string(), 1,
                                   "expected plain UTF-8, found a byte-order mark, which makes "
                                   "most checkers misread the input; save it without one"));
      }
      if (lower_case(name(test.id)) == "readme") {
        warnings.push_back(
            located(input.string(), 0, "counts as a test, as every file in inputs/ does"));
      }
    }
    for (const auto& [id, listed] : contest.settings.tests) {
      if (!tests_.is_numbered() && !listed.is_given_by_name) {
        warnings.push_back(located(folder_.settings().string(), listed.line,
                                   fmt::format("test {} is now {}, and will be another if inputs "
                                               "are added; write \"name: {}\" instead",
                                               id, name(id), name(id))));
      }
    }
  }

  void check_references(Warnings& warnings) const {
    for (const auto& [test, names] : references_) {
      for (const std::string& name : names) {
        const std::string path = (folder_.references() / name).string();
        if (test == no_test) {
          warnings.push_back(located(
              path, 0, "expected the name of one test in its name; this file is not a reference"));
        } else if (name != names.front()) {
          throw JudgeError(
              located(path, 0,
                      fmt::format("expected one reference for test {}, found this and {}",
                                  label(test), names.front())));
        }
      }
    }
  }

  ContestFolder folder_;
  TaskSettings settings_;
  NamedTests tests_;
  TaskStatement statement_;
  Traits traits_;
  // The files of reference/, by the test that they name.
  std::map<int, std::vector<std::string>> references_;
  Result missing_ = missing_answer();
};

}  // namespace

std::shared_ptr<const Task> checker_task(const Path& root, const YamlValue& task) {
  return std::make_shared<const CheckerTask>(root, task);
}

bool has_checker(const ContestFolder& folder) {
  return dynamic_cast<const CheckerTask*>(&folder.task()) != nullptr;
}

CheckerVerification verify_checker(const ContestFolder& folder, Warnings& warnings) {
  const auto& task = dynamic_cast<const CheckerTask&>(folder.task());
  CheckerVerification found{list_contest(folder, warnings), {}, {}};
  found.trials = task.try_tests(found.contest, Caching::renew, warnings);
  for (std::size_t index = 0; index < found.trials.size(); ++index) {
    const auto& [checker, reference, empty, faults] = found.trials[index];
    found.faults.insert(found.faults.end(), faults.begin(), faults.end());
    const bool is_broken = empty.kind == Outcome::Kind::broken;
    if (is_broken || (!empty.is_verdict() && !task.settings().rejects_on_failure)) {
      found.faults.push_back(
          located(task.settings().place, 0,
                  fmt::format("an empty file for test {} is not judged: {}{}",
                              task.label(found.contest.tests[index].id), empty.message,
                              is_broken ? "" : R"(. Mend it, or set "on_failure: reject")")));
    }
  }
  return found;
}

}  // namespace leaf
