"""What `leaf score` adds to a small Python checker, for 200 entrants and ten tests; and what its cache saves."""

import concurrent.futures
import itertools
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

from program import LEAF, ROOT

ENTRANTS, TESTS, ROUNDS = 200, 10, 3
THREADS = len(os.sched_getaffinity(0))
EXAMPLE = ROOT / "contests" / "fragrance"
CHECKERS = {"The example's checker": (EXAMPLE / "task" / "check.py").read_text(),
            "A checker of one line": "import sys; print(len(open(sys.argv[1]).read() + open(sys.argv[2]).read()))"}


def timed(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def write_contest(contest, checker):
    """Returns each file's arguments. No two answers are equal, so each takes a run."""
    text = (EXAMPLE / "inputs" / "fragrance.3.in").read_text()
    (count, wanted, _), *lines = [[int(word) for word in line.split()] for line in text.splitlines()]
    files = {"contest.yaml": "format: 1\ntitle: B\ntask: {checker: [python3, check.py], protocol: plain, goal: max}\n",
             "task/check.py": checker + "\n", **{f"inputs/{test}.in": text for test in range(TESTS)}}
    if checker != CHECKERS["The example's checker"]:
        files["contest.yaml"] = files["contest.yaml"].replace("}", ", empty_is_valid: true}")
    pairs = []
    for entrant, blend in zip(range(ENTRANTS), itertools.combinations(range(1, count + 1), wanted)):
        total = sum(rating for a, b, rating in lines if a in blend and b in blend)
        for test in range(TESTS):
            files[f"submissions/e{entrant}/{test}.out"] = "".join(f"{number}\n" for number in (total, *blend))
            pairs.append([f"../inputs/{test}.in", f"../submissions/e{entrant}/{test}.out"])
    for path, content in files.items():
        (contest / path).parent.mkdir(parents=True, exist_ok=True)
        (contest / path).write_text(content)
    return pairs


def check_alone(contest, pairs):
    def check(pair):
        # The Python that leaf finds, with no launcher in front of it.
        subprocess.run(["/usr/bin/python3", "check.py", *pair], cwd=contest / "task", check=True, capture_output=True)

    with concurrent.futures.ThreadPoolExecutor(THREADS) as pool:
        list(pool.map(check, pairs))


def score(contest, cache):
    done = subprocess.run([LEAF, "score", contest, "--threads", str(THREADS)], capture_output=True, text=True,
                          env={**os.environ, "XDG_CACHE_HOME": str(contest / f"cache{cache}")})
    # A warning would mean that there is no sandbox.
    assert (done.returncode, done.stderr) == (0, ""), done.stderr


for title, source in CHECKERS.items():
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        arguments = write_contest(folder, source)
        rounds = [(timed(check_alone, folder, arguments), timed(score, folder, each), timed(score, folder, each))
                  for each in range(ROUNDS)]
    alone, first, second = map(statistics.median, zip(*rounds))
    print(f"{title}: {alone:.1f} s alone. A first score: {first:.1f} s, {first / alone:.2f} of that. "
          f"A second: {second:.2f} s, {second / first:.3f} of the first.")
