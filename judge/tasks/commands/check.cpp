#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/commands/check_in_contest.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/files.hpp"
#include "judge/tasks/commands/task_commands.hpp"

namespace leaf {
namespace {

std::string judgement_json(const Judgement& judgement, std::optional<Points> percent,
                           Language language) {
  const Explanation explanation = explain(judgement, language);
  Json json = {{"verdict", to_string(judgement.verdict())},
               {"moves", judgement.moves},
               {"empty_moves", judgement.empty_moves},
               {"first_empty_line", line_or_null(judgement.first_empty_line)},
               {"piles_left", judgement.piles_left},
               {"line", line_or_null(judgement.finding.line)},
               {"message", explanation.message},
               {"hints", explanation.hints},
               {"value", judgement.is_valid() ? Json(judgement.moves) : Json()}};
  if (percent) {
    json["percent"] = json_number(*percent);
  }
  return json_text(json);
}

class CheckCommand final : public Command {
 public:
  CheckCommand() : Command("check", "Judge one answer") {}

  void declare(Options& options) override {
    options.argument("INPUT", input_,
                     "A contest folder; or a yard, leaf.K.in, where - is standard input");
    options.argument("OUTPUT", output_, "The answer; - is standard input");
    options.text("--test", "TEST", test_,
                 "With a contest: the test's name or ID (default: as the answer's name says)");
    options.number("--best", "P", best_, Length{1}, most_moves,
                   "With a yard: the fewest moves known, to score against");
    options.flag("--json", as_json_, "Print the result as JSON");
    options.language(language_, "en");
    declare_yard_limits(options, limits_);
    declare_max_file_size(options, limits_);
  }

  ExitCode run(Console& console) override {
    if (target_type(input_) == EntryType::folder) {
      const Limits usual;
      if (best_ || limits_.max_piles != usual.max_piles || limits_.yard_size != usual.yard_size ||
          limits_.max_file_size != usual.max_file_size) {
        throw JudgeError(
            "expected --best and limits with a yard alone, found them with a contest, which has "
            "its own");
      }
      return check_in_contest({input_, output_, test_, as_json_, language_}, console);
    }
    if (!test_.empty()) {
      throw JudgeError("expected --test with a contest folder alone, found it with " + input_);
    }
    if (input_ == "-" && output_ == "-") {
      throw JudgeError("expected - for at most one of INPUT and OUTPUT, found it for both");
    }
    const Yard yard = read_yard_argument(input_, limits_);
    FileSource moves = open_argument(output_);
    const Judgement judgement = judge(yard, moves);
    std::optional<Points> percent;
    if (best_) {
      percent = judgement.is_valid() ? score_percent(judgement.moves, *best_) : Points();
      if (judgement.is_valid() && judgement.moves < *best_) {
        console.warn(fmt::format("{} moves is fewer than --best {}, so that is no longer the best",
                                 judgement.moves, *best_));
      }
    }
    if (as_json_) {
      console.write(judgement_json(judgement, percent, language()));
    } else {
      print(judgement, moves.name(), percent, console);
    }
    return judgement.is_valid() ? ExitCode::success : ExitCode::not_valid;
  }

 private:
  [[nodiscard]] Language language() const { return language_.value_or(Language::en); }

  void print(const Judgement& judgement, const std::string& file, std::optional<Points> percent,
             Console& console) const {
    const Explanation explanation = explain(judgement, language());
    std::string headline(to_string(judgement.verdict()));
    if (percent) {
      headline += fmt::format(", {}%", percent->to_string(percent_decimals));
    }
    console.print(headline, judgement.is_valid() ? Style::good : Style::bad);
    console.print(located(file, judgement.finding.line, explanation.message));
    for (const std::string& hint : explanation.hints) {
      console.print("  " + hint);
    }
  }

  std::string input_;
  std::string output_;
  std::string test_;
  std::optional<Length> best_;
  bool as_json_ = false;
  std::optional<Language> language_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace leaf
