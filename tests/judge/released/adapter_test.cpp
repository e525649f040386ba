// The released headers, as another project sees them, where their forms differ from the product's.
#include <gmock/gmock.h>

#include "judge/rules/explanation.hpp"
#include "judge/rules/judge.hpp"
#include "judge/standings/standings.hpp"
#include "judge/submissions/judging.hpp"
#include "tests/support/scratch.hpp"

namespace leaf::testing {
namespace {

using ::testing::HasSubstr;

TEST(Released, EachFaultKeepsItsVerdictAndWords) {
  const Yard yard({{1, 1}, {1, 3}});
  const std::vector<std::tuple<Fault, Verdict, std::string>> cases = {
      {Fault::archive, Verdict::malformed, "a compressed file"},
      {Fault::damaged_archive, Verdict::malformed, "damaged"},
      {Fault::encrypted_archive, Verdict::malformed, "encrypted"},
      {Fault::unsupported_archive, Verdict::malformed, "uses \"LZ4\""},
      {Fault::oversized_archive, Verdict::too_large, "more than 7 bytes"},
      {Fault::crowded_archive, Verdict::too_large, "7 entries"},
      {Fault::nested_archive, Verdict::too_large, "7 deep"},
      {Fault::archive_memory, Verdict::too_large, "7 bytes of memory"},
      {Fault::too_large, Verdict::too_large, "at most 256 MiB"},
      {Fault::missing, Verdict::missing, "found none"}};
  for (const auto& [fault, verdict, words] : cases) {
    const Judgement judgement = judge_unread(yard, {fault, 0, "LZ4", 7, {}});
    EXPECT_EQ(judgement.verdict(), verdict) << words;
    EXPECT_THAT(explain(judgement).message, HasSubstr(words));
  }
  EXPECT_EQ(judge_missing(yard).finding.fault, Fault::missing);
}

TEST(Released, AContestThatTheCallerChangesIsScoredAsChanged) {
  const Scratch scratch;
  scratch.write("c/contest.yaml", "format: 1\ntitle: T\nlimits: {yard_size: 9}\n");
  scratch.write("c/inputs/leaf.1.in", "2\n1 1\n1 2\n");
  scratch.write("c/submissions/a/leaf.1.out", "1 1 1 2\n");
  scratch.write("c/submissions/b/all.zip", "PK\3\4 cut short");
  scratch.write("c/submissions/c/notes.dat", "");
  scratch.write("c/submissions/d/2026-03-01T090000Z/leaf.1.out", "words");
  scratch.write("c/submissions/d/2026-03-01T100000Z/leaf.1.out", "more words");
  Warnings warnings;
  Contest contest = open_contest(scratch.path("c"), warnings);
  EXPECT_EQ(contest.settings.limits.yard_size, 9);
  contest.tests[0].points = Points::whole(7);
  const Standings standings =
      rank_entrants(contest, judge_submissions(contest, 1, warnings, Detail::traces));

  EXPECT_EQ(standings.full_points(), Points::whole(7));
  EXPECT_EQ(standings.tests.at(0).best, 1);
  EXPECT_EQ(standings.find("a")->total, Points::whole(7));
  EXPECT_NE(standings.find("a")->entrant.answers.at(0).trace, nullptr);
  EXPECT_NE(standings.find("d")->entrant.answers.at(0).trace, nullptr);
  const Entrant& damaged = standings.find("b")->entrant;
  EXPECT_EQ(damaged.answers.at(0).judgement.finding.fault, Fault::damaged_archive);
  EXPECT_THAT(describe(damaged.attempts.at(0).notices.at(0), Language::en), HasSubstr("damaged"));
  const Answer& missing = standings.find("c")->entrant.answers.at(0);
  EXPECT_TRUE(missing.is_missing());
  EXPECT_EQ(missing.judgement.piles_left, 2U);
  EXPECT_EQ(missing.judgement.limits.yard_size, 9);
}

}  // namespace
}  // namespace leaf::testing
