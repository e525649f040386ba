#include "judge/submissions/judging.hpp"

#include <unistd.h>

#include "judge/blower/judging/results.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Submissions : public ContestTest {
 protected:
  Submissions() {
    write_corridor_contest(scratch, "", 3);
    scratch.write("w/leaf.3.out", corridor_output(102));
    submit("honest/leaf.1.out", corridor_output(100));
  }

  /// The result of test 3 for the entrant "a", who is always behind "honest".
  Json result() {
    const Json json = standings();
    EXPECT_EQ(json["standings"][0]["total"], 10.0);
    return json["standings"][1]["tests"][2];
  }

  void start_again() const { shell("rm -rf c/submissions/a c/submissions/a.*"); }
};

TEST_F(Submissions, EveryUsualNameEarnsTheSamePoints) {
  for (const char* name :
       {"leaf.3.out", "LEAF.3.OUT", "leaf3.out", "leaf_03.out", "leaf.3.out.txt", "leaf.3 (1).out",
        "leaf.3 - Copy.out", "3.out", "output_002.txt", "out3.txt", "leaf.3.in.out",
        "leaf.3 - A.ans", "deep/er/still/leaf.3.out"}) {
    start_again();
    submit(std::string("a/") + name, corridor_output(102));
    EXPECT_EQ(result()["points"], 9.0) << name;
    EXPECT_EQ(warnings, "");
  }
}

TEST_F(Submissions, EveryUsualArchiveEarnsTheSamePoints) {
  for (const char* command :
       {"zip -qr $s/a.zip w", "zip -qr - w | cat > $s/a.ZIP", "tar cf $s/a.tar w",
        "tar czf $s/a.tar.gz w", "tar czf $s/a.tgz -C w .", "tar cjf $s/a.tar.bz2 w",
        "tar cJf $s/a.tar.xz w", "7z a $s/a.7z w",
        "mkdir $s/a; gzip < w/leaf.3.out > $s/a/leaf.3.out.gz",
        "mkdir $s/a; gzip < w/leaf.3.out | gzip > $s/a/leaf.3.out.gz",
        "mkdir -p $s/a/b; zip -qr $s/a/b/mine.zip w",
        "7z a in.7z w; zip -q mid.zip in.7z; tar czf $s/a.tar.gz mid.zip",
        "cp -r w 'é李'; zip -qr $s/a.zip 'é李'",
        "tar cf $s/a.tar --transform 's|^w|../../x|' -P w"}) {
    start_again();
    shell(std::string("s=c/submissions; ") + command);
    const auto before = scratch.snapshot();
    EXPECT_EQ(result()["points"], 9.0) << command;
    EXPECT_EQ(warnings, "") << command;
    EXPECT_TRUE(scratch.snapshot() == before);
  }
}

TEST_F(Submissions, ClutterIsPassedOverAndAllElseIsReported) {
  for (const char* name :
       {"__MACOSX/leaf.3.out", "._leaf.3.out", ".DS_Store", "Thumbs.db", "leaf.3.out~",
        "leaf.3.out.bak", ".leaf.3.out.swp", "#leaf.3.out#", "solve.cpp", "solve.py"}) {
    submit(std::string("a/") + name, corridor_output(100));
  }
  submit("a/leaf.3.in", corridor_input);
  submit(".git/config", "");
  EXPECT_EQ(result()["verdict"], "missing");
  EXPECT_EQ(warnings, "");
  for (const char* name :
       {"a/answer.txt", "a/leaf.2.in", "a/leaf.30.out", "notes.txt", ".cache/leaf.3.out"}) {
    submit(name, corridor_output(100));
  }
  shell(
      "ln -s ../../reference/leaf.3.out w/3.out; tar cf c/submissions/a/links.tar w/3.out; mkfifo "
      "c/submissions/a/leaf.1.out");
  EXPECT_EQ(result()["verdict"], "missing");
  for (const char* part :
       {"a/answer.txt: not judged: expected a name such as",
        "a/leaf.2.in: not judged: it is named as an input",
        "a/leaf.30.out: not judged: the contest has no such test", "notes.txt: not judged",
        ".cache: not judged", "links.tar/w/3.out: not judged: it is a link",
        "a/leaf.1.out: not judged: it is a link or a special"}) {
    EXPECT_THAT(warnings, HasSubstr(part));
  }
}

TEST_F(Submissions, OfTwoDifferentFilesTheBetterCounts) {
  submit("a/leaf.3.out", corridor_output(102));
  shell("zip -qr c/submissions/a.zip w");
  EXPECT_EQ(result()["moves"], 102);
  EXPECT_EQ(warnings, "");
  submit("a/leaf3.out", corridor_output(100) + "9 9 9 8\n9 9 9 8\n");
  EXPECT_EQ(result()["moves"], 102);
  EXPECT_THAT(warnings, HasSubstr("a/leaf3.out: not counted: a different file for the same test"));
  submit("a/3.out", "oops");
  submit("a/leaf.3 (1).out", corridor_output(101));
  EXPECT_EQ(result()["moves"], 101);
}

TEST_F(Submissions, ALooselyNamedFileThatIsNotMovesDisplacesNothing) {
  write_corridor_contest(scratch, "keep: last\n", 3);
  submit("a/2026-03-01T090000Z/leaf.3.out", corridor_output(102));
  submit("a/2026-03-01T100000Z/leaf3.txt", corridor_input);
  shell("'" + leaf_program() +
        "' export c --to contestants -o h; mv h c/submissions/a/2026-03-01T110000Z");
  EXPECT_EQ(result()["points"], 9.0);
  EXPECT_EQ(warnings, "");
  submit("a/2026-03-01T120000Z/3.txt", "Notes on test 3\n");
  EXPECT_EQ(result()["points"], 9.0);
  EXPECT_THAT(warnings, HasSubstr("3.txt: not judged: expected a move x y p q on its first line"));
}

TEST_F(Submissions, AFileThatSolvesAnotherTestSaysSo) {
  scratch.write("c/inputs/leaf.2.in", example_input);
  scratch.write("c/reference/leaf.2.out", example_output);
  scratch.write("w/leaf.3.out", example_output);
  shell("tar czf c/submissions/a.tar.gz w");
  const Json json = result();
  EXPECT_EQ(json["points"], 0.0);
  EXPECT_EQ(json["hints"][0], "This file solves test 2: hand it in as leaf.2.out.");
}

TEST_F(Submissions, ABadArchiveHarmsOnlyItsOwner) {
  write_corridor_contest(scratch, "limits: {max_unpacked_size: 1 MiB}\n", 3);
  const std::vector<std::array<const char*, 3>> cases = {
      {"echo text > $s/a.zip", "malformed", "damaged"},
      {": > $s/a.zip", "malformed", "damaged"},
      {"zip -qr - w | head -c 200 > $s/a.zip", "malformed", "damaged"},
      {"tar cz w | head -c 200 > $s/a.tgz", "malformed", "damaged"},
      {"zip -qr0 - w | sed 's/77 1 78/77 1 76/' > $s/a.zip", "malformed", "damaged"},
      {"zip -qr -P secret $s/a.zip w", "malformed", "encrypted"},
      {"7z a -psecret $s/a.7z w", "malformed", "encrypted"},
      {"7z a -psecret -mhe $s/a.7z w", "malformed", "encrypted"},
      {"truncate -s 2M big; tar czf $s/a.tgz big w", "too_large", "more than 1 MiB"},
      {"mkdir $s/a; yes '' | head -c 2000000 | gzip > $s/a/leaf.3.out.gz", "too_large",
       "more than 1 MiB"},
      {": > x.c; yes x.c | head -10001 | tar czf $s/a.tgz -T -", "too_large",
       "at most 10000 entries"},
      {"zip -qr 0.zip w; for i in 1 2 3 4; do zip -q $i.zip $((i-1)).zip; done; mv 4.zip $s/a.zip",
       "too_large", "nested at most 4 deep"},
  };
  for (const auto& [command, verdict, cause] : cases) {
    start_again();
    shell(std::string("s=c/submissions; ") + command);
    const Json json = result();
    EXPECT_EQ(json["verdict"], verdict) << command;
    EXPECT_THAT(json["message"].get<std::string>(), HasSubstr(cause)) << command;
  }
}

TEST_F(Submissions, AnUnreadableFileIsTheJudgesFault) {
  for (const char* name : {"leaf.3.out", "all.zip"}) {
    start_again();
    submit(std::string("a/") + name, corridor_output(100));
    shell("chmod 0 c/submissions/a/*");
    std::vector<std::string> command = {leaf_program(), "score", "c"};
    if (geteuid() == 0) {
      command.insert(command.begin(), {"setpriv", "--bounding-set=-dac_override,-dac_read_search"});
    }
    const Outcome outcome = Process(command, scratch.root()).wait();
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_THAT(outcome.err, HasSubstr(std::string(name) + ": cannot be read: Permission denied"));
  }
}

TEST_F(Submissions, KeepAndTheScheduleChooseAmongAttempts) {
  scratch.remove("c/submissions/honest");
  submit("a/2026-03-01T085959Z/leaf.1.out", corridor_output(100));
  submit("a/2026-03-01T090000Z/leaf.1.out", corridor_output(102));
  submit("a/2026-03-01T090000Z/leaf.2.out", corridor_output(104));
  submit("a/2026-03-01T120000Z-9/leaf.1.out", corridor_output(106));
  submit("a/2026-03-01T120000Z-10/leaf.1.out", corridor_output(108));
  submit("a/2026-03-01T120001Z/leaf.3.out", corridor_output(100));
  EXPECT_THAT(ranking(), ElementsAre("1 a 28.0"));
  const std::string schedule = "opens: 2026-03-01T10:00+01:00\ncloses: 2026-03-01T12:00Z\n";
  write_corridor_contest(scratch, schedule, 3);
  EXPECT_THAT(ranking(), ElementsAre("1 a 17.0"));
  write_corridor_contest(scratch, schedule + "keep: last\ncompare_to: entrants\n", 3);
  const Json json = standings();
  EXPECT_EQ(json["tests"][0]["best"], 108);
  EXPECT_EQ(json["tests"][1]["best"], 104);
  EXPECT_TRUE(json["tests"][2]["best"].is_null());
  EXPECT_EQ(json["standings"][0]["attempts"][4],
            (Json{{"time", "2026-03-01T12:00:01Z"}, {"counted", false}}));
  EXPECT_THAT(leaf({"score", "c"}).out, HasSubstr("a, 2026-03-01 12:00:01 UTC: after the close"));
}

TEST_F(Submissions, FeedbackSpeaksOfOneEntrantInEitherLanguage) {
  write_corridor_contest(scratch, "language: fr\n", 3);
  submit("honest/secret.txt", "");
  submit("a/leaf.1.out", "1 1 2 2\n");
  submit("a/leaf.3.out", corridor_output(102));
  const Outcome english = leaf({"feedback", "c", "a", "--language", "en"});
  EXPECT_EQ(
      english.out,
      "Corridors\nResults for a\n\n"
      "Test  Verdict       Moves  Best  Points  Out of\n"
      "   1  invalid move      -  100*   0.000  10.000\n"
      "   2  missing           -  100*   0.000  10.000\n"
      "   3  valid           102  100*   9.000  10.000\n"
      "      Total                       9.000  30.000\n\n"
      "* Not proven optimal: your points may fall if somebody does better.\n\n"
      "How to do better\n"
      "  Loops and dead ends cost you the most points: 1.000. One way between any two piles is "
      "enough. Keep a tree, and blow it from its tips inward.\n"
      "  Start with test 3. Such moves there: 2.\n\n"
      "Test 1\n"
      "  leaf.1.out, line 1: expected a horizontal or vertical move, found \"1 1 2 2\", which is "
      "diagonal\n"
      "  A move changes either x or y, by exactly 1.\n\n"
      "Test 2\n"
      "  leaf.2.out: expected a file of moves, found none\n");
  EXPECT_EQ(english.err, "");
  const std::string french = leaf({"feedback", "c", "a"}).out;
  EXPECT_THAT(french, ::testing::ContainsRegex("Total +9 +30\n"));
  EXPECT_THAT(french, HasSubstr("Un déplacement change soit x, soit y"));
  EXPECT_THAT(fault_of({"feedback", "c", "honset"}), HasSubstr("the nearest is \"honest\""));
}

TEST_F(Submissions, AReplyReadsOthersOnlyAsFarAsTheyCanSetTheBest) {
  scratch.write("c/reference/leaf.3.out", corridor_output(104));
  submit("a/leaf.3.out", corridor_output(104));
  submit("b/leaf.3.out", std::string(300'000, '\n') + corridor_output(102));
  submit("c/leaf.3.out", corridor_output(100) + "1 1 2 2\n");
  submit("d/leaf.3.out",
         corridor_output(100) + replace_all(std::string(99'900, 'x'), "x", "9 9 9 8\n"));
  EXPECT_THAT(leaf({"feedback", "c", "a"}).out, ::testing::ContainsRegex("valid +104 +102"));
  EXPECT_THAT(leaf({"feedback", "c", "d"}).out, ::testing::ContainsRegex("valid +100000 +102"));

  Warnings ignored;
  submit("a/2026-03-01T090000Z/leaf.3.out", corridor_output(103));
  const Entrant traced =
      judge_submissions(open_contest({scratch.path("c"), leaf_blower()}, ignored), 1, ignored,
                        Detail::traces)
          .front();
  EXPECT_NE(findings_of(traced.answers[2].result).trace->runs, "");
  EXPECT_EQ(findings_of(traced.attempts[0].answers[2].result).trace, nullptr);
}

TEST_F(Submissions, AFloodOfOddFilesIsSummedUpAndAMistypedDateIsNamed) {
  shell("mkdir -p c/submissions/a/2026-03-01T100000; cd c/submissions/a/2*; touch {100..199}.dat");
  result();
  EXPECT_THAT(warnings, HasSubstr("2026-03-01T100000: counted as undated"));
  EXPECT_THAT(warnings,
              ::testing::EndsWith("129.dat: not used, like other files after it: 71 in all\n"));
}

}  // namespace
}  // namespace leaf::testing
