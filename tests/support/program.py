"""The leaf under test."""

import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
LEAF = os.environ.get("LEAF_PROGRAM", str(ROOT / "build" / "leaf"))


def leaf(*arguments):
    done = subprocess.run([LEAF, *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


class DemoTest(unittest.TestCase):
    """Gives a copy of the demo contest."""

    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.contest = self.folder / "contest"
        shutil.copytree(ROOT / "contests" / "demo", self.contest)

    def add_settings(self, text):
        with open(self.contest / "contest.yaml", "a") as settings:
            settings.write(text + "\n")


def corridor(moves):
    """A valid answer to every test of RoundTest, where 100 moves are the fewest."""
    return "".join([f"{x} 1 {x + 1} 1\n" for x in range(1, 101)] + ["9 9 9 8\n"] * (moves - 100)).encode()


class RoundTest(unittest.TestCase):
    """Gives a folder, with a contest "c" in it that has three tests of 10 points."""

    def setUp(self):
        self.start()

    def start(self, settings=""):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.contest = self.folder / "c"
        self.configure(settings)
        for test in 1, 2, 3:
            self.put({f"c/inputs/leaf.{test}.in": b"2\n1 1\n101 1\n", f"c/reference/leaf.{test}.out": corridor(100)})

    def configure(self, settings):
        self.put({"c/contest.yaml": ("format: 1\ntitle: Round\n" + settings).encode()})

    def put(self, files):
        for name, data in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(data)

    def leaf(self, *arguments, code=0, **options):
        """Returns standard output, and keeps standard error in self.said. With no `code`, any will do."""
        done = subprocess.run([LEAF, *arguments], cwd=self.folder, capture_output=True, text=True, **options)
        if code is not None:
            self.assertEqual(done.returncode, code, done.stderr)
        self.said, self.code = done.stderr, done.returncode
        return done.stdout

    def take(self, files, *options, code=0):
        """Imports the files, or the folders that they are in."""
        self.put(files)
        return self.leaf("import", "c", *dict.fromkeys(name.split("/")[0] for name in files), *options, code=code)

    def standings(self, contest="c"):
        return json.loads(self.leaf("score", contest, "--format", "json"))["standings"]

    def totals(self, contest="c"):
        return {row["entrant"]: row["total"] for row in self.standings(contest)}
