"""Checkers that fail or pry, the sandbox, the cache, and the site through all of it."""

import os
import pathlib
import socket
import unittest.mock

from own_task import BWRAP, OBEDIENT, SERVE_OPTIONS, OwnTaskTest, needs_sandbox
from served import Site

FAILURES = {"hangs": ("!time.sleep(600)", "was stopped after 2 s"),
            "crashes": ("!os.abort()", "crashed (Aborted)"),
            "floods": ("!while 1: print('9' * 99999)", "printed more than 16 MiB"),
            "shouts": ("!while 1: print('9' * 99999, file=sys.stderr)", "printed more than 16 MiB"),
            "swells": ("!print(len(bytearray(1 << 30)))", "ran out of memory"),
            "recurses": ("!def down(): down()\ndown()", "ran out of stack"),
            "exits": ("!print(5); sys.exit(3)", "exited with 3"),
            "mumbles": ("!print('fine')", "gave no objective")}
LIMITS = {"time_limit": 2, "memory_limit": "200 MiB"}


def processes_with(word):
    found = []
    for path in pathlib.Path("/proc").glob("[0-9]*/cmdline"):
        try:
            found += [path] if word.encode() in path.read_bytes() else []
        except OSError:
            pass
    return found


class FailuresTest(OwnTaskTest):
    def with_bwrap(self, script):
        self.put({"bin/bwrap": f"#!/bin/sh\n{script}\n".encode()})
        (self.folder / "bin/bwrap").chmod(0o755)
        self.enterContext(unittest.mock.patch.dict(os.environ, PATH=f"{self.folder}/bin:{os.environ['PATH']}"))

    def test_a_failure_is_the_judges_fault_unless_the_setter_says_otherwise(self):
        self.hand_in(ann="5", **{name: text for name, (text, _) in FAILURES.items()})
        self.set_task(**LIMITS)
        results = self.results(code=2)
        self.assertEqual((results.pop("ann")["points"], self.board["complete"]), (10, False))
        for name, result in results.items():
            self.assertEqual(result["verdict"], "unjudged")
            self.assertIn(f"c/submissions/{name}/small.out: not judged: the checker {FAILURES[name][1]}", self.said)
        self.set_task(on_failure="reject", **LIMITS)
        self.assertEqual(self.column("verdict"), {"ann": "valid", **dict.fromkeys(FAILURES, "rejected")})

    def test_every_output_says_that_it_is_incomplete(self):
        self.hand_in(ann="5", bob="!sys.stderr.write('secret'); sys.exit(3)")
        for form in "table", "markdown":
            self.assertIn("incomplete", self.leaf("score", "c", "--format", form, code=2))
        self.leaf("report", "c", "-o", "site", code=2)
        self.assertIn("incomplete", (self.folder / "site/index.html").read_text())
        shown = self.leaf("feedback", "c", "bob", code=2)
        self.assertIn("The file is kept", shown)
        self.assertNotIn("secret", shown + "".join(page.read_text() for page in self.folder.glob("site/*.html")))
        for command in ("entrants", "c"), ("copies", "c"), ("check", "c", "c/submissions/bob/small.out"):
            self.leaf(*command, code=2)

    def test_an_unjudged_file_that_might_count_is_never_hidden_by_another(self):
        self.put({"c/submissions/ann/2026-03-01T090000Z/small.out": b"!sys.exit(3)",
                  "c/submissions/ann/2026-03-01T100000Z/small.out": b"5"})
        self.assertEqual(self.column("value", code=2), {"ann": 5})
        self.set_task(more="keep: last")
        self.assertEqual(self.column("value"), {"ann": 5})
        self.put({"c/submissions/ann/2026-03-01T100000Z/v2_small.out": b"!sys.exit(3)"})
        self.assertEqual(self.column("value", code=2), {"ann": 5})

    def test_a_checker_that_cannot_run_rejects_nobody(self):
        self.hand_in(ann="5")
        self.put({"c/task/helper.py": b"def"})
        for checker in "import no_such_module", "print(5", "print(nmae)", "import helper":
            self.set_task(checker, on_failure="reject")
            self.assertEqual(self.column("verdict", code=2), {"ann": "unjudged"})
            self.leaf("verify", "c", code=1)
        self.put({"c/task/check": b"#!/no/such/shell\n"})
        (self.contest / "task/check").chmod(0o755)
        self.configure("task: {checker: [./check], protocol: plain, goal: max}")
        self.assertEqual(self.column("verdict", code=2), {"ann": "unjudged"})

    def test_an_error_that_the_checker_only_quotes_is_the_entrants(self):
        self.hand_in(ann="ModuleNotFoundError: No module named 'solver'", bob="!import ast; ast.literal_eval('[1,')")
        self.assertEqual(self.column("verdict"), {"ann": "rejected", "bob": "rejected"})

    def test_the_checker_may_write_where_it_starts_and_changes_nothing(self):
        self.put({"c/task/data/bonus": b"7"})
        for run in 1, 2:
            self.hand_in(ann=f"!open('log', 'x').write('{run}'); print(open('data/bonus').read())")
            self.assertEqual(self.column("value"), {"ann": 7})
            self.assertEqual(sorted(os.listdir(self.contest / "task")), ["check.py", "data"])
            self.with_bwrap("exit 1")

    def test_a_message_is_short_and_holds_no_path_or_code(self):
        self.hand_in(ann="!sys.exit(' '.join([*map(os.path.abspath, sys.argv), os.path.realpath(__file__)]))",
                     bob="!int('x')", cy="x" * 9999)
        for _ in "confined", "not confined":
            messages = self.column("message")
            self.assertEqual(messages["ann"], "check.py small.txt small.out check.py")
            self.assertEqual(messages["bob"], "ValueError: invalid literal for int() with base 10: 'x'")
            self.assertLess(len(messages["cy"]), 420)
            self.with_bwrap("exit 1")

    @needs_sandbox
    def test_the_checker_sees_nothing_else_and_leaves_nothing_behind(self):
        listener = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        marker = f"600.{os.getpid()}"
        self.hand_in(ann="7", reads=f"!print(open('{self.contest}/submissions/ann/small.out').read())",
                     climbs="!print(open('../submissions/ann/small.out').read())",
                     writes="!open('check.py', 'a'); print(1)",
                     reads_settings="!print(len(os.environ['XDG_CACHE_HOME']))",
                     calls=f"!import socket; socket.create_connection({listener.getsockname()}); print(1)",
                     lingers=f"!import subprocess; subprocess.Popen(['setsid', 'sleep', '{marker}']); "
                             "time.sleep(.2); print(1)",
                     notes="!open('/tmp/note', 'x').write('1'); print(len(os.listdir('/proc/self/fd')))")
        self.assertEqual({name: value for name, value in self.column("value", code=2).items() if value},
                         {"ann": 7, "lingers": 1, "notes": 4})
        self.assertEqual(processes_with(marker), [])

    def test_with_no_sandbox_commands_warn_and_the_site_needs_a_flag(self):
        self.hand_in(ann="5")
        self.with_bwrap("echo 'bwrap: No permissions' >&2; exit 1")
        self.assertEqual(self.column("value"), {"ann": 5})
        self.assertIn("all your rights, as bubblewrap cannot run here (bwrap: No permissions)", self.said)
        self.leaf("serve", "c", "--port", "0", code=2, timeout=60)
        self.assertIn("--allow-no-sandbox", self.said)
        site = Site(self.contest, "--allow-no-sandbox")
        self.addCleanup(site.stop)
        self.assertTrue(site.agrees())

    @needs_sandbox
    def test_the_checker_runs_only_on_what_it_has_not_seen(self):
        log = self.folder / "runs"
        self.with_bwrap(f'case "$*" in *check.py*) echo >> {log};; esac; exec {BWRAP} "$@"')

        def runs_for(points):
            log.write_text("")
            self.assertEqual(self.column("points"), points)
            return len(log.read_text())

        self.hand_in(ann="5", bob="junk")
        self.assertEqual(runs_for({"ann": 10, "bob": 0}), 4)
        self.hand_in(cy="10")
        self.assertEqual(runs_for({"ann": 5, "bob": 0, "cy": 10}), 1)
        self.set_task(score={"power": 2})
        self.assertEqual(runs_for({"ann": 2.5, "bob": 0, "cy": 10}), 0)
        self.put({"c/inputs/large.txt": b"another"})
        self.assertEqual(runs_for({"ann": 2.5, "bob": 0, "cy": 10}), 1)
        self.set_task(OBEDIENT + "    print(open('lib/bonus').read())")
        for bonus in 1, 2:
            self.put({"c/task/lib/bonus": b"%d" % bonus})
            self.assertEqual(self.column("value"), {"ann": bonus, "bob": None, "cy": bonus})
        for entry in self.folder.glob("cache/leaf/verdicts/*/*"):
            entry.write_text(entry.read_text().replace("\n2\n", "\n3\n"))
        self.assertEqual(self.column("value"), {"ann": 2, "bob": None, "cy": 2})
        os.environ["XDG_CACHE_HOME"] = str(log)
        self.assertEqual(self.column("value"), {"ann": 2, "bob": None, "cy": 2})

    def test_an_answer_that_an_empty_file_beats_makes_the_sites_board_incomplete(self):
        self.set_task("import sys\nprint(open(sys.argv[2]).read() or 0)")
        self.hand_in(ann="5", bob="-3")
        site = Site(self.contest, *SERVE_OPTIONS)
        self.addCleanup(site.stop)
        self.assertEqual(site.upload(site.invite("cy")[0], "small.out", b"-1")[1]["tests"][0]["verdict"], "unjudged")
        self.assertFalse(site.ask("/api/standings")[1]["complete"])
        self.assertIn("empty_is_valid", site.said())

    def test_no_failure_stops_the_site_and_a_mended_checker_rejudges(self):
        self.set_task(**LIMITS)
        site = Site(self.contest, *SERVE_OPTIONS)
        self.addCleanup(site.stop)
        prying = f"!print(open('{self.contest}/nobody/small.out').read())"
        for name, text in {"pries": prying, **{name: text for name, (text, _) in FAILURES.items()}}.items():
            status, receipt = site.upload(site.invite(name)[0], "small.out", text.encode())
            self.assertEqual((status, receipt["tests"][0]["verdict"], receipt["tests"][0]["final"]),
                             (200, "unjudged", False))
            self.assertIn("The file is kept", receipt["tests"][0]["message"])
        self.assertEqual(site.upload(site.invite("ann")[0], "result_small.txt", b"5")[1]["total"], 10)
        self.assertIn("crashed (Aborted)", site.said())
        self.assertFalse(site.ask("/api/standings")[1]["complete"])
        self.put({"c/task/check.py": b"import sys\nprint(len(open(sys.argv[2]).read()) or sys.exit(1))"})
        site.wait_until(lambda: site.ask("/api/standings")[1]["complete"])
        self.assertTrue(site.agrees())
        self.set_task((self.contest / "task/check.py").read_text(), goal="min", **LIMITS)
        site.wait_until(lambda: site.ask("/api/standings")[1]["standings"][0]["entrant"] == "ann")
        self.assertTrue(site.agrees())
