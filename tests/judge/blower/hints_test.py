"""Where hints, lessons, the editorial and the reference show, and when."""

import base64
import json
import re

from program import RoundTest, corridor
from served import Site

PAST, FUTURE = "2026-03-01T12:00Z", "2100-03-01T12:00Z"
# 104 moves, of which a detour takes four.
DETOUR = b"1 1 1 2\n1 2 1 3\n" + b"".join(b"%d 3 %d 3\n" % (x, x + 1)
                                          for x in range(1, 101)) + b"101 3 101 2\n101 2 101 1\n"
HINT = "Go from (1, 1) to (101, 1) with no detour: 4 moves fewer."


def data_of(script):
    return json.loads(script.decode().split(", ", 1)[1].removesuffix(");\n"))


def can_hint(page):
    return b"no detour" in base64.b64decode(re.search(rb'"module":"([^"]+)"', page)[1])


class HintsTest(RoundTest):
    def hand_in(self, *answers):
        self.put({f"c/submissions/ann/2026-03-01T100000Z/leaf.{test}.out": text for test,
                  text in enumerate(answers, 1)})

    def report(self, *options):
        self.leaf("report", "c", "-o", "site", *options)
        return {path.name: path.read_bytes() for path in (self.folder / "site").rglob("*.*")}

    def test_each_place_follows_the_setting_and_the_last_deadline(self):
        self.hand_in(DETOUR)
        site = Site(self.contest)
        self.addCleanup(site.stop)
        token, = site.invite("ann")
        key = site.ask("/api/me", token)[1]["key"]
        extension = f"entrants: {{bob: {{closes: {FUTURE}}}}}"
        for settings, hints, reference in [
                ("", True, False), (f"closes: {FUTURE}", False, False), (f"closes: {PAST}", True, True),
                (f"closes: {PAST}\n{extension}", False, False), (f"closes: {FUTURE}\nhints: always", True, False),
                (f"closes: {PAST}\nhints: never", False, False), ("hints: after-close", False, False),
                (f"closes: {PAST}\nbest: secret", True, False)]:
            self.configure(settings + "\n")
            self.leaf("export", "c", "--to", "contestants", "-o", "home")
            report = self.report()
            replay = site.ask(f"/data/1-{key}.js", token)[1]
            found = {"site": HINT.encode() in replay, "page": can_hint(site.ask("/judge.html", token)[1]),
                     "handout": can_hint((self.folder / "home/index.html").read_bytes()),
                     "report": HINT.encode() in report[f"1-{key}.js"], "editorial": "editorial.html" in report,
                     "menu": b"editorial.html" in report["index.html"],
                     "reply": HINT in self.leaf("feedback", "c", "ann")}
            self.assertEqual(found, dict.fromkeys(found, hints), settings)
            self.assertEqual(bool(data_of(site.ask("/data/1.js", token)[1])["reference"]), reference, settings)
            advice = data_of(replay)["advice"]
            self.assertEqual((advice["parts"], advice["lost"]),
                             ([0, 0, 0, 104], None if "secret" in settings else [0, 0, 0, 2_000_000]))

    def test_a_report_with_no_solutions_has_no_editorial(self):
        self.assertEqual([name for name in self.report("--no-solutions") if "editorial" in name], [])

    def test_an_extension_after_the_end_draws_a_warning(self):
        self.hand_in(DETOUR)
        self.configure(f"closes: {PAST}\n")
        self.leaf("rule", "c", "closes", FUTURE, "--entrant", "ann")
        self.assertIn("may have seen hints and the references", self.said)

    def test_the_reply_has_the_one_lesson_that_is_worth_most(self):
        there_and_back = corridor(100) + b"101 1 100 1\n100 1 101 1\n" * 3
        dead_end = corridor(100) + b"".join(b"101 %d 101 %d\n" % (y, y + 1) for y in range(1, 9))
        for answers, lesson in [
                ((DETOUR, corridor(101), corridor(102)),
                 f"shape of your trees costs you the most points: 2.000.*test 1. {re.escape(HINT)}"),
                ((DETOUR, corridor(102), corridor(103)),
                 "empty cell cost you the most points: 2.500.*test 3. Such moves there: 3."),
                ((DETOUR, there_and_back, corridor(100)),
                 "walked twice cost you the most points: 3.000.*test 2. Such moves there: 6."),
                ((DETOUR, there_and_back, dead_end),
                 "dead ends cost you the most points: 4.000.*test 3. Such moves there: 8.")]:
            self.hand_in(*answers)
            reply = self.leaf("feedback", "c", "ann")
            self.assertRegex(reply, f"(?s)How to do better\n.*{lesson}")
            self.assertEqual(reply.count("the most points"), 1)
            self.leaf("feedback", "c", "--all", "-o", "replies")
            self.assertRegex((self.folder / "replies/ann.txt").read_text(), f"(?s){lesson}")
        self.hand_in(*[corridor(100)] * 3)
        self.assertNotIn("How to do better", self.leaf("feedback", "c", "ann"))

    def test_the_editorial_gives_each_methods_points_in_both_languages(self):
        self.put({"c/inputs/leaf.3.in": b"4\n1 2\n2 4\n3 5\n5 3\n"})
        # The exact method has full points even where the reference is not optimal.
        self.leaf("solve", "c/inputs/leaf.3.in", "--method", "direct", "-o", "c/reference/leaf.3.out")
        for method in "direct", "spanning-tree", "one-steiner":
            for test in 1, 2, 3:
                self.put({f"c/submissions/{method}/leaf.{test}.out":
                          self.leaf("solve", f"c/inputs/leaf.{test}.in", "--method", method).encode()})
        totals = self.totals()
        report = self.report("--language", "fr")
        english = report["editorial.en.html"].decode()
        self.assertEqual([float(total) for total in re.findall(r"<dd>([\d.]+) <small>", english)],
                         [totals["direct"], totals["spanning-tree"], totals["one-steiner"], 30])
        moves = [int(count) for count in re.findall(r">(\d+) moves</figcaption>", english)]
        self.assertEqual((len(moves), moves), (4, sorted(set(moves), reverse=True)))
        self.assertIn("algorithme de Prim", report["editorial.html"].decode())
        self.assertLessEqual(set(re.findall(r'(?:src|href)="([\w.-]+)"', english)), set(report))

    def test_french_elides_and_keeps_the_same_decimals_down_a_column(self):
        self.hand_in(corridor(100), corridor(105), b"x\n")
        for name, title in ("Emma", "d'Emma"), ("Émile", "d'Émile"), ("Yves", "d'Yves"), ("Yann", "de Yann"):
            self.configure(f"language: fr\nentrants: {{ann: {name}}}\n")
            reply = self.leaf("feedback", "c", "ann")
            self.assertIn(f"Résultats {title}\n", reply)
        self.assertEqual(re.findall(r"(\S+) +\S+0,0\n", reply), ["10,0", "7,5", "0,0", "17,5"])
        self.assertIn("leaf.3.out, ligne 1\u00a0: ", reply)
