"""What each release stored and offered still works. Each folder here was written by that release.

Run as a program, this prints the calls.json of the leaf under test, for a new release's folder.
The installed headers are tried by tests/install.
"""

import hashlib
import json
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
import unittest

from program import LEAF, leaf
from served import Site
from wrappings import zipped

RELEASES = sorted(path.parent for path in pathlib.Path(__file__).parent.glob("*/interface.json"))
TOKEN = "0" * 48
YARD, MOVES = "inputs/leaf.1.in", "reference/leaf.1.out"
COMMANDS = [
    f"check {YARD} {MOVES} --json --best 16", f"check {YARD} {YARD} --json", f"check {YARD} absent",
    f"validate {YARD} --strict", f"validate {MOVES}", f"solve {YARD} --json", "verify .", "build .",
    *(f"solve {YARD} --method {method}" for method in ("direct", "spanning-tree", "one-steiner", "exact")),
    *(f"score . --format {form}" for form in ("table", "csv", "markdown", "clics", "json --messages")),
    *(f"export . --to {to} -o ../{to}" for to in ("cms", "kattis", "taskgrader", "contestants")),
    "feedback . pupil-a", "feedback . nobody", "report . -o ../site", f"draw {YARD} {MOVES} -o ../a.svg",
    "entrants . --json", "copies . --json", "feedback . --all -o ../replies", "score . --format csv-semicolon",
    *(f"export . --to {to} -o ../{to}" for to in ("domjudge", "dmoj")), "try . --json -- true", "help score",
    "invite . pupil-a", "invite . nobody --revoke", "import . absent", "new .", "score absent", "absent",
]
ROUTES = ["/", "/index.html", "/me.html", "/test-1.html", "/test-1.svg", "/replay.html", "/data/1.js",
          "/entrant-88cb8a087b6e8cebfc9a.html", "/inputs/leaf.1.in", "/handout.zip", "/api/standings",
          "/api/status", "/judge.html", "/contest.yaml"]


def fields_of(value, path=""):
    """The path to every key within a JSON value."""
    if isinstance(value, list):
        return {field for item in value for field in fields_of(item, path + "[]")}
    if isinstance(value, dict):
        return set().union(*({f"{path}.{key}"} | fields_of(value[key], f"{path}.{key}") for key in value))
    return set()


def observe_calls(contest):
    """The exit code or status of each call, and the fields of its JSON."""
    calls = {}
    for command in COMMANDS:
        done = subprocess.run([LEAF, *command.split()], cwd=contest, capture_output=True, text=True)
        calls[command] = done.returncode, json.loads(done.stdout) if done.stdout[:1] == "{" else None
    site = Site(contest)
    try:
        calls.update({f"GET {route}": site.ask(route, TOKEN) for route in ROUTES})
        packed = zipped({"leaf.1.out": (contest / MOVES).read_bytes()})
        for name, body in (("all.zip", packed), ("damaged.zip", packed[:20]), ("notes.doc", b"")):
            calls[f"PUT {name}"] = site.upload(TOKEN, name, body)
        calls["PUT with no token"] = site.upload(None, "all.zip", packed)
    finally:
        site.stop()
    return {call: {"code": code, "fields": sorted(fields_of(value))} for call, (code, value) in calls.items()}


class ReleaseTest(unittest.TestCase):
    def releases(self):
        """Each release's folder, with a copy of its contest."""
        self.assertTrue(RELEASES)
        for release in RELEASES:
            folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
            yield release, shutil.copytree(release / "contest", folder / "contest")

    def assert_holds(self, now, then, path):
        """`now` is `then`, but that objects may have gained keys."""
        if isinstance(then, dict):
            for key in then:
                self.assertIn(key, now, path)
                self.assert_holds(now[key], then[key], f"{path}.{key}")
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then), path)
            for index, item in enumerate(then):
                self.assert_holds(now[index], item, f"{path}[{index}]")
        else:
            self.assertEqual(now, then, path)

    def test_a_stored_contest_scores_the_same(self):
        for release, contest in self.releases():
            self.assert_holds(json.loads(leaf("score", contest, "--format", "json")),
                              json.loads((release / "score.json").read_bytes()), release.name)
            self.assertEqual(subprocess.check_output([LEAF, "score", contest, "--format", "csv"]),
                             (release / "score.csv").read_bytes())
            for copies in release.glob("copies.json"):
                self.assert_holds(json.loads(leaf("copies", contest, "--json")), json.loads(copies.read_bytes()), "")

    def test_a_stored_link_still_uploads(self):
        for release, contest in self.releases():
            site = Site(contest)
            self.addCleanup(site.stop)
            status, answer = site.upload(TOKEN, "leaf.1.out", (contest / MOVES).read_bytes())
            self.assertEqual((status, answer["total"]), (200, {"0.1.0": 30, "0.2.0": 24.182}[release.name]))
            self.assertTrue((contest / "submissions" / "pupil-a" / answer["attempt"]).is_dir())

    def test_a_stored_arrival_is_not_filed_twice(self):
        for release, contest in self.releases():
            before = sorted((contest / "submissions").rglob("*"))
            for arrival in release.glob("imported.*"):
                self.assertRegex(leaf("import", contest, arrival), "Attempts: 0 new, [1-9]")
            self.assertEqual(sorted((contest / "submissions").rglob("*")), before)

    def test_every_flag_is_still_offered(self):
        for release in RELEASES:
            for command, flags in json.loads((release / "interface.json").read_bytes())["flags"].items():
                names = re.findall(r"^ {2,10}(-[-\w]+(?:, *-[-\w]+)*)", leaf(command, "--help"), re.M)
                self.assertLessEqual(set(flags), set(re.findall(r"[-\w]+", " ".join(names))), command)

    def test_generated_bytes_are_the_same(self):
        for release in RELEASES:
            hashes = json.loads((release / "interface.json").read_bytes())["generated_sha256"]
            for family, digest in hashes.items():
                made = leaf("generate", family, "--seed", 42).encode()
                self.assertEqual(hashlib.sha256(made).hexdigest(), digest, family)

    def test_exit_codes_routes_and_json_fields_are_kept(self):
        for release, contest in self.releases():
            now = observe_calls(contest)
            for call, then in json.loads((release / "calls.json").read_bytes()).items():
                self.assertEqual(now[call]["code"], then["code"], call)
                self.assertLessEqual(set(then["fields"]), set(now[call]["fields"]), call)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copytree(RELEASES[-1] / "contest", pathlib.Path(scratch, "contest"))
        json.dump(observe_calls(copy), sys.stdout, indent=1)
