"""leaf rule, and what the terminal can undo of a class list."""

import json
import re

from program import RoundTest, corridor
from wrappings import mail

CLASS = b"ID,Name,Email\nann,Ann Lee,ann@example.org\nbob,Bob Roy,bob@example.org\n"
# It arrives at 10:15 UTC.
ANNS = {"m.eml": mail("ann@example.org", {"leaf.1.out": corridor(100)})}


class RuleTest(RoundTest):
    def setUp(self):
        self.start("timezone: Europe/Paris\n")
        self.put({"class.csv": CLASS})
        self.leaf("invite", "c", "--list", "class.csv")
        self.take(ANNS)

    def rule(self, *words, code=0):
        return self.leaf("rule", "c", *words, code=code)

    def test_a_close_and_an_extension_decide_what_counts_until_they_are_undone(self):
        written = (self.contest / "contest.yaml").read_bytes()
        self.assertEqual(self.rule("closes", "2026-03-01 11:00"), "closes: 2026-03-01 11:00:00 CET\n")
        self.assertEqual(self.totals(), {"ann": 0})
        for name in "ann", "ANN@example.org", "Ann Lee":
            self.rule("closes", "2026-03-01 11:15", "--entrant", name)
            self.assertEqual(self.totals(), {"ann": 10})
            self.rule("closes", "--undo", "--entrant", name)
            self.assertEqual(self.totals(), {"ann": 0})
        self.rule("closes", "--undo")
        self.assertEqual(self.totals(), {"ann": 10})
        self.assertEqual((self.contest / "contest.yaml").read_bytes(), written)

    def test_undoing_a_ruling_brings_back_the_one_before_it(self):
        for time in "11:00", "11:30":
            self.rule("closes", f"2026-03-01 {time}")
        self.assertEqual(self.totals(), {"ann": 10})
        self.rule("closes", "--undo")
        self.assertEqual((self.said, self.totals()), ("", {"ann": 0}))
        self.rule("closes", "--undo")
        self.assertIn("there is now no deadline", self.said)

    def test_every_ruling_and_answer_is_listed_with_its_time(self):
        self.assertEqual(self.rule(), "There are no rulings.\n")
        self.rule("ranked", "false", "--entrant", "bob")
        self.leaf("who", "c", "home@example.net", "ann")
        self.rule("ranked", "--undo", "--entrant", "bob")
        rows = [re.split(r"\s{2,}", line) for line in self.rule().splitlines()[1:]]
        self.assertEqual([row[1:] for row in rows],
                         [["bob", "ranked: false"], ["home@example.net", "is: ann", "yes"], ["bob", "ranked: undone"]])
        for row in rows:
            self.assertRegex(row[0], r"^20\d\d-\d\d-\d\d \d\d:\d\d:\d\d CES?T$")

    def test_a_ruling_wins_over_contest_yaml_and_the_coach_is_told(self):
        self.configure("closes: 2026-03-01T10:00Z\nentrants: {Ann Lee: {ranked: false}}\n")
        self.rule("closes", "none")
        self.assertIn('closes is "none" by this ruling, which wins over "2026-03-01 10:00:00 UTC"', self.said)
        self.rule("ranked", "true", "--entrant", "ann")
        self.assertEqual(self.totals(), {"ann": 10})
        self.assertEqual(re.findall(r"rulings.yaml:(\d): .* To undo it: leaf (.*)", self.said),
                         [("3", "rule c closes --undo"), ("4", "rule c ranked --undo --entrant=ann")])
        self.configure("")
        self.totals()
        self.assertNotIn("wins", self.said)

    def test_a_ruling_on_a_stranger_leaves_the_question_open_and_follows_its_answer(self):
        self.take({"h.eml": mail("home@example.net", {"leaf.2.out": corridor(100)})})
        self.rule("ranked", "false", "--entrant", "home@example.net")
        self.assertEqual(self.totals(), {"ann": 10})
        self.assertIn('who is "home@example.net"', self.said)
        self.leaf("who", "c", "home@example.net", "ann")
        self.assertIn('"ann" is now not ranked', self.said)
        self.assertEqual(self.totals(), {})
        self.rule("ranked", "--undo", "--entrant", "ann")
        self.assertEqual(self.totals(), {"ann": 20})

    def test_an_extension_that_the_close_has_overtaken_draws_a_warning(self):
        self.rule("closes", "2026-03-01 11:00")
        self.rule("closes", "2026-03-01 11:10", "--entrant", "ann")
        self.assertEqual(self.said, "")
        self.rule("closes", "2026-03-01 11:30")
        self.assertIn("ann has less time than the others", self.said)

    def test_a_notice_stays_text(self):
        notice = 'a: "b" #c\n- {d} \\n null é 🍂'
        self.rule("notice", notice)
        self.rule("leaderboard", "hidden")
        line = (self.contest / "rulings.yaml").read_text().splitlines()[2]
        self.assertEqual(json.loads(line.split("notice: ", 1)[1][:-1]), notice)

    def test_a_wrong_ruling_changes_nothing(self):
        self.rule("opens", "2026-03-01 09:00")
        before = (self.contest / "rulings.yaml").read_bytes()
        for words, message in [(["closes", "2026-03-01 08:00"], "expected a close after the opening"),
                               (["closes", "2026-03-01 08:00", "--entrant", "ann"], "after the opening"),
                               (["closes", "2026-03-29 02:30"], "do not skip"), (["close", "none"], 'found "close"'),
                               (["ranked", "false"], "for the contest"), (["timezone", "CET"], "a place such as"),
                               (["ranked", "no way", "--entrant", "ann"], "true or false"),
                               (["ranked", "false", "--entrant", "annn"], "the nearest is Ann Lee"),
                               (["closes", "none", "--entrant", ""], "expected an ID"),
                               (["closes", "--undo"], "to undo, found none"), (["closes"], "VALUE or --undo")]:
            self.rule(*words, code=2)
            self.assertIn(message, self.said)
        self.assertEqual((self.contest / "rulings.yaml").read_bytes(), before)

    def test_a_ruling_that_contest_yaml_has_made_impossible_stops_scoring_and_can_be_undone(self):
        self.rule("closes", "2026-03-01 12:00")
        self.configure("opens: 2026-03-02T09:00Z\n")
        self.leaf("score", "c", code=2)
        self.assertIn("rulings.yaml:3: expected a close after the opening", self.said)
        self.rule("closes", "--undo")
        self.leaf("score", "c")

    def test_a_damaged_line_is_named(self):
        for line, message in [("{closes: none}", "no time"), ("{time: 2026-03-01T10:00Z, close: none}", '"close"'),
                              ("{time: 2026-03-01T10:00Z, closes: soon}", '"soon"'),
                              ("{time: 2026-03-01T10:00Z, opens: none, closes: none}", "a second")]:
            self.put({"c/rulings.yaml": f"# Rulings\n- {line}\n".encode()})
            self.leaf("score", "c", code=2)
            self.assertRegex(self.said, f"rulings.yaml:2: .*{message}")


class ListingTest(RoundTest):
    def names(self):
        return {row["name"]: row["invited"] for row in json.loads(self.leaf("entrants", "c", "--json"))["entrants"]}

    def test_pupils_are_listed_with_no_links_and_taken_off_again(self):
        self.put({"class.csv": CLASS})
        self.leaf("invite", "c", "--list", "class.csv", "--no-links")
        self.assertEqual(self.names(), {"Ann Lee": False, "Bob Roy": False})
        self.leaf("invite", "c", "cy", "ann", "--unlist", code=2)
        self.leaf("invite", "c", "Bob Roy", "--unlist")
        self.assertEqual(self.names(), {"Ann Lee": False})

    def test_a_line_keeps_the_time_of_the_list_that_last_changed_it(self):
        old = "listed: 2026-03-01T10:00:00Z"
        self.put({"class.csv": CLASS, "c/roster.yaml": f"""ann: {{name: Ann Lee, also: [ann@example.org], {old}}}
bob: {{name: Bob Roy, also: [], {old}}}""".encode()})
        self.leaf("invite", "c", "--list", "class.csv")
        lines = (self.contest / "roster.yaml").read_text().splitlines()[1:]
        self.assertEqual([(old in line, "listed: 20" in line) for line in lines], [(True, True), (False, True)])
