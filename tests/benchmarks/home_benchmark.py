"""From choosing an 8 MB file on the handout's page to its score, in turns with `leaf check`."""

import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

from selenium.webdriver.common.by import By

from chromium import start_browser
from program import ROOT, leaf

WATCH = """
window.shown = new Promise(resolve => {
  let start, last, pause = 0;
  const tick = now => { pause = Math.max(pause, last ? now - last : 0); last = now; requestAnimationFrame(tick); };
  addEventListener("change", () => { start = performance.now(); requestAnimationFrame(tick); }, true);
  new MutationObserver(() => document.querySelector("#receipts .taken") &&
    requestAnimationFrame(() => resolve([performance.now() - start, pause]))
  ).observe(document.body, {childList: true, subtree: true});
});"""

with tempfile.TemporaryDirectory() as name, start_browser() as browser:
    folder, contest = pathlib.Path(name), ROOT / "contests/leaf-blower"
    leaf("export", contest, "--to", "contestants", "-o", folder)
    yard, answer = contest / "inputs/leaf.10.in", folder / "leaf.10.out"
    subprocess.run([sys.executable, folder / "starter/solve.py", yard, answer], check=True)
    moves = answer.read_text()
    answer.write_text(moves + moves[:moves.rindex("\n", 0, 8_000_000 - len(moves)) + 1])
    ratios = []
    for _ in range(7):
        began = time.perf_counter()
        leaf("check", yard, answer)
        native = 1000 * (time.perf_counter() - began)
        browser.get((folder / "index.html").as_uri())
        time.sleep(1)
        browser.execute_script(WATCH)
        browser.find_element(By.ID, "files").send_keys(str(answer))
        shown, pause = browser.execute_async_script("shown.then(arguments[0])")
        ratios.append(shown / native)
        print(f"check_ms={native:.0f} page_ms={shown:.0f} longest_frame_ms={pause:.0f}")
    print(f"MB={answer.stat().st_size / 1e6:.1f} ratio={statistics.median(ratios):.1f}",
          f"page_kB={(folder / 'index.html').stat().st_size / 1000:.0f}")
