// The contest's machinery with a task that is unlike Leaf Blower: more is better, and it has no
// pictures.
#include <gmock/gmock.h>

#include "judge/report/results_json.hpp"
#include "judge/report/site.hpp"
#include "judge/report/standings_csv.hpp"
#include "judge/standings/copies.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/text.hpp"
#include "tests/support/scratch.hpp"

namespace leaf::testing {
namespace {

struct NoFindings final : Findings {
  [[nodiscard]] Explanation explain(Language /*language*/) const override {
    return {"no number", {}};
  }
  [[nodiscard]] std::shared_ptr<const Findings> censored(const Censor& /*censor*/) const override {
    return std::make_shared<NoFindings>();
  }
};

// An answer is a number of stars, and earns its share of the most.
class StarTask final : public Task {
 public:
  [[nodiscard]] std::string input_name(int test) const override {
    return std::to_string(test) + ".in";
  }
  [[nodiscard]] std::string output_name(int test) const override {
    return std::to_string(test) + ".out";
  }
  [[nodiscard]] std::optional<int> test_of_input(std::string_view name) const override {
    return parse_number<int>(name.substr(0, name.find('.')));
  }
  [[nodiscard]] bool begins_like_answer(std::string_view head) const override {
    return is_digits(head);
  }
  [[nodiscard]] bool is_input(ByteSource& /*content*/) const override { return false; }
  [[nodiscard]] std::vector<std::string> limit_keys() const override { return {}; }
  [[nodiscard]] std::any read_settings(const YamlValue& /*root*/,
                                       const Settings& /*general*/) const override {
    return {};
  }
  void read_tests(Contest& /*contest*/, Warnings& /*warnings*/) const override {}
  [[nodiscard]] std::string input_text(const leaf::Test& /*test*/) const override { return ""; }
  [[nodiscard]] bool judges_alike(const leaf::Test& /*one*/,
                                  const leaf::Test& /*other*/) const override {
    return true;
  }
  [[nodiscard]] Result judge(const Contest& /*contest*/, const leaf::Test& /*test*/,
                             ByteSource& content, Detail /*detail*/) const override {
    const auto stars = parse_number<int>(read_all(content, "", 100));
    return stars ? Result{&verdicts::valid, Objective{*stars}, 0, missing_.findings}
                 : Result{&verdicts::malformed, {}, 1, missing_.findings};
  }
  [[nodiscard]] const Result& missing() const override { return missing_; }
  void find_misnamed(const Contest& /*contest*/, std::span<Result* const> /*results*/,
                     const Reread& /*reread*/) const override {}
  [[nodiscard]] std::function<Likeness(const Result&)> likeness_on(
      const leaf::Test& /*test*/) const override {
    return [](const Result& result) {
      return Likeness{static_cast<std::uint64_t>(result.objective.value().number), false, ""};
    };
  }
  [[nodiscard]] std::string unit() const override { return "stars"; }
  [[nodiscard]] bool is_better(Objective one, Objective other) const override {
    return one.number > other.number;
  }
  [[nodiscard]] Points points(Objective own, Objective best, Points full,
                              int /*decimals*/) const override {
    return Points::from_millionths(full.millionths() * own.number / best.number);
  }
  [[nodiscard]] Json statement(const Settings& /*settings*/) const override {
    return Json::object();
  }
  [[nodiscard]] Files handout(const Contest& /*contest*/) const override { return {}; }
  [[nodiscard]] bool has_home_page() const override { return false; }
  [[nodiscard]] std::string home_page(const Contest& /*contest*/,
                                      std::optional<Time> /*closes*/) const override {
    return "";
  }
  [[nodiscard]] const Pictures* pictures() const override { return nullptr; }

 private:
  Result missing_{&verdicts::missing, {}, 0, std::make_shared<NoFindings>()};
};

TEST(OtherTask, IsScoredAndPublishedByItsOwnOrder) {
  const Scratch scratch;
  scratch.write("c/contest.yaml", "format: 1\ntitle: Stars\n");
  scratch.write("c/inputs/1.in", "");
  scratch.write("c/submissions/a/2026-03-01T090000Z/1.out", "40");
  scratch.write("c/submissions/a/2026-03-01T100000Z/1.out", "10");
  scratch.write("c/submissions/b/1.out", "10");
  scratch.write("c/submissions/b/again/1.out", "4");
  scratch.write("c/submissions/c/1.out", "many");
  const StarTask task;
  Warnings warnings;
  const Contest contest = open_contest({scratch.path("c"), task}, warnings);
  const std::vector<Entrant> entrants = judge_submissions(contest, 2, warnings, Detail::traces);
  const Standings standings = published(rank_entrants(contest, entrants));

  EXPECT_EQ(standings_csv(standings, ',', false),
            "rank,entrant,name,total,points_1,stars_1,verdict_1\r\n"
            "1,a,a,10.000,10.000,40,valid\r\n"
            "2,b,b,2.500,2.500,10,valid\r\n"
            "3,c,c,0.000,0.000,,malformed\r\n");
  EXPECT_THAT(standings_json(standings, Reader::anybody), ::testing::HasSubstr("\"stars\": 40"));
  EXPECT_THAT(find_copies(contest, entrants).at(0).entrants, ::testing::ElementsAre("a", "b"));
  const Files site = build_site(contest, standings, {});
  EXPECT_TRUE(site.contains("test-1.html"));
  for (const auto& [name, text] : site) {
    EXPECT_THAT(name + text, ::testing::Not(::testing::ContainsRegex("test-1\\.svg|replay\\.html")))
        << name;
  }
}

}  // namespace
}  // namespace leaf::testing
