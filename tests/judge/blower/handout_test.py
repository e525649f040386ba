"""The handout's starters and PDFs."""

import html
import json
import shutil
import subprocess
import sys

from program import ROOT, DemoTest, leaf


class HandoutTest(DemoTest):
    def export(self):
        self.home = self.folder / "mes élèves/handout"
        leaf("export", self.contest, "--to", "contestants", "-o", self.home)

    def test_each_starter_solves_every_test_from_any_folder_and_still_serves_as_a_filter(self):
        settings = self.contest / "contest.yaml"
        settings.write_text(settings.read_text().replace("32 KiB", "1 MiB"))
        self.export()
        starter = self.home / "starter"
        subprocess.run(["c++", "-std=c++11", "-o", "solve", "solve.cpp"], cwd=starter, check=True)
        shutil.rmtree(self.contest / "submissions")
        (self.contest / "submissions").mkdir()
        runs = [([sys.executable, "solve.py"], starter, subprocess.DEVNULL), (["./solve"], starter, subprocess.PIPE),
                ([sys.executable, starter / "solve.py"], "/", subprocess.PIPE),
                ([starter / "solve"], "/", subprocess.DEVNULL)]
        for number, (command, folder, source) in enumerate(runs):
            # A pipe that stays open and empty is what an editor's console gives.
            with subprocess.Popen(command, cwd=folder, stdin=source, stdout=subprocess.PIPE) as program:
                self.assertIn(b"leaf-answers.zip", program.stdout.read())
            (starter / "leaf-answers.zip").rename(self.contest / f"submissions/pupil{number}.zip")
        rows = json.loads(leaf("score", self.contest, "--format", "json"))["standings"]
        self.assertEqual([test["verdict"] for row in rows for test in row["tests"]], ["valid"] * 16)
        for command, *_ in runs[2:]:
            tried = json.loads(leaf("try", self.contest, "--json", "--", *command))["tests"]
            self.assertEqual([test["moves"] for test in tried], [test["moves"] for test in rows[0]["tests"]])
        shutil.rmtree(self.home / "inputs")
        for command, *_ in runs[2:]:
            done = subprocess.run(command, cwd="/", input="", capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stderr[:22]), (1, "inputs/unix is missing"))

    def test_what_is_handed_out_has_its_licences(self):
        self.export()
        leaf("export", self.contest, "--to", "cms", "-o", self.folder / "cms")
        leaf("report", self.contest, "-o", self.folder / "site")
        own = (ROOT / "LICENSE").read_text()
        glibc = ("\nglibc 2.", "GNU LESSER GENERAL PUBLIC LICENSE\n")
        for path, others in ((self.home / "check/LICENCES.txt", glibc), (self.folder / "cms/check/LICENCES.txt", glibc),
                             (self.home / "index.html", ("\nwasi-libc ", "\nllvm-toolchain", "END OF TERMS")),
                             (self.home / "LICENCE.txt", ()), (self.folder / "site/leaf.css", ())):
            text = html.unescape(path.read_text())
            for notice in (own, *others):
                self.assertTrue(notice in text, (path, notice))

    def test_the_pdfs_give_the_title_the_points_and_the_deadline(self):
        (self.contest / "contest.yaml").write_text("format: 1\ntitle: Cœur d’automne – 2\ntimezone: Europe/Paris\n"
                                                   "closes: 2026-12-21 18:00\ntests: [{id: 4, points: 12.5}]\n")
        self.export()
        for language, points in [("en", "Points: 42.5 in all (10 for each of tests 1-3; 12.5 for test 4)."),
                                 ("fr", "42,5 en tout")]:
            pdf = self.home / f"statement.{language}.pdf"
            text = " ".join(subprocess.check_output(["pdftotext", pdf, "-"], text=True).split())
            for part in "Cœur d’automne – 2", points, "18:00", "France-IOI":
                self.assertIn(part, text)

    def test_two_nearest_pile_walks_are_no_copy(self):
        self.export()
        source = (self.home / "starter/solve.py").read_text().replace("        moves += walk(", """\
        (x, y), rest = piles[i - 1], sorted(piles[i:], reverse=True)
        piles[i:] = sorted(rest, key=lambda pile: abs(pile[0] - x) + abs(pile[1] - y))
        moves += walk(""")
        # It starts in the middle of the list.
        source = source.replace("    moves = []\n    for i",
                                "    moves, piles[0], piles[7] = [], piles[7], piles[0]\n    for i")
        moves = subprocess.check_output([sys.executable, "-c", source, self.contest / "inputs/leaf.4.in"])
        for pupil in "ann", "bob":
            (self.contest / f"submissions/{pupil}").mkdir()
            (self.contest / f"submissions/{pupil}/leaf.4.out").write_bytes(moves)
        group, = [each for each in json.loads(leaf("copies", self.contest, "--json"))["groups"]
                  if "ann" in each["entrants"]]
        self.assertEqual((group["likely_by_chance"], group["evidence"][0]["method"]), (True, "a nearest-pile walk"))
