"""How fast a replay of a million moves opens and scrubs, in headless Chromium with no GPU."""

import pathlib
import random
import statistics
import tempfile

from chromium import start_browser
from program import leaf

SCRUB = """
    const [done, scrub, frames] = [arguments[0], document.getElementById("scrub"), []];
    let last = performance.now();
    (function frame() {
      frames.push(performance.now() - last);
      last = performance.now();
      scrub.value = (frames.length * 618034) % 1000000;
      scrub.dispatchEvent(new Event("input"));
      frames.length < 120 ? requestAnimationFrame(frame) : done(frames.slice(2));
    })();"""


def write_answer(folder, stride):
    """Piles take turns to walk `stride` cells in a random direction."""
    chance = random.Random(1)
    numbers = list(map(int, (folder / "in").read_text().split()[1:]))
    piles = list(zip(numbers[::2], numbers[1::2]))
    lines = []
    while len(lines) < 1_000_000:
        pile = chance.randrange(len(piles))
        dx, dy = chance.choice([(1, 0), (-1, 0), (0, 1), (0, -1)])
        for _ in range(stride):
            x, y = piles[pile]
            if 1 <= x + dx <= 1000 and 1 <= y + dy <= 1000:
                lines.append(f"{x} {y} {x + dx} {y + dy}\n")
                piles[pile] = (x + dx, y + dy)
    (folder / "out").write_text("".join(lines[:1_000_000]))


with tempfile.TemporaryDirectory() as name, start_browser() as browser:
    scratch = pathlib.Path(name)
    leaf("generate", "uniform", "-o", scratch / "in")
    for cells in (200, 1):
        write_answer(scratch, cells)
        leaf("draw", scratch / "in", scratch / "out", "-o", scratch / f"{cells}.html")
        browser.get((scratch / f"{cells}.html").as_uri())
        opened = browser.execute_async_script(
            "requestAnimationFrame(() => setTimeout(() => arguments[0](performance.now())))")
        assert browser.execute_script("return document.getElementById('scrub').value") == "1000000"
        frames = browser.execute_async_script(SCRUB)
        print(f"replay/stride:{cells}  open_ms={opened:.0f}  "
              f"median_frame_ms={statistics.median(frames):.1f}  worst_frame_ms={max(frames):.1f}")
