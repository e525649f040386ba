"""The four protocols, the settings, and the traps that real checkers showed."""

import gzip

from own_task import OwnTaskTest
from wrappings import zipped

READ = "import sys\ninput_, a, b = [*sys.argv[1:], '/dev/null'][:3]\nassert 'input' in open(input_).read()\n"
TESTLIB = READ + """open(b).close()
text = open(a).read().strip()
print("points " + text + " of 9" if text.isdigit() else "wrong answer no", file=sys.stderr)
sys.exit(7 if text.isdigit() else 3 if text == "fail" else 2)
"""
CMS = READ + """text = open(b).read().strip()
print(min(int(text) / 10, 1) if text.isdigit() else 0)
print("leaves: " + text if text.isdigit() else "Judge Failure" if text == "fail" else "translate:wrong",
      file=sys.stderr)
"""
KATTIS = READ + """text = sys.stdin.read().strip()
open(b + "judgemessage.txt", "w").write("the secret is " + open(a).read())
open(b + ("score.txt" if text.isdigit() else "teammessage.txt"), "w").write(text or "empty")
sys.exit(42 if text.isdigit() else 0 if text == "fail" else 43)
"""
LENIENT = """import sys
text = open(sys.argv[2]).read().strip()
print("Done" if text.isdigit() else "ERROR: not scheduled", "\\nTotal:", text if text.isdigit() else 0)
"""


class ProtocolsTest(OwnTaskTest):
    def test_each_protocol_tells_valid_rejected_and_its_own_failure_apart(self):
        self.hand_in(ann="8", bob="2", cy="junk", di="fail")
        for protocol, checker, message in (("testlib", TESTLIB, "wrong answer no"), ("cms", CMS, "wrong"),
                                           ("kattis", KATTIS, "junk")):
            self.set_task(checker, protocol=protocol)
            results = self.results(code=2)
            self.assertEqual({name: (each["verdict"], each["points"]) for name, each in results.items()},
                             {"ann": ("valid", 10), "bob": ("valid", 2.5), "cy": ("rejected", 0),
                              "di": ("unjudged", 0)})
            self.assertEqual(results["cy"]["message"], message)

    def test_the_reference_and_the_goal_set_the_best(self):
        self.hand_in(ann="4.5", bob="6")
        self.put({"c/reference/result_small.txt": b"3\r\n"})
        for goal, more, points in (("min", "", {"ann": 6.667, "bob": 5}), ("max", "", {"ann": 7.5, "bob": 10}),
                                   ("min", "compare_to: entrants\ntests: [{name: small, points: 4}]",
                                    {"ann": 4, "bob": 3})):
            self.set_task(goal=goal, more=more)
            self.assertEqual(self.column("points"), points)
        self.assertEqual(self.column("value"), {"ann": 4.5, "bob": 6})
        self.assertEqual([test["name"] for test in self.board["tests"]], ["large", "small"])
        self.assertIn("1;ann;ann;4,000;0,000;;missing;4,000;4,5;valid",
                      self.leaf("score", "c", "--format", "csv-semicolon"))
        self.put({"c/reference/small.out": b"3"})
        self.leaf("score", "c", code=2)
        self.assertIn("expected one reference for test small", self.said)

    def test_a_value_is_the_points_and_a_fraction_their_share(self):
        self.hand_in(ann="!print('score: 21,465,945')")
        self.set_task(score="value")
        self.assertEqual(self.column("points"), {"ann": 21465945})
        self.assertNotIn("Out of", self.leaf("feedback", "c", "ann"))
        self.hand_in(ann="7")
        self.set_task(CMS, "points: 50", protocol="cms", score="value")
        self.assertEqual(self.column("points"), {"ann": 35})
        self.set_task("print(50)", protocol="cms", score="value", empty_is_valid=True)
        self.assertEqual(self.column("verdict", code=2), {"ann": "unjudged"})

    def test_a_pattern_reads_the_objective_behind_capped_points(self):
        self.hand_in(ann="10", bob="20")
        self.set_task(CMS, protocol="cms")
        self.assertEqual(self.column("points"), {"ann": 10, "bob": 10})
        self.set_task(CMS, protocol="cms", value=r"leaves: (\d+)")
        self.assertEqual(self.column("points"), {"ann": 5, "bob": 10})

    def test_a_pattern_that_matches_two_numbers_takes_neither(self):
        self.hand_in(ann="!print('5 rides\\n5 rides')", bob="!print('5 rides, and the best is 9 rides')")
        self.set_task(value=r"(\d+) rides", on_failure="reject")
        self.assertEqual(self.column("verdict", code=2), {"ann": "valid", "bob": "unjudged"})
        self.assertIn('gave two objectives, "5" and "9"', self.said)

    def test_a_pattern_that_takes_part_of_a_number_takes_none(self):
        printed = ["176,877", "12.9", "1e+06", "-5", "12, or so", "12.", "12/20", "run-12"]
        self.hand_in(**{f"e{index}": f"!print('{text}')" for index, text in enumerate(printed)})
        self.set_task(value=r"^\D*(\d+)")
        self.assertEqual([value for _, value in sorted(self.column("value", code=2).items())], [None] * 4 + [12] * 4)

    def test_an_answer_that_is_not_text_may_look_like_an_archive(self):
        self.hand_in(ann=gzip.compress(b"12"))
        self.put({"c/submissions/bob.zip": zipped({"small.out": gzip.compress(b"3")})})
        self.set_task("import gzip, sys\nprint(int(gzip.open(sys.argv[2]).read()))", tidy=False)
        self.assertEqual(self.column("value"), {"ann": 12, "bob": 3})

    def test_a_checker_that_prints_its_errors_is_stopped_until_it_has_a_pattern(self):
        self.hand_in(ann="4", bob="junk")
        self.set_task(LENIENT, goal="min")
        self.assertEqual(self.leaf("score", "c", code=2), "")
        self.assertRegex(self.said, "ann/small.out: .* c/contest.yaml:3: .* beats an answer's 4.*reject: '\\^ERROR'")
        self.set_task(LENIENT, goal="min", reject="^ERROR")
        self.assertEqual(self.column("message"), {"ann": "valid, with 4", "bob": "ERROR: not scheduled"})
        self.set_task(LENIENT, goal="min", empty_is_valid=True)
        self.assertEqual(self.column("value"), {"ann": 4, "bob": 0})

    def test_an_empty_file_that_is_merely_the_worst_stops_nothing(self):
        self.hand_in(ann="4", bob="")
        self.set_task(LENIENT)
        self.assertEqual(self.column("points"), {"ann": 10, "bob": 0})
        self.assertNotIn("empty", self.said)

    def test_a_wrong_protocol_that_gives_everybody_the_references_score_is_stopped(self):
        self.hand_in(ann="4")
        self.put({"c/reference/small.out": b"9"})
        self.set_task(CMS, protocol="testlib", value=r"leaves: (\d+)")
        self.leaf("score", "c", code=2)
        self.assertIn("matches the reference's 9", self.said)
        self.assertIn("matches the reference's 9", self.leaf("verify", "c", code=1))

    def test_the_checker_gets_tidy_text_and_the_stored_file_stays(self):
        untidy = {"bom": b"\xef\xbb\xbf1 2\r\n", "space": b"1 2 \n", "blank": b"1 2\n\n",
                  "wide": "1 2".encode("utf-16")}
        strict = "import sys\nif open(sys.argv[2], 'rb').read() != b'1 2\\n': sys.exit(1)\nprint(1)"
        self.hand_in(**untidy)
        self.set_task(strict)
        self.assertEqual(self.column("verdict"), dict.fromkeys(untidy, "valid"))
        self.assertEqual((self.contest / "submissions/bom/small.out").read_bytes(), untidy["bom"])
        self.set_task(strict, tidy=False)
        self.assertEqual(self.column("verdict"), dict.fromkeys(untidy, "rejected"))

    def test_a_bad_setting_is_refused_with_its_line(self):
        for keys, cause in (({"protocol": "auto"}, "plain, testlib, cms or kattis"),
                            ({"checker": "python3 check.py"}, "a list of words"),
                            ({"checker": ["./check.py"]}, "chmod"), ({"checker": ["python3", "gone.py"]}, "gone.py"),
                            ({"checker": ["no-such-program"]}, "no-such-program"),
                            ({"value": "(a)(b)"}, "one pair of brackets"), ({"reject": "("}, "regular expression"),
                            ({"reject": "x|"}, "match everything"), ({"time_limit": 0}, "seconds"),
                            ({"score": "value", "goal": "min"}, "goal: max"), ({"score": {"power": 1.5}}, "whole"),
                            ({"score": {"curve": [[2, 50], [1, 100]]}}, "rising"),
                            ({"statement": "../x.md"}, "within")):
            self.set_task(**keys)
            self.leaf("score", "c", code=2)
            self.assertRegex(self.said, f"error: c/contest.yaml:3: .*{cause}")
