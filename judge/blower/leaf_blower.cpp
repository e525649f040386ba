#include "judge/blower/leaf_blower.hpp"

#include "judge/blower/handout/handout.hpp"
#include "judge/blower/handout/home_page.hpp"
#include "judge/blower/judging/likeness.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/public_seeds.hpp"
#include "judge/blower/judging/results.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/pictures/yard_pictures.hpp"
#include "judge/blower/platforms/statement.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"

namespace leaf {
namespace {

class LeafBlower final : public Task {
 public:
  LeafBlower() {
    Judgement none;
    none.finding.fault = Fault::missing;
    missing_ = result_of(none);
  }

  [[nodiscard]] const Traits& traits() const override { return traits_; }
  [[nodiscard]] TaskWords words(Language language) const override {
    const auto say = [&](Text text) { return translated(text, language); };
    return {.unit = say(Text::moves),
            .best = say(Text::fewest_moves),
            .leading = say(Text::best_so_far),
            .cell_key = say(Text::cell_key),
            .behind = say(Text::extra),
            .drop_here = say(Text::drop_here),
            .handout = say(Text::handout),
            .credit = say(Text::credit),
            .all_final = say(Text::all_proven),
            .some_not_final = say(Text::some_not_proven),
            .unknown_name =
                translated(Text::notice_unknown_name, language, {{"example", output_name(1)}}),
            .not_an_input = say(Text::notice_not_a_yard),
            .not_an_answer = say(Text::notice_not_moves)};
  }

  [[nodiscard]] std::string input_name(int test) const override { return leaf::input_name(test); }
  [[nodiscard]] std::string output_name(int test) const override { return leaf::output_name(test); }
  [[nodiscard]] std::optional<int> test_of_input(std::string_view file_name) const override {
    return leaf::test_of_input(file_name);
  }
  [[nodiscard]] bool begins_like_answer(std::string_view head) const override {
    return begins_like_moves(head);
  }
  [[nodiscard]] bool is_input(ByteSource& content) const override { return is_a_yard(content); }

  [[nodiscard]] std::vector<std::string> limit_keys() const override {
    return {"max_piles", "yard_size"};
  }
  [[nodiscard]] std::any read_settings(const YamlValue& root,
                                       const Settings& general) const override {
    return read_blower_settings(root, general);
  }
  void read_tests(Contest& contest, Warnings& warnings) const override {
    read_yards(contest, warnings);
  }
  void warn_of_public_inputs(const ContestFolder& folder, const Settings& settings,
                             Warnings& warnings) const override {
    warn_of_public_seeds(folder, settings, warnings);
  }
  [[nodiscard]] std::string input_text(const Test& test) const override {
    return canonical_text(yard_of(test));
  }
  [[nodiscard]] bool judges_alike(const Test& one, const Test& other) const override {
    const Yard& a = yard_of(one);
    const Yard& b = yard_of(other);
    return a.limits().yard_size == b.limits().yard_size && a.piles() == b.piles();
  }

  [[nodiscard]] Result judge(const Contest& contest, const Test& test, ByteSource& content,
                             Detail detail) const override {
    return judge_moves(contest, test, content, detail);
  }
  [[nodiscard]] const Result& missing() const override { return missing_; }
  void find_misnamed(const Contest& contest, std::span<Result* const> results,
                     const Reread& reread) const override {
    find_misnamed_moves(contest, results, reread);
  }
  [[nodiscard]] std::function<Likeness(const Result&)> likeness_on(
      const Test& test) const override {
    return likeness_in(yard_of(test));
  }

  [[nodiscard]] bool is_better(Objective one, Objective other) const override {
    return is_smaller(one, other);
  }
  [[nodiscard]] Points points(Objective own, Objective best, Points full,
                              int decimals) const override {
    return score(own.whole, best.whole, full, decimals);
  }

  [[nodiscard]] std::string statement(const Settings& settings) const override {
    return render("judge/blower/platforms/templates/_statement.html",
                  statement_values(make_statement(settings, Delivery::files, settings.language)),
                  settings.language);
  }
  [[nodiscard]] Files handout(const Contest& contest) const override {
    return contestants_package(contest, !contest.settings.hides_best).files;
  }
  [[nodiscard]] bool has_home_page() const override { return leaf::has_home_page(); }
  [[nodiscard]] std::string home_page(const Contest& contest,
                                      std::optional<Time> closes) const override {
    return leaf::home_page(contest, {!contest.settings.hides_best, closes, true});
  }
  [[nodiscard]] const Pictures* pictures() const override { return &yard_pictures(); }

 private:
  Traits traits_ = {.unit = "moves",
                    .field = "moves",
                    .best_heading = "Fewest moves",
                    .inputs = "inputs named leaf.K.in",
                    .solution = "tree",
                    .knows_answers = true,
                    .has_proofs = true};
  Result missing_;
};

}  // namespace

const Task& leaf_blower() {
  static const LeafBlower task;
  return task;
}

}  // namespace leaf
