#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/blower/advice/advice.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/commands/blower_commands.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {
namespace {

// The task's own.
constexpr Points full_points = Points::whole(10);
constexpr int point_decimals = 3;

Json corners_json(const Corners& corners) {
  Json cells = Json::array();
  for (const Cell cell : corners) {
    cells.push_back({cell.x, cell.y});
  }
  return cells;
}

class AdviseCommand final : public Command {
 public:
  AdviseCommand() : Command("advise", "Say where an answer's moves go, and how to need fewer") {}

  void declare(Options& options) override {
    options.argument("INPUT", input_, "The yard; - is standard input");
    options.argument("OUTPUT", moves_, "The answer; - is standard input");
    options.number("--best", "P", best_, Length{1}, most_moves,
                   "The fewest moves known, to give the points that each part loses");
    options.flag("--json", as_json_, "Print the advice as JSON");
    options.text("-o,--output", "FILE", better_,
                 "Write the answer with the waste gone and the hints taken");
    options.language(language_, "en");
    declare_yard_limits(options, limits_);
    declare_max_file_size(options, limits_);
  }

  ExitCode run(Console& console) override {
    if (input_ == "-" && moves_ == "-") {
      throw JudgeError("expected - for at most one of INPUT and OUTPUT, found it for both");
    }
    refuse_to_overwrite(input_, better_);
    refuse_to_overwrite(moves_, better_);
    const Yard yard = read_yard_argument(input_, limits_);
    FileSource source = open_argument(moves_);
    JoiningTree tree;
    if (const Trace trace = trace_moves(yard, source); (judgement_ = trace.judgement).is_valid()) {
      tree = joining_tree(yard.piles(), trace.walked);
      parts_ = count_parts(judgement_, trace.walked, tree);
    } else {
      tell_fault(source.name(), console);
      return ExitCode::not_valid;
    }
    hints_ = find_hints(tree);
    Length shortest = parts_.back();
    for (const Hint& hint : hints_) {
      shortest -= hint.saves;
    }
    if (shortest < best_) {
      console.warn(
          fmt::format("{} moves are enough, so --best {} is not the best", shortest, *best_));
    }
    if (!better_.empty()) {
      write_atomically(better_, improved_moves(yard.piles(), tree, hints_));
    }
    console.write(as_json_ ? json() : text());
    if (!better_.empty()) {
      console.note(fmt::format("Wrote {}, with {} moves.", better_, shortest));
    }
    return ExitCode::success;
  }

 private:
  [[nodiscard]] Language language() const { return language_.value_or(Language::en); }

  void tell_fault(const std::string& file, Console& console) const {
    const Explanation explanation = explain(judgement_, language());
    if (as_json_) {
      console.write(json_text({{"verdict", to_string(judgement_.verdict())},
                               {"line", line_or_null(judgement_.finding.line)},
                               {"message", explanation.message},
                               {"hints", Json::array()}}));
      return;
    }
    console.print(std::string(to_string(judgement_.verdict())), Style::bad);
    console.print(located(file, judgement_.finding.line, explanation.message));
    for (const std::string& hint : explanation.hints) {
      console.print("  " + hint);
    }
  }

  [[nodiscard]] ByPart<Points> lost() const {
    return points_lost(parts_, best_.value_or(parts_.back()), full_points, point_decimals);
  }

  [[nodiscard]] std::string json() const {
    Json json = {{"verdict", to_string(judgement_.verdict())}, {"moves", judgement_.moves}};
    Json losses;
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      json[std::string(part_names.at(part))] = parts_.at(part);
      losses[std::string(part_names.at(part))] = json_number(lost().at(part));
    }
    if (best_) {
      json["percent"] = json_number(score_percent(judgement_.moves, *best_));
      json["points"] = json_number(score(judgement_.moves, *best_, full_points, point_decimals));
      json["points_lost"] = losses;
    }
    json["hints"] = Json::array();
    for (const Hint& hint : hints_) {
      json["hints"].push_back({{"saves", hint.saves},
                               {"message", describe_hint(hint, language())},
                               {"cut", corners_json(hint.cut)},
                               {"join", corners_json(hint.join)}});
    }
    return json_text(json);
  }

  [[nodiscard]] std::string text() const {
    const auto say = [&](Text key) { return translated(key, language()); };
    const auto spell = [&](Points points) {
      return best_ ? spelt_points(points, point_decimals, language()) : "";
    };
    constexpr ByPart<Text> labels = {Text::part_empty, Text::part_repeated, Text::part_needless,
                                     Text::part_tree};
    TextTable table("lrr");
    table.add_heading({"", say(Text::moves), best_ ? say(Text::lost_of_ten) : ""});
    Points total;
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      table.add_row(
          {{say(labels.at(part))}, {std::to_string(parts_.at(part))}, {spell(lost().at(part))}});
      total += lost().at(part);
    }
    table.add_row({{"Total"}, {std::to_string(judgement_.moves)}, {spell(total)}});
    std::string text = table.render(false) + '\n';
    for (const Hint& hint : hints_) {
      text += describe_hint(hint, language()) + '\n';
    }
    return hints_.empty() ? text + say(Text::no_hints) + '\n' : text;
  }

  std::string input_;
  std::string moves_;
  std::string better_;
  std::optional<Length> best_;
  bool as_json_ = false;
  std::optional<Language> language_;
  Limits limits_;

  Judgement judgement_;
  ByPart<Length> parts_ = {};
  std::vector<Hint> hints_;
};

}  // namespace

std::unique_ptr<Command> advise_command() { return std::make_unique<AdviseCommand>(); }

}  // namespace leaf
