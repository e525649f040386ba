"""The leaf under test."""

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
