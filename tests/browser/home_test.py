"""The handout's page, opened from a disk."""

import json
import random
import re
import subprocess
import unittest.mock
import zipfile

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.expected_conditions import alert_is_present

from chromium import BrowserTest
from program import LEAF, ROOT, leaf
from served import Site
from wrappings import zipped

EXAMPLE_TREE = [((3, 5), (3, 4)), ((2, 4), (3, 4)), ((3, 4), (3, 3)), ((5, 3), (3, 3)),
                ((3, 3), (1, 3)), ((1, 3), (1, 2))]

BY_KEYBOARD = [Keys.LEFT, Keys.UP, Keys.RIGHT, "n", Keys.RIGHT, "nn", "z", Keys.RIGHT, "n", Keys.DOWN, Keys.DOWN, "n",
               *[Keys.LEFT] * 3]


def spoilt(dice, text):
    """Mostly small changes that give each verdict, in any encoding."""
    lines = text.splitlines()
    at = dice.randrange(len(lines))
    for _ in range(dice.choice([0, 1, 1, 2])):
        lines[at:at + dice.choice([0, 0, 1])] = dice.choice([
            [], ["9 9 9 8"] * dice.randrange(90), ["1 1 2 2"], ["0 1 1 1"], ["1 1 1 1"], ["1 1 5 1"], ["8"], ["é <b>"],
            ["1,2,1,3"], ["1.0 2 1 3"], ["1 2 1 3 1 3 1 2"], ["1 2 1"], [""], ["+9\u00a0009 9 8"], ["\1"], ["{\\rtf1"],
            ["9" * 30 + " 1 1 1"], [""] * 33000])
    text = dice.choice(["\n", "\r\n", "\r"]).join(lines) + dice.choice(["", "\n", "\n\x1a"])
    encoding = dice.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "utf-32-be", "cp1252"])
    return dice.choice([text.encode(encoding)] * 30 + [b"", b"%PDF-1.4", b"\x1f\x8b"])


class HomeTest(BrowserTest):
    def open_page(self, *options):
        # What the browser keeps is by the contest's title.
        settings = self.contest / "contest.yaml"
        settings.write_text(settings.read_text().replace("title: ", f"title: {self.folder.name} "))
        leaf("export", self.contest, "--to", "contestants", "-o", self.folder / "handout", *options)
        self.browser.execute_cdp_cmd("Browser.setDownloadBehavior",
                                     {"behavior": "allow", "downloadPath": str(self.folder)})
        self.browser.get((self.folder / "handout/index.html").as_uri())
        self.wait_until_ready()

    def wait_until_ready(self):
        self.wait_for(lambda: self.texts(".is-ready"))

    def wait_until_kept(self, count):
        self.wait_for(lambda: self.browser.execute_async_script(
            "new Shelf('', () => {}).owners(JSON.parse(contest.textContent).tests)"
            ".then(all => arguments[0](all.size))") == count)

    def check(self, files):
        """The messages in the tests' rows, and then the summary and the files that belong to no test."""
        for name, data in files.items():
            (self.folder / name).write_bytes(data)
        self.browser.execute_script("document.getElementById('receipts').replaceChildren()")
        self.find("#files").send_keys("\n".join(str(self.folder / name) for name in files))
        self.wait_for(lambda: self.texts("#receipts li") and self.texts("#receipts[aria-busy=false]"))
        return self.texts("#tests li, #receipts li")

    def downloaded(self, button, name):
        self.find(button).click()
        self.wait_for((self.folder / name).exists)
        return self.folder / name

    def test_the_page_agrees_with_leaf_check_on_500_files(self):
        self.open_page()
        dice, files, expected = random.Random(1), {}, {}
        for number in range(500):
            test, best = dice.choice([(1, 8), (2, 84)])
            name = f"run{number}/leaf.{test}.out"
            files[name] = spoilt(dice, (self.contest / f"reference/leaf.{test}.out").read_text())
            language = "en" if number < 250 else "fr"
            expected[name] = json.loads(subprocess.run(
                [LEAF, "check", self.contest / f"inputs/leaf.{test}.in", "-", "--best", str(best), "--json",
                 "--max-file-size", "32KiB", "--language", language], input=files[name], capture_output=True).stdout)
        self.assertEqual({each["verdict"] for each in expected.values()},
                         {"valid", "invalid_move", "not_gathered", "malformed", "too_large"})
        self.check({"all.zip": zipped(files)})
        read = "return [...document.querySelectorAll('#tests li')].map(li => [li.textContent, {...li.dataset}])"

        def messages():
            return sorted(self.browser.execute_script(read), key=lambda each: int(re.search(r"run(\d+)", each[0])[1]))

        receipts = messages()[:250]
        self.find("#language").click()
        receipts += messages()[250:]
        for (name, right), (text, data) in zip(expected.items(), receipts, strict=True):
            self.assertEqual((data["verdict"], int(data["line"]) or None), (right["verdict"], right["line"]), name)
            self.assertAlmostEqual(int(data["points"]) / 1e5, right["percent"], delta=0.0051)
            for part in [name, right["message"], *right["hints"]]:
                self.assertIn(part, text)

    def test_the_example_is_solved_by_dragging_and_its_zip_gets_full_points(self):
        self.open_page()
        yard = self.find("#yard")
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", yard)
        cell = (min(yard.size.values()) - 72) / (5 if yard.size["width"] < yard.size["height"] else 4)

        def drag(start, end):
            offsets = [(round((x - 3) * cell), round((3.5 - y) * cell)) for x, y in (start, end)]
            ActionChains(self.browser, 0).move_to_element_with_offset(yard, *offsets[0]).click_and_hold() \
                .move_to_element_with_offset(yard, *offsets[1]).release().perform()

        drag((1, 2), (4, 2))
        self.assertEqual(self.texts("#hand-moves, #hand-piles"), ["3", "4"])
        self.find("#undo").click()
        for start, end in EXAMPLE_TREE:
            drag(start, end)
        self.assertEqual(self.texts("#hand-moves, #hand-piles, #total"), ["10 / 40", "8", "1"])
        self.assertEqual(self.downloaded("#download-moves", "leaf.1.out").read_text(),
                         "3 5 3 4\n2 4 3 4\n3 4 3 3\n5 3 4 3\n4 3 3 3\n3 3 2 3\n2 3 1 3\n1 3 1 2\n")
        self.downloaded("#download-zip", "leaf-answers.zip").rename(self.contest / "submissions/pupil.zip")
        self.assertRegex(leaf("score", self.contest, "--format", "csv"), r"pupil,10.000,10.000,8,valid")

    def test_the_keyboard_alone_solves_it_and_a_reload_loses_nothing(self):
        self.open_page()
        self.find("#yard").send_keys(*BY_KEYBOARD)
        self.assertEqual(self.texts("#hand-moves, #hand-piles"), ["8", "1"])
        best = (self.contest / "reference/leaf.2.out").read_bytes()
        self.check({"leaf.2.out": best})
        self.assertIn("Your better file is kept", self.check({"leaf.2.out": best + b"9 9 9 8\n"})[0])
        self.browser.refresh()
        self.wait_until_ready()
        self.assertEqual(self.texts("#total, #hand-moves"), ["0 / 40", "0"])
        self.assertIn("on these tests: 1, 2. Is it yours?", self.texts("#earlier p")[0])
        self.find("#yard").send_keys(Keys.UP)
        self.find(".restore").click()
        self.wait_for(lambda: self.texts("#total, #hand-moves, #earlier p") == ["20 / 40", "8"])
        self.assertNotRegex(self.find("main").text, "Final|Handed in\n")
        with zipfile.ZipFile(self.downloaded("#download-zip", "leaf-answers.zip")) as archive:
            self.assertEqual((archive.namelist(), archive.read("leaf.2.out")), (["leaf.1.out", "leaf.2.out"], best))

    def test_the_next_pupils_work_does_not_touch_the_last_ones_and_each_can_be_forgotten(self):
        self.open_page()
        for test in 1, 2:
            self.check({f"leaf.{test}.out": (self.contest / f"reference/leaf.{test}.out").read_bytes()})
            self.wait_until_kept(test)
            self.browser.refresh()
            self.wait_until_ready()
        self.assertEqual([re.search("tests: (.*?)\\.", text)[1] for text in self.texts("#earlier p")], ["2", "1"])
        self.find(".forget").click()
        self.wait_for(lambda: len(self.texts("#earlier p")) == 1)
        self.find(".restore").click()
        self.wait_for(lambda: self.texts("#total, #earlier p") == ["10 / 40"])
        self.find("#forget").click()
        self.browser.switch_to.alert.accept()
        self.wait_for(lambda: self.texts(".is-ready #total") == ["0 / 40"])
        self.assertEqual(self.texts("#earlier p"), [])

    def test_it_opens_zip64_finds_a_misnamed_file_and_knows_a_program(self):
        self.open_page()
        best = (self.contest / "reference/leaf.2.out").read_bytes()
        with unittest.mock.patch("zipfile.ZIP64_LIMIT", 1):
            archive = zipped({"notes/leaf.1.out": best, "leaf.2.out": best})
        self.assertIn(b"PK\6\6", archive)
        misnamed, valid, _ = self.check({"wide.zip": archive})
        self.assertIn("This file solves test 2: hand it in as leaf.2.out.", misnamed)
        self.assertIn("84 moves", valid)
        self.assertRegex(self.check({"leaf.1.py": b"print()"})[0], "^leaf.1.py: this is a program")

    def test_a_long_answer_gets_the_advice_of_leaf_advise(self):
        self.open_page()
        answer = self.contest / "submissions/direct/leaf.2.out"
        advice = json.loads(leaf("advise", self.contest / "inputs/leaf.2.in", answer, "--best", 84, "--json"))
        self.check({"leaf.2.out": answer.read_bytes()})
        self.wait_for_player()
        self.assertEqual([float(text) for text in self.texts("#parts tbody td")], [
            each[part] for part in ("empty", "repeated", "needless", "tree")
            for each in (advice, advice["points_lost"])])
        self.check({"leaf.1.out": b"1 1 2 2\n"})
        self.find(".messages button").click()
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        self.assertEqual(self.texts("#position"), [str(advice["moves"])])
        self.assertEqual((self.texts("#tips li"), len(advice["hints"])),
                         ([hint["message"] for hint in advice["hints"]], 3))

    def test_each_file_is_accounted_for_and_the_faulty_one_is_replayed(self):
        self.open_page()
        best = (self.contest / "reference/leaf.1.out").read_bytes()
        receipts = self.check({"out.txt": best, "Copie de leaf2.txt": b"1 1 2 2\n", "solve.py": b"", "notes.txt": b"Hi",
                               "cut.zip": zipped({"leaf.1.out": best})[:-9], "a.rar": b"Rar!\x1a\7"})
        parts = ["out.txt: all piles gathered in 8 moves. Handed in, it is worth 10 of 10 points.",
                 "Copie de leaf2.txt, line 1: ", "Test 1, valid · Test 2, invalid move", "such as leaf.1.out",
                 "ordinary zip", "ordinary zip"]
        for receipt, part in zip(receipts, parts, strict=True):
            self.assertIn(part, receipt)
        self.assertEqual(self.texts("#verdict, .bench-top h2"), ["Test 2", "invalid move"])
        self.find(".paste summary").click()
        self.find("#pasted").send_keys("1,2")
        self.find("#check-pasted").click()
        self.wait_for(lambda: "Test 2, malformed" in "".join(self.texts("#receipts li")))

    def test_no_scores_leaves_p_out(self):
        self.open_page("--no-scores")
        receipt, _ = self.check({"leaf.2.out": (self.contest / "reference/leaf.2.out").read_bytes()})
        self.assertTrue(receipt.endswith("all piles gathered in 84 moves."), receipt)
        self.assertEqual(self.texts("#total"), [])
        data = json.loads(self.find("#contest").get_attribute("textContent"))
        self.assertEqual({test["best"] for test in data["tests"]}, {None})
        self.assertNotRegex((self.folder / "handout/check/source/checker.cpp").read_text(), r"--best \d")

    def serve(self):
        self.site = Site(self.contest)
        self.addCleanup(self.site.stop)
        self.addCleanup(self.browser.get, "about:blank")

    def enter(self, token):
        self.browser.get("about:blank")
        self.browser.get(f"{self.site.url}#/{token}")
        self.wait_for(lambda: self.texts("[href='judge.html']"))
        self.find("[href='judge.html']").click()
        self.wait_until_ready()

    def test_on_the_site_a_test_is_solved_by_hand_and_handed_in_and_the_next_entrant_sees_none_of_it(self):
        self.add_settings("notice: Lunch at noon")
        self.serve()
        ann, bob = self.site.invite("ann", "bob")
        self.enter(ann)
        self.assertEqual(self.texts("#announcement, #who"), ["Lunch at noon", "ann"])
        self.find("#yard").send_keys(*BY_KEYBOARD)
        self.assertEqual(self.texts("#total, #tests .tag, #hand-in-state"),
                         ["0 / 40", "Not handed in", "Not handed in yet: test 1."])
        self.wait_until_kept(1)
        self.enter(bob)
        self.assertEqual(self.texts("#who, #total, #tests .tag, #earlier p, #hand-moves"), ["bob", "0 / 40", "0"])
        self.assertFalse(self.find("#hand-in").is_enabled())
        self.enter(ann)
        # Another tab opens Bob's link, and so the browser's cookie is his.
        self.browser.execute_async_script(
            "fetch('me.html', {headers: {Authorization: `Bearer ${arguments[0]}`}}).then(arguments[1])", bob)
        self.find("#hand-in").click()
        self.wait_for(lambda: self.texts("#total, #tests .tag, #hand-moves") == ["10 / 40", "Handed in", "8"])
        self.find("nav a[href='./']").click()
        self.wait_for(lambda: self.texts("#total") == ["10.000 / 40.000"])
        self.find("nav a[href='index.html']").click()
        totals = dict(zip(self.texts("#board tbody .name"), self.texts("#board tbody .total")))
        self.assertEqual((totals["ann"], "bob" in totals), ("10.000", False))
        self.assertEqual([self.site.ask(path)[0] for path in ("/judge.html", "/api/me")], [401, 401])

    def test_on_the_site_it_asks_before_a_last_attempt_loses_a_test_and_says_when_it_is_too_late(self):
        self.add_settings("keep: last-attempt")
        self.serve()
        token, = self.site.invite("ann")
        self.enter(token)
        self.check({"leaf.1.out": (self.contest / "reference/leaf.1.out").read_bytes()})
        self.site.upload(token, "leaf.2.out", (self.contest / "reference/leaf.2.out").read_bytes())
        self.find("#hand-in").click()
        self.wait_for(lambda: alert_is_present()(self.browser))
        self.assertIn("throws away your files for these tests: 2.", self.browser.switch_to.alert.text)
        self.browser.switch_to.alert.dismiss()
        self.wait_for(lambda: self.texts("#tests .tag") == ["Not handed in", "Handed in"])
        self.add_settings("closes: 2026-03-01T12:00Z")
        self.wait_for(lambda: "The contest closed" in self.texts("#work")[0])
        self.assertFalse(self.find("#hand-in").is_enabled())

    def test_the_page_of_a_full_contest_is_small(self):
        leaf("export", ROOT / "contests/leaf-blower", "--to", "contestants", "-o", self.folder / "full")
        self.assertLess((self.folder / "full/index.html").stat().st_size, 600_000)
