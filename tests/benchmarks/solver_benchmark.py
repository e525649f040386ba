"""leaf solve beside GeoSteiner, whole process against whole pipeline, on the same yards in one run."""

import argparse
import os
import pathlib
import re
import signal
import statistics
import subprocess
import time

from program import LEAF

FAMILIES = ["uniform", "clusters", "dense", "holes", "jitter", "rings", "diagonals", "fractal",
            "checker", "lattice", "tiling", "sunflower"]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("geosteiner", type=pathlib.Path, help="the folder that holds rfst, prunefst and bb")
parser.add_argument("yards", type=pathlib.Path, nargs="*", help="default: generated ones")
parser.add_argument("--seeds", type=int, default=3, help="of each family")
parser.add_argument("--limit", type=float, default=4, help="seconds for each run")
parser.add_argument("--rounds", type=int, default=3, help="the median of these counts")
parser.add_argument("--threads", default="1")
options = parser.parse_args()


def timed(command, text, limit):
    """The seconds and the output of a shell command, or None if it fails or runs out of time."""
    start = time.perf_counter()
    with subprocess.Popen(["sh", "-c", *command], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True, start_new_session=True) as process:
        try:
            output = process.communicate(text, timeout=limit)[0]
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return None
    return (time.perf_counter() - start, output) if process.returncode == 0 else None


def ours(text):
    """The seconds and the proven optimum, or None. Like the peer, it writes its tree to a pipe."""
    run = timed(['exec "$0" "$@" 2>&1', LEAF, "solve", "-", "--threads", options.threads,
                 "--time-limit", str(options.limit)], text, None)
    proof = re.match(r"(\d+) moves, proven optimal", run[1].rsplit("\n", 2)[-2])
    return proof and (run[0], int(proof[1]))


def theirs(text):
    """The same for the faster pipeline. The second is given no longer than the first took."""
    best = None
    for pipeline in ('"$0/rfst" | "$0/bb"', '"$0/rfst" | "$0/prunefst" | "$0/bb"'):
        limit = best[0] if best else options.limit
        run = timed([pipeline, options.geosteiner], text.split("\n", 1)[1], limit)
        length = run and re.search(r"points, +length = *([\d.]+)", run[1])
        if length and (not best or run[0] < best[0]):
            best = (run[0], round(float(length[1])))
    return best


def yards():
    """Each yard's name and text."""
    if options.yards:
        return [(yard.stem, yard.read_text()) for yard in options.yards]
    return [(f"{family}-{seed}", subprocess.check_output([LEAF, "generate", family, f"--seed={seed}"], text=True))
            for family in FAMILIES for seed in range(1, options.seeds + 1)]


def median_seconds(runs):
    return statistics.median(run[0] for run in runs) if all(runs) else None


ratios = {}
print(f"{'yard':16}{'leaf s':>9}{'GeoSteiner s':>14}{'ratio':>8}")
for yard, piles in yards():
    mine, peer = [], []
    for _ in range(options.rounds):
        mine += [ours(piles)] if all(mine) else []
        peer += [theirs(piles)] if all(peer) else []
    assert len({run[1] for run in mine + peer if run}) <= 1, f"{yard}: the optima differ"
    seconds = [median_seconds(mine), median_seconds(peer)]
    if all(seconds):
        ratios[yard] = seconds[1] / seconds[0]
    cells = [f"{value:.3f}" if value else "open" for value in seconds]
    ratio = f"{ratios[yard]:.1f}" if yard in ratios else ""
    print(f"{yard:16}{cells[0]:>9}{cells[1]:>14}{ratio:>8}", flush=True)

for label, values in (("all", list(ratios.values())),
                      ("uniform", [ratio for name, ratio in ratios.items() if name.startswith("uniform")])):
    if values:
        print(f"{label}: both prove {len(values)}, with equal optima; ratio "
              f"{statistics.geometric_mean(values):.2f} in the geometric mean, {min(values):.2f} at least")
