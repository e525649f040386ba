"""A whole round of a task with its own checker."""

import io
import json
import os
import re
import subprocess
import zipfile

from own_task import SERVE_OPTIONS, OwnTaskTest
from program import LEAF, ROOT
from served import Site
from wrappings import mail, zipped

EXAMPLE = ROOT / "contests" / "fragrance"
BLOWERS_WORDS = r"(?i)\b(piles?|moves?|yards?|blower|FARIO|optimal|tas|déplacements?|jardin)\b|leaf\.\w+\.(in|out)"


class OwnRoundTest(OwnTaskTest):
    def serve(self):
        site = Site(self.contest, *SERVE_OPTIONS)
        self.addCleanup(site.stop)
        return site

    def test_the_setters_page_works_as_it_is_written(self):
        checker, commands = re.findall(r"```(?:python|sh)\n(.*?)```", (ROOT / "docs/other-tasks.md").read_text(), re.S)
        self.put({"check.py": checker.encode()})
        done = subprocess.run(["sh", "-ec", commands], cwd=self.folder, capture_output=True, text=True,
                              env={**os.environ, "PATH": f"{os.path.dirname(LEAF)}:{os.environ['PATH']}"})
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(self.totals("words"), {"ann": 5})

    def test_a_new_task_asks_for_what_it_was_not_told(self):
        self.put({"my check.py": b"print(1)"})
        self.assertIn('Fill in "protocol"', self.leaf("new", "n", "--checker", "my check.py"))
        self.assertIn('checker: [python3, "my check.py"]', (self.folder / "n/contest.yaml").read_text())
        self.leaf("verify", "n", code=2)
        self.assertIn("expected plain, testlib, cms or kattis", self.said)

    def test_the_examples_entrants_are_its_programs(self):
        board = {row["entrant"]: row for row in self.standings(EXAMPLE)}
        self.assertEqual({name: row["total"] for name, row in board.items()},
                         {"swaps": 35.979, "greedy": 31.262, "popular": 13.5, "greedy-hasty": 0})
        tried = json.loads(self.leaf("try", EXAMPLE, "--json", "-o", "kept", "--",
                                     "/usr/bin/python3", EXAMPLE / "programs/solve.py", "swaps"))
        self.assertEqual([test["value"] for test in tried["tests"]],
                         [test["value"] for test in board["swaps"]["tests"]])
        self.assertEqual((tried["mean"], tried["worst"]), (89.947, [4, 2]))
        self.assertEqual((self.folder / "kept/fragrance.2.out").read_bytes(),
                         (EXAMPLE / "submissions/swaps/fragrance.2.out").read_bytes())

    def test_check_takes_the_test_from_the_name_or_asks(self):
        self.put({"c/reference/small.out": b"8", "my_small.txt": b"2", "answer.txt": b"junk"})
        checked = json.loads(self.leaf("check", "c", "my_small.txt", "--json"))
        self.assertEqual([checked[field] for field in ("name", "value", "reference", "percent")], ["small", 2, 8, 25])
        self.leaf("check", "c", "answer.txt", code=2)
        self.assertIn("--test with one of large, small", self.said)
        self.assertEqual(self.leaf("check", "c", "answer.txt", "--test", "large", code=1),
                         "rejected\nanswer.txt: no number in junk\n")

    def test_arrivals_are_told_from_inputs_and_folders_named_after_tests_from_people(self):
        self.take({"ann.zip": zipped({"inputs/small.txt": b"a small input\r\n", "large.txt": b"a large input\n",
                                      "small/small.txt": b"4", "large/result_large.txt": b"8"}),
                   "bob.eml": mail("Bob Roy <bob@example.org>",
                                   {"Small (1).out": b"8", "large.png": b"\x89PNG\r\n\0\0\0"})})
        self.assertIn("large.png: not judged: it does not look like an answer", self.said)
        self.assertEqual(self.totals(), {"ann": 15, "bob@example.org": 10})
        self.assertNotIn("ann", self.said)

    def test_an_answer_that_is_like_an_input_is_judged_or_its_sender_told(self):
        long = b"1" + b"\n" * 40000
        self.set_task("import sys\nprint(len(open(sys.argv[2]).read()))")
        self.put({"c/inputs/small.txt": long + b"2\n", "c/submissions/ann/small.txt": long + b"34\n",
                  "c/submissions/bob/result_small.txt": long + b"2\n", "c/submissions/cy/small.txt": long + b"2\r\n",
                  "c/submissions/di/small.txt": b"a large input\n"})
        self.assertEqual(self.column("value"), {"ann": 40004, "bob": 40003, "cy": None, "di": 14})
        self.assertIn("cy/small.txt: not judged: it is the input itself. If that is your answer, name it small.out",
                      self.said)

    def test_a_stray_text_does_not_undo_an_answer_even_if_the_last_counts(self):
        self.set_task(more="keep: last")
        for entrant, later, text in (("ann", "notes on small.txt", b"hello"), ("bob", "result_small.txt", b"hello"),
                                     ("cy", "greedy small.txt", b"2")):
            self.put({f"c/submissions/{entrant}/2026-03-01T090000Z/small.out": b"5",
                      f"c/submissions/{entrant}/2026-03-01T100000Z/{later}": text})
        self.assertEqual(self.column("value"), {"ann": 5, "bob": None, "cy": 2})

    def test_inputs_that_would_surprise_their_setter_draw_a_warning(self):
        self.put({"c/inputs/README.md": b"x", "c/inputs/small.txt": b"\xef\xbb\xbf1"})
        self.set_task(more="tests: [{id: 1, points: 5}, {name: small, points: 5}]")
        self.leaf("verify", "c")
        self.assertEqual(re.findall('counts as a test|byte-order mark|write "name: .*"', self.said),
                         ["counts as a test", "byte-order mark", 'write "name: large"'])

    def test_copies_are_files_that_are_equal_once_tidied(self):
        padding = "0" * 40
        self.hand_in(ann=padding + "5", bob=padding + "5 \r\n", cy="5")
        groups = json.loads(self.leaf("copies", "c", "--json"))["groups"]
        self.assertEqual([(group["entrants"], group["likely_by_chance"]) for group in groups],
                         [(["ann", "bob"], False)])

    def test_a_command_of_leaf_blowers_says_so_in_one_line(self):
        for command in ("build c", "verify c --prove", "export c --to cms -o x", "solve c/inputs/small.txt",
                        "validate c/inputs/small.txt", "draw c -o x.svg"):
            self.leaf(*command.split(), code=2)
            self.assertRegex(self.said, r"\Aerror: .*for Leaf Blower alone.*\n\Z")

    def test_nothing_that_an_entrant_sees_speaks_of_leaf_blower(self):
        self.hand_in(ann="5", bob="<script>", cy="2")
        self.put({"c/submissions/cy/notes.txt": b"x", "c/submissions/cy/small.in": b"x",
                  "c/submissions/cy/a.zip": b"\0"})
        for language in "en", "fr":
            self.set_task(unit="rides", more=f"language: {language}")
            self.leaf("report", "c", "-o", "site")
            self.leaf("feedback", "c", "--all", "-o", "site/replies")
            self.leaf("export", "c", "--to", "contestants", "-o", "site/handout")
            site = self.serve()
            token = site.invite("cy")[0]
            texts = [path.read_text() for path in (self.folder / "site").rglob("*") if path.suffix in (".html", ".txt")]
            texts += [site.ask(path, token)[1].decode() for path in ("/", "/me.html", "/index.html", "/test-2.html")]
            texts += [self.leaf("score", "c", "--format", form) for form in ("table", "markdown", "csv", "json")]
            self.assertEqual(re.findall(BLOWERS_WORDS, "\n".join(texts)), [])
            self.assertIn("no number in &lt;script&gt;", "".join(texts))
            self.assertIn("Rides", self.leaf("feedback", "c", "ann"))

    def test_entrants_get_the_statement_and_inputs_and_never_the_checker(self):
        self.put({"c/task/s.md": b"# \xe9\n<script>x</script>\n\n[a](javascript:x) ![p](p.png) ![q](../p.png)\n\n"
                                 b"a|b\n-|-\n1|2",
                  "c/task/p.png": b"PNG", "c/p.png": b"secret", "c/task/s.pdf": b"%PDF-", "c/inputs/x #1.html": b"<b>"})
        self.set_task(statement={"en": "s.md", "fr": "s.pdf"})
        site = self.serve()
        token = site.invite("ann")[0]
        page = site.ask("/me.html", token)[1].decode()
        self.assertRegex(page, r'(?s)<h1>é</h1>.*<a href="">a</a> '
                               r'<img src="data:image/png;base64,UE5H".*<img src="".*<td>1')
        self.assertNotIn("<script", page)
        self.assertIn('href="inputs/x%20%231.html"', page)
        connection = site.connect()
        connection.request("GET", "/inputs/x%20%231.html", headers={"Authorization": f"Bearer {token}"})
        with connection.getresponse() as response:
            self.assertEqual((response.read(), response.getheader("Content-Type")),
                             (b"<b>", "application/octet-stream"))
        connection.close()
        self.assertEqual(sorted(zipfile.ZipFile(io.BytesIO(site.ask("/handout.zip", token)[1])).namelist()),
                         ["README.txt", "inputs/large.txt", "inputs/small.txt", "inputs/x #1.html", "statement.en.html",
                          "statement.fr.pdf"])
        self.set_task(statement="s.pdf")
        site.wait_until(lambda: site.ask("/statement.pdf", token) == (200, b"%PDF-"))
        self.assertEqual(site.ask("/statement.pdf")[0], 401)

    def test_a_hidden_leaderboard_does_not_show_a_best_that_points_do_not_depend_on(self):
        self.hand_in(ann="5", bob="987")
        self.set_task(score="value", more="leaderboard: hidden")
        site = self.serve()
        shown = site.ask("/me.html", site.invite("ann")[0])[1].decode() + self.leaf("feedback", "c", "ann")
        self.assertEqual(re.findall(r"\b98[27]\b|☆", shown), [])
