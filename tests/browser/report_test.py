"""The static report and the single-file replay, opened from the disk."""

import json
import random
import shutil

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

from chromium import BrowserTest, start_browser
from program import leaf

NAMES = "#board tbody .name"


class ReportTest(BrowserTest):
    def open_report(self):
        leaf("report", self.contest, "-o", self.folder / "site")
        self.browser.get((self.folder / "site" / "index.html").as_uri())

    def open_replay(self, name, test):
        self.open_report()
        row = self.texts(NAMES).index(name) + 1
        self.find(f"#board tbody tr:nth-child({row}) > :nth-child({3 + test}) a").click()
        self.wait_for_player()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def picture(self):
        return self.browser.execute_async_script(
            "requestAnimationFrame(() => requestAnimationFrame("
            "() => arguments[0](document.getElementById('canvas').toDataURL())))")

    def test_the_table_sorts_and_searches(self):
        self.open_report()
        by_rank = self.texts(NAMES)
        self.find("thead .name .sorter").click()
        self.assertEqual(self.texts(NAMES), sorted(by_rank))
        self.find("thead .name .sorter").click()
        self.assertEqual(self.texts(NAMES), sorted(by_rank, reverse=True))
        self.find("thead .total .sorter").click()
        self.assertEqual(self.texts(NAMES), by_rank)
        self.find("#search").send_keys("WÍND")
        self.assertEqual(self.texts(NAMES), ["spanning-tree-windows"])

    def test_a_replay_steps_to_one_pile(self):
        self.open_replay("one-steiner", 1)
        self.find("#to-start").click()
        counts = []
        for _ in range(8):
            counts += self.texts("#pile-count")
            self.find("#step-on").click()
        self.assertEqual((counts[0], counts[-1]), ("4", "2"))
        self.assertEqual(self.texts("#pile-count, #position"), ["8", "1"])

    def test_the_keyboard_plays_zooms_pans_and_lays_the_reference_over(self):
        self.open_replay("spanning-tree", 2)
        pictures = {self.picture()}
        keys = [Keys.HOME, Keys.RIGHT, "r", "+", "a"]
        for key in keys:
            self.press(key)
            pictures.add(self.picture())
        self.assertEqual(len(pictures), len(keys) + 1)
        self.assertEqual(self.texts("#position"), ["1"])
        self.press(*[Keys.UP] * 6, " ")
        self.wait_for(lambda: self.texts("#pile-count, #play") == ["Play", "1"])

    def test_one_click_goes_to_the_fault(self):
        self.open_replay("spanning-tree-hasty", 2)
        self.find("#to-start").click()
        self.assertEqual(self.texts("#to-fault"), ["Go to the invalid move"])
        self.find("#to-fault").click()
        self.assertEqual(self.texts("#position"), ["39"])
        self.assertIn("Line 40: expected a horizontal or vertical move", self.find("#message").text)
        self.open_replay("spanning-tree-hasty", 3)
        whole = self.picture()
        self.find("#to-fault").click()
        self.assertNotEqual(self.picture(), whole)
        self.assertEqual(self.texts("#pile-count"), ["4"])

    def test_the_player_agrees_with_a_naive_replay_at_every_move(self):
        chance = random.Random(1)
        piles = {(x, y) for x in range(1, 7) for y in range(1, 7) if (x * y) % 3}
        (self.folder / "in").write_text(f"{len(piles)}\n" + "".join(f"{x} {y}\n" for x, y in piles))
        lines, expected, walked, tally = [], [], set(), [0, 0, 0]
        here, step = (3, 3), (1, 0)
        while len(lines) < 300:
            if chance.random() < 0.4:
                here = (chance.randint(1, 6), chance.randint(1, 6))
                step = chance.choice([(1, 0), (-1, 0), (0, 1), (0, -1)])
            there = (here[0] + step[0], here[1] + step[1])
            if min(there) < 1:
                continue
            if here in piles:
                tally[frozenset((here, there)) in walked] += 1
                walked.add(frozenset((here, there)))
                piles = piles - {here} | {there}
            else:
                tally[2] += 1
            lines.append("%d %d %d %d\n" % (here + there))
            expected.append([str(count) for count in (len(piles), *tally)] + [f"{here} → {there}"])
            here = there
        (self.folder / "out").write_text("".join(lines))
        leaf("draw", self.folder / "in", self.folder / "out", "-o", self.folder / "replay.html")
        self.browser.get((self.folder / "replay.html").as_uri())
        self.wait_for_player()
        shown = self.browser.execute_script("""
            const scrub = document.getElementById("scrub");
            return Array.from({length: 300}, (_, back) => {
              scrub.value = 300 - back;
              scrub.dispatchEvent(new Event("input"));
              return [...document.querySelectorAll("[id$=-count], #last-move")]
                .map(found => found.textContent);
            }).reverse()""")
        self.assertEqual(shown, expected)

    def test_names_stay_text_on_every_page(self):
        name = "</script><img src=x onerror=console.error(1)>{{title}}\"'&amp;"
        self.add_settings(f"entrants:\n  one-steiner: {json.dumps(name)}")
        self.open_replay(name, 1)
        self.assertEqual(self.texts("#name"), [name])
        self.find("nav a[href='test-1.html']").click()
        self.assertIn(name, self.texts("tbody .name"))
        self.find("tbody .name a").click()
        self.assertEqual(self.texts("h1"), [name])

    def test_the_leaderboard_needs_no_script(self):
        shutil.rmtree(self.contest / "submissions" / "direct")
        leaf("report", self.contest, "-o", self.folder / "site", "--language", "fr")
        browser = start_browser(script=False)
        self.addCleanup(browser.quit)
        browser.get((self.folder / "site" / "index.html").as_uri())
        self.assertFalse(browser.find_element(By.ID, "search").is_displayed())
        self.assertEqual(browser.find_element(By.TAG_NAME, "h1").text, "Classement")
        totals = browser.find_elements(By.CSS_SELECTOR, "tbody .total")
        self.assertEqual((len(totals), totals[-1].text), (4, "0,000"))
