"""A contest whose task has its own checker."""

import json
import os
import shutil
import subprocess
import unittest
import unittest.mock

from program import RoundTest

BWRAP = shutil.which("bwrap")
HAS_SANDBOX = bool(BWRAP) and subprocess.run([BWRAP, "--unshare-all", "--ro-bind", "/", "/", "--proc", "/proc", "true"],
                                             capture_output=True).returncode == 0
needs_sandbox = unittest.skipUnless(HAS_SANDBOX, "bubblewrap cannot run here")
SERVE_OPTIONS = () if HAS_SANDBOX else ("--allow-no-sandbox",)

# An answer is its own objective, or else a line of Python for the checker to run.
OBEDIENT = """import os, sys, time
text = open(sys.argv[2]).read()
if text.startswith("!"):
    exec(text[1:])
elif not text.strip().replace(".", "").isdigit():
    sys.exit("no number in " + text)
else:
    print(text)
"""


class OwnTaskTest(RoundTest):
    """Gives a contest "c" with the tests "small" and "large", and a cache of its own."""

    def setUp(self):
        super().setUp()
        for name in "inputs", "reference":
            shutil.rmtree(self.contest / name)
        self.enterContext(unittest.mock.patch.dict(os.environ, XDG_CACHE_HOME=str(self.folder / "cache")))
        self.put({"c/inputs/small.txt": b"a small input\n", "c/inputs/large.txt": b"a large input\n"})
        self.set_task()

    def set_task(self, source=OBEDIENT, more="", **keys):
        task = {"checker": ["python3", "check.py"], "protocol": "plain", "goal": "max", **keys}
        self.put({"c/task/check.py": source.encode()})
        self.configure(f"task: {json.dumps(task)}\n{more}")

    def hand_in(self, **answers):
        """Each entrant's answer to "small"."""
        self.put({f"c/submissions/{entrant}/small.out": text if isinstance(text, bytes) else text.encode()
                  for entrant, text in answers.items()})

    def results(self, code=0):
        """Each entrant's result on "small"."""
        self.board = json.loads(self.leaf("score", "c", "--format", "json", "--messages", code=code))
        return {row["entrant"]: row["tests"][1] for row in self.board["standings"]}

    def column(self, field, code=0):
        return {entrant: result[field] for entrant, result in self.results(code).items()}
