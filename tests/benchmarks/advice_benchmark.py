"""What advice costs, on the starter's answer and at the size limit, and how far hints lead."""

import json
import os
import pathlib
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time

from program import LEAF, ROOT, leaf
from served import Site


def seconds_and_megabytes(*arguments):
    start = time.perf_counter()
    process = subprocess.Popen([LEAF, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def compare(name, yard, answer, rounds):
    pairs = [[seconds_and_megabytes(command, yard, answer) for command in ("check", "advise")] for _ in range(rounds)]
    print(f"{name}: advise_s={statistics.median(advise[0] for _, advise in pairs):.3f}",
          f"ratio={statistics.median(advise[0] / check[0] for check, advise in pairs):.1f}",
          f"peak_MB={pairs[0][1][1]:.0f}")


def write_longest(path, solution):
    """After a solution, its heap wanders at random until the file nearly has 256 MiB."""
    dice = random.Random(1)
    x, y = map(int, solution.split()[-2:])
    with open(path, "w") as file:
        size = file.write(solution)
        while size < 256 * 2**20 - 100:
            p, q = dice.choice([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)])
            if 1 <= p <= 1000 and 1 <= q <= 1000:
                size += file.write(f"{x} {y} {p} {q}\n")
                x, y = p, q


def replay_on_the_site(contest):
    site = Site(contest)
    token, other = site.invite("long", "other")
    replay = f"/data/1-{site.ask('/api/me', token)[1]['key']}.js"
    (asking := threading.Thread(target=site.ask, args=(replay, token))).start()
    waits = []
    while asking.is_alive():
        start = time.perf_counter()
        assert site.upload(other, "leaf.1.out", b"")[0] == 200
        waits.append(time.perf_counter() - start)
        time.sleep(0.1)
    peak = int(pathlib.Path(f"/proc/{site.process.pid}/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
    print(f"its replay on the site: peak_MB={peak:.0f}, others' slowest upload meanwhile: {max(waits):.3f} s")
    site.stop()


def follow_hints(folder, piles):
    excesses = []
    for seed in range(1, 31):
        leaf("generate", "uniform", "--piles", piles, "--seed", seed, "-o", folder / "in")
        best = json.loads(leaf("solve", folder / "in", "--json"))["moves"]
        first = json.loads(leaf("solve", folder / "in", "--json", "--method", "spanning-tree", "-o", folder / "next"))
        advice = {"hints": True}
        while advice["hints"]:
            (folder / "next").replace(folder / "out")
            advice = json.loads(leaf("advise", folder / "in", folder / "out", "--json", "-o", folder / "next"))
        excesses.append((first["moves"] / best - 1, advice["tree"] / best - 1))
    before, after = map(statistics.mean, zip(*excesses))
    print(f"{piles} piles, over the optimum: spanning-tree={before:.2%} with_every_hint={after:.2%}")


with tempfile.TemporaryDirectory() as name:
    folder = pathlib.Path(name)
    for part in "inputs", "submissions/long":
        (folder / part).mkdir(parents=True)
    (folder / "contest.yaml").write_text("format: 1\ntitle: Benchmark\n")
    yard, answer = folder / "inputs/leaf.1.in", folder / "submissions/long/leaf.1.out"
    leaf("generate", "uniform", "-o", yard)
    subprocess.run([sys.executable, ROOT / "judge/blower/handout/starter/solve.py", yard, answer], check=True)
    compare("the starter's answer", yard, answer, 41)
    write_longest(answer, leaf("solve", yard))
    compare("256 MiB", yard, answer, 3)
    replay_on_the_site(folder)
    for piles in 30, 100, 500:
        follow_hints(folder, piles)
