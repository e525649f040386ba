"""leaf solve on one thread and on several, in turns. The moves must be the same."""

import argparse
import hashlib
import json
import pathlib
import statistics
import subprocess
import tempfile
import time

from program import LEAF

LARGEST = ["--max-piles", "10000", "--yard-size", "100000"]
# Family, piles and yard size. At the task's own size, only checkerboards take a second.
GENERATED = [("checker", 300, 1000), ("jitter", 2500, 10000), ("uniform", 2500, 10000),
             ("uniform", 5000, 10000)]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("yards", type=pathlib.Path, nargs="*", help="default: generated ones")
parser.add_argument("--seeds", type=int, default=3, help="of each kind of generated yard")
parser.add_argument("--limit", default="20", help="seconds for each run")
parser.add_argument("--rounds", type=int, default=5, help="the median of these counts")
parser.add_argument("--threads", type=int, default=2)
options = parser.parse_args()


def generate(folder):
    for family, piles, size in GENERATED:
        for seed in range(1, options.seeds + 1):
            yard = folder / f"{family}-{piles}-{seed}.in"
            subprocess.run([LEAF, "generate", family, f"--piles={piles}", f"--seed={seed}",
                            "--max-piles=10000", f"--yard-size={size}", "-o", yard],
                           check=True, capture_output=True)
            yield yard


def solve(yard, threads, moves):
    """The seconds of the whole process and a hash of its moves, or None without a proof."""
    start = time.perf_counter()
    result = subprocess.check_output([LEAF, "solve", yard, *LARGEST, "--json", "-o", moves,
                                      f"--threads={threads}", "--time-limit", options.limit])
    seconds = time.perf_counter() - start
    return (seconds, hashlib.sha256(moves.read_bytes()).digest()) if json.loads(result)["optimal"] else None


def compare(yard, moves):
    """The median seconds alone and together and their median ratio, or None without a proof."""
    pairs = []
    for _ in range(options.rounds):
        alone = solve(yard, 1, moves)
        together = alone and solve(yard, options.threads, moves)
        if not together:
            return None
        assert alone[1] == together[1], f"{yard}: the moves differ"
        pairs.append((alone[0], together[0], alone[0] / together[0]))
    return [statistics.median(column) for column in zip(*pairs)]


ratios = []
print(f"{'yard':18}{'1 thread s':>12}{f'{options.threads} threads s':>13}{'ratio':>8}")
with tempfile.TemporaryDirectory() as name:
    scratch = pathlib.Path(name)
    for path in options.yards or generate(scratch):
        row = compare(path, scratch / "moves")
        cells = f"{row[0]:12.2f}{row[1]:13.2f}{row[2]:8.2f}" if row else f"{'open':>12}"
        print(f"{path.stem:18}{cells}", flush=True)
        ratios += [row[2]] if row and row[0] > 1 else []
if ratios:
    print(f"{len(ratios)} take over a second: ratio {statistics.geometric_mean(ratios):.2f} "
          f"in the geometric mean, {min(ratios):.2f} at least")
