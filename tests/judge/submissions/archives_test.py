"""Archives that no packer of Debian's writes, and what an archive may ask of the machine."""

import gzip
import lzma
import os
import resource
import subprocess
import unittest
import zlib

from program import RoundTest, corridor
from wrappings import rar4, rar5, tarred, zipped

ONE = {"leaf.1.out": corridor(100)}


class Archives(RoundTest):
    def test_an_archive_is_known_by_its_content(self):
        packed = {"a.rar": rar4(ONE), "b.rar": rar5(ONE), "c.zip": rar5(ONE), "d": zipped(ONE),
                  "e.zip.txt": zipped(ONE), "f.7z": tarred(ONE, "bz2"),
                  "g.tar.zst": subprocess.check_output(["zstd"], input=tarred(ONE))}
        self.put({"c/submissions/" + name: data for name, data in packed.items()})
        self.assertEqual(self.totals(), dict.fromkeys("abcdefg", 10))
        self.assertEqual(self.said, "")

    def test_a_link_to_an_archive_is_imported(self):
        self.put({"downloads/1.zip": zipped(ONE)})
        (self.folder / "a.zip").symlink_to("downloads/1.zip")
        self.leaf("import", "c", "a.zip")
        self.assertEqual(self.totals(), {"a": 10})

    def test_each_fault_is_named_for_what_it_is(self):
        self.put({"leaf.1.out": corridor(100) + b"\n" * 5000})
        subprocess.check_output("7z a -mm=Deflate64 c/submissions/a.zip leaf.1.out", shell=True, cwd=self.folder)
        wrong_sum = bytearray(gzip.compress(corridor(100)))
        wrong_sum[-6] ^= 1
        greedy = bytearray(lzma.compress(tarred(ONE), preset=0))
        greedy[16] = 36  # A dictionary of 1 GiB.
        greedy[20:24] = zlib.crc32(greedy[12:20]).to_bytes(4, "little")
        self.put({"c/submissions/b/leaf.1.out.gz": wrong_sum, "c/submissions/c.tar.xz": greedy})
        for entrant, cause in ("a", "Deflate64"), ("b", "damaged"), ("c", "256 MiB"):
            self.assertIn(cause, self.leaf("feedback", "c", entrant))
        self.assertEqual(self.totals(), {"a": 0, "b": 0, "c": 0})

    @unittest.skipIf(os.environ.get("LEAF_SANITIZERS"), "sanitizers need terabytes of addresses")
    def test_the_judges_lack_of_memory_is_nobodys_zero(self):
        self.put({"c/submissions/a/leaf.1.out.xz": lzma.compress(corridor(100), preset=9)})
        self.assertEqual(self.totals(), {"a": 10})
        self.leaf("score", "c", "--threads", "1", code=2,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (90 << 20, 90 << 20)))
        self.assertIn("not enough memory", self.said)


class Git(RoundTest):
    def git(self, *arguments):
        subprocess.run(["git", "-c", "user.name=x", "-c", "user.email=x@example.org", *arguments], cwd=self.folder,
                       check=True, capture_output=True)

    def commit(self, folder):
        for step in ["init"], ["add", "-A"], ["commit", "-m", "All"]:
            self.git("-C", folder, *step)

    def test_a_clone_on_windows_scores_and_verifies_as_the_original(self):
        self.configure("tests: [{id: 2, generator: {family: uniform, piles: 5}}, "
                       "{id: 3, generator: {family: uniform, piles: 6}}]\n")
        for test in 2, 3:
            (self.contest / f"inputs/leaf.{test}.in").unlink()
            (self.contest / f"reference/leaf.{test}.out").unlink()
        self.leaf("build", "c")
        self.put({"a/leaf.1.out": corridor(100), "a/.gitignore": b"*.out\n", "b/leaf.1.out": corridor(102)})
        self.commit("b")
        self.leaf("import", "c", "a", "b")
        for clone in "with-attributes", "without":
            self.commit("c")
            self.git("-c", "core.autocrlf=true", "clone", "c", clone)
            self.assertEqual(self.totals(clone), {"a": 10, "b": 9})
            self.leaf("verify", clone)
            (self.contest / ".gitattributes").unlink(missing_ok=True)
        self.assertIn(b"\r\n", (self.folder / "without/inputs/leaf.1.in").read_bytes())
