"""`keep: last-attempt` and `best: secret`, on the site and off it."""

import io
import re
import zipfile

from desk import FORM, form_body, send
from program import RoundTest, corridor
from served import Site
from wrappings import zipped


class ServedTest(RoundTest):
    def serve(self, settings, *options):
        self.configure(settings)
        self.site = Site(self.contest, *options)
        self.addCleanup(self.site.stop)
        self.token, = self.site.invite("ann")

    def page(self):
        return self.site.ask("/me.html", self.token)[1].decode()


class LastAttemptTest(ServedTest):
    def drop(self, files, cut=None, **headers):
        return send(self.site.port, "POST", "/api/submissions", form_body(files=files)[:cut],
                    {"Authorization": f"Bearer {self.token}", "Content-Type": FORM, **headers})

    def test_files_of_one_drop_are_one_attempt_and_the_next_throws_it_away(self):
        self.serve("keep: last-attempt\n")
        self.assertNotIn("throws away", self.page())
        receipt = self.drop([("leaf.1.out", corridor(100)), ("answer 2.txt", corridor(100)), ("leaf.3.out", b"")]).data
        self.assertEqual(([test["verdict"] for test in receipt["tests"]], receipt["total"]),
                         (["valid", "valid", "not_gathered"], 20))
        self.assertIn("throws away your files for these tests: 1-2.", self.page())
        self.assertEqual(self.site.upload(self.token, "leaf.3.out", corridor(110))[1]["total"], 5)
        self.assertEqual([attempt["counted"] for attempt in self.standings()[0]["attempts"]], [False, True])
        self.assertEqual(self.page().count("replaced by a later attempt"), 1)
        self.assertIn("replaced by a later attempt", self.leaf("feedback", "c", "ann"))
        self.assertTrue(self.site.agrees())

    def test_an_attempt_with_no_answer_or_a_late_one_throws_nothing_away(self):
        self.configure("keep: last-attempt\ncloses: 2026-03-01T12:00Z\n")
        self.put({f"c/submissions/ann/2026-03-01T{hour}0000Z/{name}": data for hour, name, data in [
            ("09", "leaf.1.out", corridor(100)), ("10", "all.zip", zipped({"leaf.2.out": corridor(100)})[:60]),
            ("11", "notes2.txt", b"Sorry for the delay"), ("13", "leaf.2.out", corridor(110))]})
        self.assertEqual(self.totals(), {"ann": 10})

    def test_an_import_says_when_only_its_order_decides(self):
        self.configure("keep: last-attempt\nentrants: {ann: Ann Lee}\n")
        self.take({"Ann Lee (1).zip": zipped({"leaf.1.out": corridor(100)}),
                   "Ann Lee.zip": zipped({"leaf.2.out": corridor(110)})})
        self.assertRegex(self.said, r"Ann Lee.zip: has the same time as Ann Lee \(1\).zip")
        self.take({"Ann Lee (1).zip": zipped({"leaf.1.out": corridor(100)})}, "--time", "2100-01-01T00:00Z")
        self.assertEqual(self.totals(), {"ann": 10})

    def test_a_program_is_not_told_to_rename_itself(self):
        self.serve("")
        refusal = self.site.upload(self.token, "solve.py", b"print()")[1]
        self.assertEqual(refusal["error"], "unknown_name")
        self.assertIn("it is a program. Run it", refusal["message"])

    def test_a_form_is_kept_whole_or_not_at_all(self):
        self.serve("keep: last-attempt\n", "--max-upload-size", "3000")
        good = ("leaf.1.out", corridor(100))
        for response, error in [(self.drop([good, ("photo.png", b"\x89PNG")]), "unknown_name"),
                                (self.drop([("photo.png", b""), good]), "unknown_name"),
                                (self.drop([good, good], cut=-100), "not_a_form"),
                                (self.drop([good] * 3), "upload_too_large"),
                                (self.drop([good], **{"Content-Type": "text/plain"}), "not_a_form"),
                                (self.drop([good], Authorization=None), "wrong_token")]:
            self.assertEqual(response.data["error"], error)
        self.assertEqual(self.drop([]).status // 100, 4)
        self.assertEqual(self.totals(), {})


class SecretBestTest(ServedTest):
    def leaks(self):
        """The places that give away the best, which is 100, or the 7.500 points that 105 moves then earn."""
        texts = {"receipt": str(self.site.upload(self.token, "leaf.1.out", corridor(105))[1]), "me.html": self.page()}
        replay = re.search(r'replay.html#(\w+-\w+)"', texts["me.html"])[1]
        for name in "api/standings", "index.html", "test-1.html", f"data/{replay}.js":
            texts[name.split("/")[0]] = str(self.site.ask(f"/{name}", self.token)[1])
        found = {name for name, text in texts.items() if re.search(r"\b7\.5|Best: 100", text)}
        handout = zipfile.ZipFile(io.BytesIO(self.site.ask("/handout.zip", self.token)[1]))
        pages = {"judge.html": self.site.ask("/judge.html", self.token)[1], "handout": handout.read("index.html")}
        return found | {name for name, page in pages.items() if b'"best":100' in page}

    def test_nothing_on_the_site_gives_it_away(self):
        self.serve("")
        self.assertEqual(self.leaks(), {"receipt", "me.html", "api", "index.html", "test-1.html", "data", "judge.html",
                                        "handout"})
        self.leaf("rule", "c", "best", "secret")
        self.assertEqual(self.leaks(), set())
        self.assertRegex(self.page(), r'class="score g3" data-order="-1">.*<b>valid</b><small>105<')
        self.assertNotRegex(self.page(), "Total|Rank|Final|beyond the fewest:")
        self.assertEqual(self.totals(), {"ann": 7.5})

    def test_the_coach_is_warned_before_publishing_it(self):
        for settings, is_warned in ("", True), ("closes: 2026-03-01T12:00Z\n", False):
            self.configure("best: secret\n" + settings)
            for words in ["report", "c", "--no-solutions", "-o", "site"], ["feedback", "c", "--all", "-o", "replies"]:
                self.leaf(*words)
                self.assertEqual("keeps secret" in self.said, is_warned)
        self.leaf("export", "c", "--to", "contestants", "-o", "home")
        self.assertIn(b'"best":null', (self.folder / "home/index.html").read_bytes())
