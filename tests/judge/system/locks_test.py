"""Commands take turns, also where flock() has the rule of NFS."""

import os
import pathlib
import subprocess
import tempfile
import time

from program import LEAF, RoundTest, corridor
from served import Site
from wrappings import mail

IMPORT = ("import", "c", "m.eml")
# Root writes anywhere, unless it gives that up.
AS_USER = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []


class LocksTest(RoundTest):
    @classmethod
    def setUpClass(cls):
        cls.mock = cls.enterClassContext(tempfile.TemporaryDirectory()) + "/nfs_flock.so"
        source = pathlib.Path(__file__).with_name("nfs_flock.cpp")
        subprocess.run([os.environ.get("CXX", "g++"), "-shared", "-fPIC", "-o", cls.mock, source], check=True)

    def setUp(self):
        super().setUp()
        self.on_nfs = {**os.environ, "LD_PRELOAD": self.mock}
        self.put({"m.eml": mail("a@example.org", {"leaf.1.out": corridor(100)})})

    def step(self, *arguments):
        """Starts a command that stops after each lock that it takes."""
        process = self.enterContext(subprocess.Popen(
            [LEAF, *arguments], cwd=self.folder, env={**self.on_nfs, "STEP_LOCKS": "1"}, text=True,
            stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE))
        self.addCleanup(process.kill)
        return process

    def expect(self, process, event):
        self.assertEqual(next((line for line in process.stderr if line.startswith("[")), "the end"), f"[{event}]\n")

    def finish(self, process):
        process.stdin.close()
        said = process.stderr.read()
        self.assertEqual(process.wait(), 0, said)

    def leftovers(self):
        return list(self.folder.rglob(".leaf-*.tmp"))

    def test_two_of_a_kind_take_turns_and_leave_nothing_behind(self):
        for command in IMPORT, ("invite", "c", "a"), ("build", "c"), ("report", "c", "-o", "site"):
            with self.subTest(command[0]):
                self.expect(first := self.step(*command), "locked")
                self.expect(second := self.step(*command), "waits")
                self.finish(first)
                self.finish(second)
                self.assertEqual(self.leftovers(), [])
        self.assertEqual(len(list(self.contest.glob("submissions/*/*"))), 1)

    def test_one_who_has_waited_for_a_removed_file_waits_again_for_a_newcomer(self):
        self.expect(first := self.step(*IMPORT), "locked")
        self.expect(second := self.step(*IMPORT), "waits")
        self.finish(first)
        self.expect(second, "locked")
        self.expect(third := self.step(*IMPORT), "locked")
        second.stdin.close()
        self.expect(second, "waits")
        self.finish(third)
        self.finish(second)

    def test_an_invitation_waits_for_no_build_and_no_import(self):
        self.expect(build := self.step("build", "c"), "locked")
        self.expect(importing := self.step(*IMPORT), "locked")
        self.expect(invite := self.step("invite", "c", "a"), "locked")
        for process in invite, build, importing:
            self.finish(process)

    def test_what_a_killed_import_leaves_is_passed_over_and_then_removed(self):
        self.expect(killed := self.step(*IMPORT), "locked")
        print(file=killed.stdin, flush=True)
        self.expect(killed, "locked")
        killed.kill()
        killed.wait()
        self.put({"c/submissions/.leaf-1.tmp/attempt/leaf.1.out": b"1 1", "c/submissions/.nfs0001": b""})
        self.assertEqual((self.totals(), self.said), ({}, ""))
        self.leaf(*IMPORT, env=self.on_nfs)
        self.assertEqual((self.said, self.leftovers(), self.totals()), ("", [], {"a@example.org": 10}))

    def test_an_import_spares_an_upload_that_is_under_way(self):
        site = Site(self.contest, wrapper=["env", "LD_PRELOAD=" + self.mock])
        self.addCleanup(site.stop)

        def with_an_import_midway():
            yield corridor(100)
            while not list(self.contest.glob("submissions/.leaf-*/attempt/*")):
                time.sleep(0.01)
            self.leaf(*IMPORT, env=self.on_nfs)
            yield b"\n"

        self.assertEqual(site.upload(site.invite("b")[0], "leaf.2.out", with_an_import_midway())[0], 200)
        self.assertEqual(self.totals(), {"a@example.org": 10, "b": 10})

    def test_a_dry_run_and_scoring_write_nothing(self):
        before = self.contest.stat().st_mtime_ns
        self.leaf(*IMPORT, "--dry-run")
        self.leaf("score", "c")
        self.assertEqual(self.contest.stat().st_mtime_ns, before)

    def test_no_lock_is_asked_of_a_read_only_folder(self):
        self.leaf(*IMPORT)
        self.contest.chmod(0o555)
        for command in (*IMPORT, "--dry-run"), IMPORT, ("score", "c"):
            done = subprocess.run([*AS_USER, LEAF, *command], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_lock_file_that_cannot_be_written_is_taken_over(self):
        self.put({"c/.leaf-import-lock.tmp": b""})
        (self.contest / ".leaf-import-lock.tmp").chmod(0o444)
        subprocess.run([*AS_USER, LEAF, *IMPORT], cwd=self.folder, capture_output=True, check=True)
        self.assertEqual((self.leftovers(), self.totals()), ([], {"a@example.org": 10}))
