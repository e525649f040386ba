"""`leaf try`, and the handout's starters."""

import json
import os
import pathlib
import select
import signal
import subprocess
import sys

from program import LEAF, ROOT, RoundTest, corridor


class TryTest(RoundTest):
    def results(self, *arguments, code=0):
        return json.loads(self.leaf("try", "--json", *arguments, code=code))

    def test_both_starters_are_valid_on_every_test(self):
        contest = ROOT / "contests/leaf-blower"
        self.leaf("export", contest, "--to", "contestants", "-o", "h")
        subprocess.run(["g++", "-o", "solve", "h/starter/solve.cpp"], cwd=self.folder, check=True)
        for program in [sys.executable, "h/starter/solve.py"], ["./solve"]:
            tests = self.results(contest, "--time-limit", "200", "--", *program)["tests"]
            self.assertEqual([(test["verdict"], test["percent"] >= 10) for test in tests], [("valid", True)] * 10)
            subprocess.run([*program, "h/inputs/windows/leaf.1.in", "mine"], cwd=self.folder, check=True)
            said = subprocess.check_output(["h/check/check-linux", "h/inputs/unix/leaf.1.in", "mine"], cwd=self.folder)
            self.assertIn(f"Score: {tests[0]['percent']:.3f}%", said.decode())

    def test_seeds_are_scored_against_their_optimum(self):
        family = ["--family", "uniform", "--piles", "30", "--seeds", "3-8"]
        results = self.results(*family, "-o", "kept", "--", LEAF, "solve", "-", "--method", "spanning-tree")
        for test in results["tests"]:
            yard = self.leaf("generate", "uniform", "--piles", "30", "--seed", str(test["seed"]))
            self.assertEqual((self.folder / f"kept/leaf.{test['seed']}.in").read_text(), yard)
            self.assertEqual(test["best"], self.leaf("solve", "-", input=yard).count("\n"))
            self.assertEqual(test["moves"], (self.folder / f"kept/leaf.{test['seed']}.out").read_text().count("\n"))
        worst = sorted(results["tests"], key=lambda test: test["percent"])
        self.assertEqual(results["worst"], [test["seed"] for test in worst[:5]])
        self.assertAlmostEqual(results["mean"], sum(test["percent"] for test in worst) / 6, delta=0.001)
        self.assertTrue(self.leaf("try", *family, "--", LEAF, "solve", "-").endswith("\nMean: 100.000%\n"))

    def test_a_crash_a_hang_or_endless_output_fails_that_test_alone(self):
        self.configure("limits: {max_file_size: 64 KiB}")
        self.put({"c/inputs/leaf.2.in": b"2\n101 1\n1 1\n", "good": corridor(102)})
        for fault, verdict, message in [
                ("echo Oops >&2; kill -SEGV $$", "crashed", "Segmentation fault: Oops"), ("yes", "too_large", "64 KiB"),
                ("cat good; exit 3", "crashed", "exit code 3"), ("yes >&2", "time_limit", "3 s"),
                ("sleep 500 & echo $! > child; exec >&-; wait", "time_limit", "3 s"),
                ("echo 1 1 2 2", "invalid_move", "line 1")]:
            script = f"read n; read x y; if [ $x = 1 ]; then cat good; sleep 500 & else {fault}; fi"
            tests = self.results("c", "--time-limit", "3", "--", "sh", "-c", script, code=1)["tests"]
            self.assertEqual([(test["verdict"], test["percent"]) for test in tests],
                             [("valid", 90), (verdict, 0), ("valid", 90)])
            self.assertIn(message, tests[1]["message"])
        child = pathlib.Path(f"/proc/{int((self.folder / 'child').read_text())}/cmdline")
        self.assertEqual(child.read_text() if child.exists() else "", "")

    def test_a_first_line_that_cannot_work_is_named(self):
        for line, cause in [(b"#!/bin/sh\r", "Windows line end"), (b"#!/usr/bin/env sh\r", "Windows line end"),
                            (b"#!/no/python", '"/no/python"'), (b"#! /usr/bin/env no-python -u", '"no-python"'),
                            (b"\xef\xbb\xbf#!/bin/sh", "byte-order mark")]:
            self.put({"solve": line + b"\necho\n"})
            (self.folder / "solve").chmod(0o755)
            self.leaf("try", "c", "--", "./solve", code=2)
            self.assertRegex(self.said, f"./solve:1: expected .*{cause}")

    def test_a_crash_shows_the_exception_wherever_the_language_prints_it(self):
        for before, exception, after in [
                ("", 'Exception in thread "main" java.lang.StackOverflowError', "\tat M.f(M.java:1)\n" * 1024),
                ("java.lang.RuntimeException: outer\n\tat M\n", "Caused by: java.io.EOFException", "\t... 1 more\n"),
                ("a.js:1\nthrow new Error(x)\n^\n\n", "TypeError: x is no function",
                 "    at a.js:1\n\nNode.js v20.0.0\n"),
                ("b.js:1\nthrow x\n^\n", "oops", "(Use `node --trace-uncaught`)\n\nNode.js v20.0.0\n"),
                ("Error: a line of debugging\nTraceback:\n  File a.py\n", "KeyError: 3", "")]:
            self.put({"errors": f"{before}{exception}\n{after}".encode()})
            test = self.results("c", "--", "sh", "-c", "cat errors >&2; exit 1", code=1)["tests"][0]
            self.assertEqual(test["message"], f"exit code 1: {exception}")

    def test_a_closed_terminal_ends_the_program_and_its_children(self):
        os.mkfifo(self.folder / "alive")
        with subprocess.Popen([LEAF, "try", "c", "--threads", "1", "--time-limit", "500", "--", "sh", "-c",
                               "exec 3> alive; sleep 500 & echo started >&3; wait"], cwd=self.folder,
                              stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                              preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL)) as trial, \
                open(self.folder / "alive") as alive:
            self.assertEqual(alive.readline(), "started\n")
            trial.send_signal(signal.SIGHUP)
            # The pipe ends only when nothing holds it open.
            self.assertEqual(select.select([alive], [], [], 60)[0], [alive])

    def test_no_shell_reads_the_arguments(self):
        self.leaf("try", "c", "--", "cat good", code=2)
        self.assertIn("cat good: cannot be run", self.said)
        test = self.results("c", "--", "echo", "$HOME", "--json", "[a,b]", "", code=1)["tests"][0]
        self.assertIn('"$HOME --json [a,b]', test["message"])
