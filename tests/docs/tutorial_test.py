"""Follows the tutorials as a reader does, in a terminal, and compares what they show with what leaf prints.

Each `sh` block is pasted in turn. A `text` block right after it is all that it prints. Where a page shows no output,
the commands must succeed without a warning.
"""

import errno
import os
import pathlib
import pty
import re
import shutil
import subprocess
import tempfile
import termios
import unittest

from own_task import HAS_SANDBOX
from program import LEAF, ROOT

ROWS_AND_COLUMNS = 50, 100
STEP = re.compile(r"^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.MULTILINE | re.DOTALL)
VARYING = {
    r"solved in [\d.]+ s": "solved in SECONDS",
    r"\d{4}-\d\d-\d\dT\d{6}Z(-\d+)?": "TIME",
    r"127\.0\.0\.1:\d+": "127.0.0.1:PORT",
    r"#/([0-9a-f]{48}|[0-9a-f]+…)": "#/TOKEN",
}
FOR_THE_FRENCH = re.compile(r" --language fr|(?<=--format csv)-semicolon")
NO_SANDBOX = re.compile(r"^warning: the checker reads .* with all your rights.*\n", re.MULTILINE)


def steps_of(page):
    """Pairs of commands and their output, which is empty if the page shows none."""
    return STEP.findall((ROOT / page).read_text())


def steady(output):
    for pattern, name in VARYING.items():
        output = re.sub(pattern, name, output)
    return output.expandtabs()


def on_screen(data):
    """What stays in sight. A line of progress is overwritten from its start."""
    text = data.decode().replace("\r\n", "\n").replace("\x1b[K", "")
    return re.sub(r".*\r", "", text)


def read_some(screen):
    """Gives nothing once every program has left the terminal."""
    try:
        return screen.read(4096)
    except OSError as error:
        if error.errno != errno.EIO:
            raise
        return b""


class TutorialTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        """Makes an empty home, and a clone whose ./run has nothing to build."""
        folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.clone = folder / "clone"
        for part in "docs/tutorial", "contests/demo", "contests/fragrance":
            shutil.copytree(ROOT / part, self.clone / part)
        (self.clone / "build").mkdir()
        for name in "run", "build/leaf":
            (self.clone / name).symlink_to(os.path.abspath(LEAF))
        (folder / "home").mkdir()
        self.environment = {**os.environ, "HOME": str(folder / "home"), "XDG_CACHE_HOME": str(folder / "cache"),
                            "PATH": "/usr/bin:/bin", "TERM": "xterm", "NO_COLOR": "1", "STATE": str(folder / "state")}
        (folder / "state").touch()

    def paste(self, commands):
        """Runs them in the folder and with the path that the last ones left. A server is stopped once it is up."""
        is_server = commands.startswith("leaf serve")
        if is_server:
            commands = f"exec {commands.strip()} --port 0"
        self.assertNotRegex(commands, "--(desk-)?host", "a test listens on loopback only")
        script = f'source "$STATE"\n{commands}\nprintf "cd %q; PATH=%q" "$PWD" "$PATH" > "$STATE"'
        reader, terminal = pty.openpty()
        termios.tcsetwinsize(terminal, ROWS_AND_COLUMNS)
        with open(reader, "rb", buffering=0) as screen:
            shell = subprocess.Popen(["bash", "-e", "-c", script], cwd=self.clone, env=self.environment,
                                     stdin=terminal, stdout=terminal, stderr=terminal)
            self.addCleanup(shell.kill)
            os.close(terminal)
            data = b""
            while more := read_some(screen):
                data += more
                if is_server and data.count(b"http://") >= 2 and data.endswith(b"\n"):
                    shell.terminate()
        output = on_screen(data)
        self.assertEqual(shell.wait(), 0, f"{commands}\n{output}")
        return output if HAS_SANDBOX else NO_SANDBOX.sub("", output)

    def follow(self, page):
        files = set(self.clone.rglob("*"))
        steps = steps_of(page)
        self.assertEqual(sum(bool(shown) for _, shown in steps), (ROOT / page).read_text().count("```text"),
                         "some output follows no command")
        for commands, shown in steps:
            printed = self.paste(commands)
            if shown:
                self.assertEqual(steady(shown), steady(printed), f"{page} shows (-), and leaf prints (+): {commands}")
            else:
                self.assertNotIn("warning:", printed, commands)
        self.assertEqual(set(self.clone.rglob("*")), files, "the clone is no longer clean")

    def test_the_english_page_shows_what_leaf_prints(self):
        self.follow("docs/tutorial.md")

    def test_the_french_page_shows_what_leaf_prints(self):
        self.follow("docs/tutorial.fr.md")

    def test_the_french_page_has_the_commands_of_the_coachs_part(self):
        coachs_part, _ = (ROOT / "docs/tutorial.md").read_text().split("\n## A pupil")
        self.assertEqual([FOR_THE_FRENCH.sub("", commands) for commands, _ in steps_of("docs/tutorial.fr.md")],
                         [commands for commands, _ in STEP.findall(coachs_part)])

    def test_the_readme_shows_the_first_leaderboard(self):
        shown = re.search(r"```text\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1]
        self.assertEqual(self.paste("./run score contests/demo")[-len(shown):], shown)
