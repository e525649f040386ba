"""The desk with 2,000 entrants: how soon its page answers, and what an open one adds to an upload's cost."""

import pathlib
import statistics
import tempfile
import time

from selenium.webdriver.common.by import By

from chromium import start_browser
from desk import Desk
from program import leaf

ENTRANTS = 2000


def make_contest(folder):
    folder.mkdir()
    (folder / "contest.yaml").write_text("format: 1\ntitle: Benchmark\ntests:\n" + "".join(
        f"- {{id: {test}, generator: {{family: dense, piles: 4, side: 4, seed: {test}}}}}\n" for test in range(1, 11)))
    leaf("build", folder)
    answers = {f"leaf.{test}.out": (folder / f"reference/leaf.{test}.out").read_bytes() for test in range(1, 11)}
    for entrant in range(ENTRANTS):
        for minute, (name, answer) in enumerate(answers.items()):
            attempt = folder / f"submissions/e{entrant}/2026-03-01T10{minute:02}00Z"
            attempt.mkdir(parents=True)
            (attempt / name).write_bytes(answer)
    return answers["leaf.1.out"]


def processor_seconds(site):
    return sum(map(int, pathlib.Path(f"/proc/{site.process.pid}/stat").read_text().split()[13:15])) / 100


def seconds_until(browser, action, script):
    start = time.perf_counter()
    action()
    while not browser.execute_script(f"return {script}"):
        assert time.perf_counter() < start + 30, script
        time.sleep(0.005)
    return f"{time.perf_counter() - start:.2f}"


def page_times(browser, desk, tokens):
    def click(selector):
        return lambda: browser.execute_script("document.querySelector(arguments[0]).click()", selector)

    rows = "document.querySelectorAll('#board tbody tr').length"
    print("open_s=" + seconds_until(browser, lambda: browser.get(desk.link), f"{rows} > 1"))
    search = browser.find_element(By.ID, "search")
    print("search_s=" + seconds_until(browser, lambda: search.send_keys("1999"), f"{rows} == 1"))
    print("upload_shown_s=" + seconds_until(browser, lambda: desk.upload(tokens["e1999"], "leaf.1.out", b"x"),
                                            "document.querySelector('#board .trouble')"))
    click("#board tbody button")()
    print("ruling_s=" + seconds_until(browser, click("#rank"), "document.querySelector('#history li')"))
    click("#tabs [data-tab=class]")()
    print("slips_s=" + seconds_until(browser, click("#slip-form button"),
                                     f"document.querySelectorAll('.slip').length == {ENTRANTS}"))


def upload_cost(desk, tokens, answer):
    start = processor_seconds(desk)
    for token in [*tokens.values()] * 3:
        assert desk.upload(token, "leaf.1.out", answer)[0] == 200
    return processor_seconds(desk) - start


with tempfile.TemporaryDirectory() as name, start_browser() as browser:
    answer = make_contest(pathlib.Path(name) / "c")
    desk = Desk(pathlib.Path(name) / "c")
    try:
        tokens = desk.enrol("ID,Name\n" + "".join(f"e{n},Pupil {n}\n" for n in range(ENTRANTS)))
        page_times(browser, desk, tokens)
        ratios = []
        for _ in range(5):
            costs = []
            for url in "about:blank", desk.link:
                browser.get(url)
                time.sleep(2)
                costs.append(upload_cost(desk, tokens, answer))
            ratios.append(costs[1] / costs[0])
            print(f"upload_cpu_s: closed={costs[0]:.2f} open={costs[1]:.2f}")
        print(f"open_to_closed={statistics.median(ratios):.2f}")
    finally:
        desk.stop()
