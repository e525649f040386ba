"""200 entrants upload ten full-size answers each, all at once, while the leaderboard is being read."""

import concurrent.futures
import pathlib
import re
import statistics
import tempfile
import threading
import time

from program import leaf
from served import Site

METHODS = ["spanning-tree", "one-steiner", "exact"]


def timed(times, action):
    start = time.perf_counter()
    result = action()
    times.append(time.perf_counter() - start)
    return result


def summary(times):
    slowest = statistics.quantiles(times, n=100, method="inclusive")[98]
    return f"count={len(times)} median_ms={1000 * statistics.median(times):.0f} p99_ms={1000 * slowest:.0f}"


with tempfile.TemporaryDirectory() as name:
    contest = pathlib.Path(name)
    (contest / "contest.yaml").write_text("format: 1\ntitle: Benchmark\ntests:\n" + "".join(
        f"- {{id: {test}, generator: {{family: uniform, seed: {test}}}}}\n" for test in range(1, 11)))
    leaf("build", contest)
    answers = {(method, test): leaf("solve", f"{contest}/inputs/leaf.{test}.in", "--method", method).encode()
               for method in METHODS + ["direct"] for test in range(1, 11)}
    site = Site(contest)
    tokens = site.invite(*(f"entrant-{number}" for number in range(200)))
    uploads, views, together = [], [], threading.Barrier(len(tokens))

    def take_part(number):
        method = "direct" if number % 20 == 0 else METHODS[number % 3]
        together.wait()
        for test in range(1, 11):
            body = answers[method, test]
            _, answer = timed(uploads, lambda: site.upload(tokens[number], f"leaf.{test}.out", body))
            verdict, = answer["tests"]
            assert (verdict["id"], verdict["verdict"], verdict["moves"]) == (test, "valid", body.count(b"\n"))

    began = time.perf_counter()
    with concurrent.futures.ThreadPoolExecutor(len(tokens)) as pool:
        entrants = [pool.submit(take_part, number) for number in range(len(tokens))]
        while not all(entrant.done() for entrant in entrants):
            assert timed(views, lambda: site.ask("/index.html"))[0] == 200
            time.sleep(0.1)
        for entrant in entrants:
            entrant.result()
    seconds = time.perf_counter() - began
    assert site.ask("/api/standings")[1] == site.score()
    status = pathlib.Path(f"/proc/{site.process.pid}/status").read_text()
    site.stop()
    print(f"uploads      {summary(uploads)} total_s={seconds:.1f}")
    print(f"leaderboard  {summary(views)}")
    print("peak_MB=%.0f" % (int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6))
