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
  EXPECT_THAT(
      scratch.read("p/statement/statement.pdf"),
      ::testing::AllOf(::testing::StartsWith("%PDF-"), HasSubstr("Souffleur"), HasSubstr("2000")));
  shell("p/check/checker p/input/input1.txt p/output/output1.txt mine > out 2> err");
  EXPECT_EQ(scratch.read("out"), "0.9\n");
  EXPECT_THAT(scratch.read("err"), ::testing::StartsWith("valide : "));
}

TEST_F(Export, KattisSourcesAreTheRulesThemselvesAndCompileAsCpp17) {
  pack("kattis");
  EXPECT_EQ(list_folder(scratch.path("p/output_validators/checker")).size(), 1U);
  const std::string joined = scratch.read("p/output_validators/checker/checker.cpp");
  for (const Path& file : list_folder(project_path("judge/rules"))) {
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
