"""What `leaf score` adds to a small Python checker, for 200 entrants and ten tests; and what its cache saves."""

import concurrent.futures
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

from program import LEAF

ENTRANTS, TESTS, ROUNDS = 200, 10, 3
THREADS = len(os.sched_getaffinity(0))
CHECKER = """import sys
numbers = open(sys.argv[1]).read().split()
print(sum(int(numbers[int(line)]) for line in open(sys.argv[2])))
"""


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as name:
    contest = pathlib.Path(name)
    files = {"contest.yaml": "format: 1\ntitle: B\ntask: {checker: [python3, check.py], protocol: plain, goal: max}\n",
             "task/check.py": CHECKER}
    pairs = []
    for test in range(1, TESTS + 1):
        files[f"inputs/{test}.in"] = " ".join(str(test + each) for each in range(ENTRANTS))
        # No two answers are equal, so each takes a run.
        for entrant in range(ENTRANTS):
            files[f"submissions/e{entrant}/{test}.out"] = f"{entrant}\n" * 20
            pairs.append([f"../inputs/{test}.in", f"../submissions/e{entrant}/{test}.out"])
    for path, text in files.items():
        (contest / path).parent.mkdir(parents=True, exist_ok=True)
        (contest / path).write_text(text)

    def check(pair):
        # The Python that leaf finds, and no launcher in front of it.
        subprocess.run(["/usr/bin/python3", "check.py", *pair], cwd=contest / "task", check=True, capture_output=True)

    def bare():
        with concurrent.futures.ThreadPoolExecutor(THREADS) as pool:
            list(pool.map(check, pairs))

    def score(cache):
        done = subprocess.run([LEAF, "score", contest, "--threads", str(THREADS)], capture_output=True, text=True,
                              env={**os.environ, "XDG_CACHE_HOME": str(contest / f"cache{cache}")})
        # A warning would mean that there is no sandbox.
        assert (done.returncode, done.stderr) == (0, ""), done.stderr

    rounds = [(timed(bare), timed(lambda: score(each)), timed(lambda: score(each))) for each in range(ROUNDS)]
    alone, first, second = map(statistics.median, zip(*rounds))
    print(f"The checker alone: {alone:.1f} s. A first score: {first:.1f} s, {first / alone:.2f} of that. "
          f"A second: {second:.2f} s, {second / first:.3f} of the first.")
