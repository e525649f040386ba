"""The submission site: what an upload costs as a contest grows, and 200 entrants uploading at once."""

import concurrent.futures
import multiprocessing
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


def p99(times):
    return statistics.quantiles(times, n=100, method="inclusive")[98]


def peak_megabytes(site):
    status = pathlib.Path(f"/proc/{site.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def processor_seconds(site):
    return sum(map(int, pathlib.Path(f"/proc/{site.process.pid}/stat").read_text().split()[13:15])) / 100


def make_contest(folder, recipe):
    folder.mkdir()
    (folder / "contest.yaml").write_text("format: 1\ntitle: Benchmark\ntests:\n" + "".join(
        f"- {{id: {test}, generator: {{{recipe}, seed: {test}}}}}\n" for test in range(1, 11)))
    leaf("build", folder)
    return folder


def growth(root):
    sites, costs = {}, {}
    for entrants, attempts in (20, 10), (2000, 10), (200, 1000):
        contest = make_contest(root / str(entrants), "family: dense, piles: 4, side: 4")
        answer = (contest / "reference/leaf.1.out").read_bytes()
        for entrant in range(entrants):
            for n in range(attempts):
                attempt = contest / f"submissions/e{entrant}/2026-03-01T10{n // 60:02}{n % 60:02}Z"
                attempt.mkdir(parents=True)
                (attempt / "leaf.1.out").write_bytes(answer)
        sites[entrants, attempts] = contest
    for shape, contest in sites.items():
        site = Site(contest)
        tokens = site.invite(*(f"e{n}" for n in range(20)))
        start = processor_seconds(site)
        for token in tokens * 50:
            assert site.upload(token, "leaf.1.out", answer)[0] == 200
        costs[shape] = processor_seconds(site) - start
        assert site.ask("/index.html")[0] == site.ask("/api/standings")[0] == site.ask("/me.html", tokens[0])[0] == 200
        print(f"{shape[0]} x {shape[1]}: upload_cpu_ms={costs[shape]:.2f} ratio={costs[shape] / costs[20, 10]:.2f}",
              f"peak_MB={peak_megabytes(site):.0f}")
        site.stop()


def watch_leaderboard(site, is_over, results):
    """In a process of its own, so that it does not queue behind the entrants' threads."""
    views = []
    while not is_over.is_set():
        assert timed(views, lambda: site.ask("/index.html"))[0] == 200
        time.sleep(0.002)
    results.put(views)


def leaderboard_times(site, meanwhile):
    is_over, results = multiprocessing.Event(), multiprocessing.Queue()
    multiprocessing.Process(target=watch_leaderboard, args=(site, is_over, results), daemon=True).start()
    meanwhile()
    is_over.set()
    return results.get()


def rush(root):
    contest = make_contest(root / "rush", "family: uniform")
    answers = {(method, test): leaf("solve", f"{contest}/inputs/leaf.{test}.in", "--method", method).encode()
               for method in METHODS + ["direct"] for test in range(1, 11)}
    site = Site(contest)
    tokens = site.invite(*(f"entrant-{number}" for number in range(200)))
    uploads, together = [], threading.Barrier(len(tokens))

    def take_part(number):
        method = "direct" if number % 20 == 0 else METHODS[number % 3]
        together.wait()
        for test in range(1, 11):
            body = answers[method, test]
            _, answer = timed(uploads, lambda: site.upload(tokens[number], f"leaf.{test}.out", body))
            verdict, = answer["tests"]
            assert (verdict["id"], verdict["verdict"], verdict["moves"]) == (test, "valid", body.count(b"\n"))

    def everybody():
        with concurrent.futures.ThreadPoolExecutor(len(tokens)) as pool:
            list(pool.map(take_part, range(len(tokens))))

    busy = leaderboard_times(site, everybody)
    idle = leaderboard_times(site, lambda: time.sleep(3))
    assert site.agrees()
    mean = statistics.mean(uploads)
    print(f"uploads: mean_ms={1000 * mean:.0f} p99_ms={1000 * p99(uploads):.0f} ratio={p99(uploads) / mean:.2f}",
          f"peak_MB={peak_megabytes(site):.0f}")
    print(f"leaderboard: samples={len(busy)} median_ms={1000 * statistics.median(busy):.1f}",
          f"idle_ms={1000 * statistics.median(idle):.1f} ratio={statistics.median(busy) / statistics.median(idle):.2f}")
    site.stop()


with tempfile.TemporaryDirectory() as name:
    rush(pathlib.Path(name))
    growth(pathlib.Path(name))
