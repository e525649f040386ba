#include "judge/system/sha256.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::HasSubstr;

class Export : public ContestTest {
 protected:
  // Beyond the default limits, so that a checker works only if the package has told it so.
  Export() {
    write_corridor_contest(
        scratch,
        "language: fr\nkeep: last\nlimits: {yard_size: 2000}\ntests:\n- {id: 2, points: 12.5}\n",
        2);
    scratch.write("c/inputs/leaf.2.in", "2\r\n1 1\r\n1501 1\r\n");
    scratch.write("c/reference/leaf.2.out", widen(corridor_output(1500), 2, false, true));
    scratch.write("mine", corridor_output(1530));
  }

  Outcome pack(const std::string& target, const std::string& path = "p") const {
    Outcome outcome = leaf({"export", "c", "--to", target, "-o", path});
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    return outcome;
  }
};

TEST_F(Export, CmsHasACheckerThatNeedsNoFlag) {
  const Outcome outcome = pack("cms");
  EXPECT_THAT(outcome.out, HasSubstr("max_submission_length"));
  EXPECT_THAT(outcome.err, HasSubstr("test 2: its reference is not proven"));
  EXPECT_THAT(outcome.err, HasSubstr("keep: last cannot be expressed"));
  EXPECT_THAT(scratch.read("p/task.yaml"),
              HasSubstr("  - [12.500, 1]  # test 2 is output_001.txt\n"));
  EXPECT_TRUE(scratch.read("p/output/output1.txt") == corridor_output(1500));
  EXPECT_THAT(scratch.read("p/statement/english.pdf"), HasSubstr("Leaf Blower"));
  EXPECT_THAT(
      scratch.read("p/statement/french.pdf"),
      ::testing::AllOf(::testing::StartsWith("%PDF-"), HasSubstr("Souffleur"), HasSubstr("2000")));
  shell("p/check/checker p/input/input1.txt p/output/output1.txt mine > out 2> err");
  EXPECT_EQ(scratch.read("out"), "0.9\n");
  EXPECT_THAT(scratch.read("err"), ::testing::StartsWith("valide : "));
}

TEST_F(Export, CmsGetsTheRoundedPointsOfEachTest) {
  scratch.write("mine0", corridor_output(140));
  scratch.write("mine1", corridor_output(1501));
  const auto fractions = [&] {
    shell(
        "for k in 0 1; do p/check/checker p/input/input$k.txt p/output/output$k.txt mine$k; done > "
        "out 2> err");
    return scratch.read("out");
  };
  pack("cms");
  // 3.667 of 10, and 12.458 of 12.5.
  EXPECT_EQ(fractions(), "0.3667\n0.99664\n");
  scratch.write("c/contest.yaml",
                "format: 1\ntitle: T\ndecimals: 1\npoints: 7\nlimits: {yard_size: 2000}\n");
  pack("cms");
  // 2.6 and 7.0 of 7.
  EXPECT_EQ(fractions(), "0.37142857142857142\n1.0\n");
}

TEST_F(Export, TestsThatTheCheckerCannotTellApartAreNotRounded) {
  scratch.write("c/inputs/leaf.2.in", corridor_input);
  scratch.write("c/reference/leaf.2.out", corridor_output(100));
  scratch.write("mine", corridor_output(140));
  EXPECT_THAT(pack("cms").err, HasSubstr("test 2: its score is not rounded, as another test has"));
  shell("p/check/checker p/input/input1.txt p/output/output1.txt mine > out 2> err");
  EXPECT_EQ(scratch.read("out"), "0.366666666667\n");
}

TEST_F(Export, ACmsTaskIsNamedAfterTheOutput) {
  for (const auto& [path, name] : {std::pair("rounds/Autumn_2/", "Autumn_2"),
                                   {"2026.ZIP", "2026"},
                                   {"spring/.", "spring"},
                                   {"round 1", "round-1-cf7c48"},
                                   {"été", "t-bd010c"}}) {
    EXPECT_THAT(pack("cms", path).out, HasSubstr(std::string("The task is named ") + name + ". "));
  }
  leaf({"export", "c", "--to", "cms", "-o", "p", "--name", "no"});
  EXPECT_THAT(scratch.read("p/task.yaml"), ::testing::StartsWith("name: \"no\"\n"));
  EXPECT_THAT(fault_of({"export", "c", "--to", "cms", "-o", "q", "--name", "a b"}),
              HasSubstr("--name: expected only A to Z, a to z, digits, - and _, found \"a b\""));
  EXPECT_THAT(fault_of({"export", "c", "--to", "dmoj", "-o", "q", "--name", "a"}),
              HasSubstr("expected --name with --to cms alone"));
}

TEST_F(Export, KattisGetsNoHiddenFileEvenOverAnEarlierPackage) {
  scratch.write("p/problem.yaml", "x");
  scratch.write("p/output_validators/checker/judge.cpp", "x");
  scratch.write("p/edited.txt", "y");
  scratch.write("p/.leaf-files", sha256("x") + "  problem.yaml\n" + sha256("x") + "  edited.txt\n" +
                                     sha256("x") + "  output_validators/checker/judge.cpp\n");
  EXPECT_THAT(pack("kattis").err, HasSubstr("edited.txt: out of date, and kept"));
  EXPECT_FALSE(scratch.has("p/output_validators/checker/judge.cpp"));
  shell("test -z \"$(find p -name '.*')\"; cd p; sha256sum --check --quiet leaf-files.sha256");
  pack("cms");
  EXPECT_FALSE(scratch.has("p/problem.yaml") || scratch.has("p/leaf-files.sha256"));
}

TEST_F(Export, TheUuidFollowsTheTitleAndTheInputs) {
  const auto uuid = [&] {
    pack("kattis");
    const std::string settings = scratch.read("p/problem.yaml");
    return settings.substr(settings.find("uuid: ") + 6, 37);
  };
  const std::string first = uuid();
  EXPECT_THAT(first, ::testing::MatchesRegex(
                         "[0-9a-f]{8}-[0-9a-f]{4}-8[0-9a-f]{3}-8[0-9a-f]{3}-[0-9a-f]{12}\n"));
  scratch.write("c/contest.yaml", scratch.read("c/contest.yaml") + "points: 3\n");
  EXPECT_EQ(uuid(), first);
  scratch.write("c/inputs/leaf.2.in", "2\n1501 1\n1 1\n");
  const std::string second = uuid();
  EXPECT_NE(second, first);
  scratch.write("c/contest.yaml", "format: 1\ntitle: Another\nlimits: {yard_size: 2000}\n");
  EXPECT_NE(uuid(), second);
}

TEST_F(Export, DomjudgeGetsATitleAStatementAndAValidationThatItKnows) {
  EXPECT_THAT(pack("domjudge").err, HasSubstr("scores need DOMjudge 10"));
  EXPECT_THAT(scratch.read("p/problem.yaml"),
              ::testing::AllOf(HasSubstr("name: Souffleur de feuilles\n"),
                               HasSubstr("type: scoring\nvalidation: custom\n")));
  EXPECT_THAT(scratch.read("p/problem.pdf"), HasSubstr("Souffleur"));
}

TEST_F(Export, DmojGetsRoundedPointsAndTheTestsOfNoPointsLast) {
  scratch.write("c/contest.yaml", scratch.read("c/contest.yaml") + "- {id: 1, points: 0}\n");
  scratch.write("mine", corridor_output(1501));
  pack("dmoj");
  EXPECT_THAT(scratch.read("p/init.yml"),
              ::testing::EndsWith("  - {in: leaf-2.in, out: leaf-2.out, points: 12.500 }\n"
                                  "  - {in: leaf-1.in, out: leaf-1.out, points: 0.000 }\n"));
  shell("flags=$(sed -n 's/^#define LEAF_BUILT_IN_FLAGS \"\\(-.*\\)\"/\\1/p' p/checker.cpp)\n" +
        leaf_program() +
        "-checker $flags p/leaf-2.in mine p/leaf-2.out > out 2> err || test $? = 7");
  EXPECT_EQ(scratch.read("err"), "partial 12458000/12500000\n");
}

TEST_F(Export, KattisSourcesAreTheRulesThemselvesAndCompileAsCpp17) {
  pack("kattis");
  EXPECT_EQ(list_folder(scratch.path("p/output_validators/checker")).size(), 1U);
  const std::string joined = scratch.read("p/output_validators/checker/checker.cpp");
  for (const Path& file : list_folder(project_path("judge/blower/rules"))) {
    const std::string source = read_file(file);
    EXPECT_TRUE(joined.find(source.substr(source.find("namespace leaf"))) != std::string::npos)
        << file;
  }
  shell(R"(g++ -std=gnu++17 -static -o checker p/output_validators/checker/*.cpp
           g++ -std=gnu++17 -o printer p/submissions/accepted/*.cpp
           test=p/data/secret/test0002
           flags=$(sed -n 's/^output_validator_flags://p' $test/testdata.yaml)
           ./checker $test/*.in $test/*.ans . $flags < mine || echo $? $(cat score.txt) > results
           ./printer < $test/leaf-2.in | cmp - $test/leaf-2.ans
           g++ -std=gnu++17 -o validator p/input_validators/validator/*.cpp
           ./validator < $test/leaf-2.in || echo $? >> results
           ./validator < c/inputs/leaf.2.in || echo $? >> results)");
  EXPECT_EQ(scratch.read("results"), "42 11.250\n42\n43\n");
}

TEST_F(Export, TaskgraderLiftsItsSizeLimitAndNamesUnequalTests) {
  EXPECT_THAT(pack("taskgrader").err, HasSubstr("test 2: its 12.500 points cannot be expressed"));
  const Json settings = Json::parse(scratch.read("p/taskSettings.json"));
  EXPECT_EQ(settings["defaultEvaluationOptions"]["outputSizeLimit"], false);
  for (const Json& tool : settings["overrideParams"]) {
    for (const Json& file : tool["compilationDescr"]["files"]) {
      EXPECT_TRUE(scratch.has(replace_all(file["path"], "$TASK_PATH", "p")));
    }
  }
}

TEST_F(Export, ContestantsGetInputsAndACheckerButNoSecret) {
  scratch.write("c/contest.yaml", scratch.read("c/contest.yaml") +
                                      "- {id: 1, generator: {family: pair, seed: 987654321}}\n");
  pack("contestants", "home.zip");
  shell(
      "unzip -q home.zip -d p; p/check/check-linux p/inputs/windows/leaf.2.in mine --language en > "
      "out");
  EXPECT_EQ(scratch.read("out"),
            "valid: all piles gathered in 1530 moves; the best is 1500.\nScore: 90.000%\n");
  EXPECT_EQ(scratch.read("p/inputs/unix/leaf.2.in"), "2\n1 1\n1501 1\n");
  EXPECT_EQ(scratch.read("p/inputs/windows/leaf.1.in"), "2\r\n1 1\r\n101 1\r\n");
  shell(
      R"(pdftotext -layout p/statement.en.pdf - | grep -E 'Score +100% +90% +80% +70% +60% +50% +37% +23% +10% +10%'
           pdftotext p/statement.fr.pdf - | grep 'Déplacements 6 à 8'
           test $(pdffonts p/statement.fr.pdf | grep -c ' no .* no .* no ') = 0)");
  for (const auto& [name, bytes] : scratch.snapshot("p")) {
    EXPECT_TRUE(bytes.find("987654321") == std::string::npos &&
                bytes.find("50 1 51 1") == std::string::npos)
        << name;
  }
}

TEST_F(Export, AJudgingSystemNeedsEveryReference) {
  scratch.remove("c/reference/leaf.2.out");
  EXPECT_THAT(fault_of({"export", "c", "--to", "cms", "-o", "p"}),
              HasSubstr("leaf.2.out: expected a reference for the checker"));
  EXPECT_FALSE(scratch.has("p"));
}

}  // namespace
}  // namespace leaf::testing
