#include "judge/blower/judging/trace.hpp"
#include "judge/report/pages.hpp"
#include "judge/system/sha256.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Report : public ContestTest {
 protected:
  Report() {
    write_corridor_contest(scratch, "", 2);
    submit("a/leaf.1.out", corridor_output(102));
    submit("b@example.org/2026-03-01T101500Z/leaf.1.out", "7 7 8 8\n");
    submit("b@example.org/2026-03-01T101500Z/leaf.2.out", corridor_output(100));
  }

  std::map<std::string, std::string> report(std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"report", "c", "-o", "site"});
    const Outcome outcome = leaf(more);
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    warnings = outcome.err;
    return scratch.snapshot("site");
  }
};

TEST_F(Report, IsTheSameBytesAndRefersToNothingOutside) {
  const auto site = report({"--threads", "1"});
  scratch.remove("site");
  EXPECT_TRUE(report({"--threads", "4"}) == site);
  for (const auto& [name, bytes] : site) {
    EXPECT_THAT(replace_all(bytes, "http://www.w3.org/2000/svg", ""), Not(HasSubstr("://")))
        << name;
    EXPECT_THAT(name, ::testing::MatchesRegex("[-a-z0-9./]+"));
  }
}

TEST_F(Report, DropsItsOwnStaleFilesAndNoOthers) {
  scratch.write("site/mine.html", "mine");
  scratch.write("outside", "x");
  scratch.write("site/.leaf-files", sha256("x") + "  ../outside\n");
  report();
  scratch.write("site/data/mine.js", "mine");
  scratch.write("site/" + entrant_page_name("b@example.org"), "edited");
  scratch.remove("c/submissions");
  const auto site = report();
  EXPECT_FALSE(site.contains(entrant_page_name("a")));
  EXPECT_FALSE(site.contains("data/1-" + entrant_key("a") + ".js"));
  EXPECT_EQ(site.at("mine.html") + site.at("data/mine.js") + scratch.read("outside"), "mineminex");
  EXPECT_THAT(warnings, HasSubstr("kept because it has been edited"));
}

TEST_F(Report, OverwritesNothingThatItDidNotWrite) {
  scratch.write("site/index.html", "mine");
  EXPECT_THAT(fault_of({"report", "c", "-o", "site"}), HasSubstr("site/index.html: is in the way"));
  EXPECT_EQ(scratch.snapshot("site").size(), 1U);
  EXPECT_THAT(fault_of({"report", "c", "-o", "c/submissions/site"}),
              HasSubstr("expected a place outside"));
}

TEST_F(Report, MayGoIntoAFolderCalledTaskWhichLeafBlowerDoesNotUse) {
  scratch.write("c/task/mine.txt", "mine");
  EXPECT_EQ(leaf({"report", "c", "-o", "c/task"}).exit_code, 0);
  EXPECT_TRUE(scratch.snapshot("c/task").contains("index.html"));
}

TEST_F(Report, WithoutSolutionsNoMoveOrTreeIsLeft) {
  const std::string page = entrant_page_name("b@example.org");
  EXPECT_THAT(report().at(page), HasSubstr("7 7 8 8"));
  const auto site = report({"--no-solutions"});
  EXPECT_THAT(site.at(page), HasSubstr("invalid move"));
  EXPECT_THAT(site.at("test-1.svg"), Not(::testing::ContainsRegex("class=\"fresh\"[^>]*d=\"M")));
  for (const auto& [name, bytes] : site) {
    EXPECT_THAT(name + bytes, Not(::testing::ContainsRegex("7 7 8 8|replay\\.html|data/")));
  }
}

TEST_F(Report, MarkdownKeepsNamesAsText) {
  write_corridor_contest(scratch, "entrants:\n  a: \"<b>|*x*[y](z)\\n\"\n", 2);
  EXPECT_EQ(leaf({"score", "c", "--format", "markdown"}).out,
            "# Corridors\n\n| Rank | Entrant | Total | 1 | 2 |\n|--:|:--|--:|--:|--:|\n"
            "| 1 | b\\@example\\.org | **10.000** | invalid move | 10.000 |\n"
            "| 2 | &#60;b&#62;\\|\\*x\\*\\[y\\]\\(z\\)\\\\x0A | **9.000** | 9.000 | missing |\n"
            "| | *Fewest moves* | | 100 | 100 |\n\n✓ proven optimal\n");
}

TEST_F(Report, ClicsGivesTimesFromTheOpening) {
  write_corridor_contest(scratch, "opens: 2026-03-01T09:00Z\n", 2);
  const Json board = Json::parse(leaf({"score", "c", "--format", "clics"}).out);
  EXPECT_EQ(board["state"]["started"], "2026-03-01T09:00:00Z");
  EXPECT_EQ(board["rows"][0]["team_id"], standings()["standings"][0]["key"]);
  EXPECT_EQ(board["rows"][0]["score"], (Json{{"score", 10.0}, {"time", "1:15:00"}}));
  EXPECT_EQ(board["rows"][0]["problems"][0],
            (Json{{"problem_id", "1"}, {"num_judged", 1}, {"num_pending", 0}, {"score", 0.0}}));
  EXPECT_EQ(board["rows"][1]["team_id"], "a");
}

TEST_F(Report, DrawMarksAFaultAndEscapesItsTitle) {
  scratch.write("<a&b>.in", example_input);
  scratch.write("out", "3 5 3 4\n2 4 3 3\n");
  const Outcome outcome = leaf({"draw", "<a&b>.in", "out", "-o", "y.svg"});
  EXPECT_THAT(outcome.err, HasSubstr("out:2: expected a horizontal"));
  EXPECT_THAT(scratch.read("y.svg"), HasSubstr("<title>&lt;a&amp;b&gt;.in</title>"));
  EXPECT_THAT(scratch.read("y.svg"), HasSubstr("d=\"M400.0 188.8L400.0 329.6\""));
  EXPECT_THAT(scratch.read("y.svg"), HasSubstr("d=\"M259.2 329.6L400.0 470.4m"));
  EXPECT_THAT(fault_of({"draw", "<a&b>.in", "-o", "y.png"}), HasSubstr("ends in .svg or .html"));
}

TEST(Trace, BreaksRunsAtMergesAndAtChangesOfKind) {
  MemorySource moves("1 1 2 1\n2 1 3 1\n3 1 4 1\n4 1 3 1\n9 9 9 8\n9 8 9 7\n");
  const Trace trace = trace_moves(Yard({{1, 1}, {3, 1}}), moves);
  std::string summary;
  for (const auto& [from, to, kind] : trace.runs) {
    summary += to_string(to) + "fre"[static_cast<int>(kind)];
  }
  EXPECT_EQ(summary, "(3, 1)f(4, 1)f(3, 1)r(9, 7)e");
  EXPECT_EQ(trace.judgement.moves - trace.judgement.empty_moves - trace.walked.count(), 1);
}

}  // namespace
}  // namespace leaf::testing
