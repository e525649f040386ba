"""The handout's page, opened from a disk."""

import json
import random
import subprocess
import zipfile

from selenium.webdriver import ActionChains, Keys

from chromium import BrowserTest
from program import LEAF, ROOT, leaf
from served import Site
from wrappings import zipped

EXAMPLE_TREE = [((3, 5), (3, 4)), ((2, 4), (3, 4)), ((3, 4), (3, 3)), ((5, 3), (3, 3)),
                ((3, 3), (1, 3)), ((1, 3), (1, 2))]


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
        self.wait_for(lambda: self.texts("#tests tr"))

    def check(self, files):
        """The receipts."""
        for name, data in files.items():
            (self.folder / name).write_bytes(data)
        self.browser.execute_script("document.getElementById('receipts').replaceChildren()")
        self.find("#files").send_keys("\n".join(str(self.folder / name) for name in files))
        self.wait_for(lambda: self.texts("#receipts li") and self.texts("#receipts[aria-busy=false]"))
        return self.texts("#receipts li")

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
        read = "return [...document.querySelectorAll('#receipts li')].map(li => [li.textContent, {...li.dataset}])"
        receipts = self.browser.execute_script(read)[:250]
        self.find("#language").click()
        receipts += self.browser.execute_script(read)[250:]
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
        self.find("#yard").send_keys(Keys.LEFT, Keys.UP, Keys.RIGHT, "n", Keys.RIGHT, "nn", "z", Keys.RIGHT,
                                     "n", Keys.DOWN, Keys.DOWN, "n", *[Keys.LEFT] * 2, Keys.LEFT)
        self.assertEqual(self.texts("#hand-moves, #hand-piles"), ["8", "1"])
        best = (self.contest / "reference/leaf.2.out").read_bytes()
        self.check({"leaf.2.out": best})
        self.assertIn("Your better file is kept", self.check({"leaf.2.out": best + b"9 9 9 8\n"})[0])
        self.browser.refresh()
        self.wait_for(lambda: self.texts("#total, #hand-moves") == ["20 / 40", "8"])
        with zipfile.ZipFile(self.downloaded("#download-zip", "leaf-answers.zip")) as archive:
            self.assertEqual((archive.namelist(), archive.read("leaf.2.out")), (["leaf.1.out", "leaf.2.out"], best))

    def test_each_file_is_accounted_for_and_the_faulty_one_is_replayed(self):
        self.open_page()
        best = (self.contest / "reference/leaf.1.out").read_bytes()
        receipts = self.check({"out.txt": best, "Copie de leaf2.txt": b"1 1 2 2\n", "solve.py": b"", "notes.txt": b"Hi",
                               "cut.zip": zipped({"leaf.1.out": best})[:-9], "a.rar": b"Rar!\x1a\7"})
        for receipt, part in zip(receipts, ["Test 1, valid – all piles gathered in 8 moves. 10 of 10 points. Final.",
                                            "Test 2, invalid move – Line 1", "such as leaf.1.out", "ordinary zip",
                                            "ordinary zip"], strict=True):
            self.assertIn(part, receipt)
        self.assertEqual(self.texts("#verdict, .bench-top h2"), ["Test 2", "invalid move"])
        self.find(".paste summary").click()
        self.find("#pasted").send_keys("1,2")
        self.find("#check-pasted").click()
        self.wait_for(lambda: "Test 2, malformed" in "".join(self.texts("#receipts li")))

    def test_no_scores_leaves_p_out(self):
        self.open_page("--no-scores")
        receipt, = self.check({"leaf.2.out": (self.contest / "reference/leaf.2.out").read_bytes()})
        self.assertTrue(receipt.endswith("all piles gathered in 84 moves."), receipt)
        self.assertEqual(self.texts("#total"), [])
        data = json.loads(self.find("#contest").get_attribute("textContent"))
        self.assertEqual({test["best"] for test in data["tests"]}, {None})
        self.assertNotRegex((self.folder / "handout/check/source/checker.cpp").read_text(), r"--best \d")

    def test_the_site_offers_it(self):
        site = Site(self.contest)
        self.addCleanup(site.stop)
        self.browser.get(site.url + "#/" + site.invite("a")[0])
        self.wait_for(lambda: self.texts("[href='judge.html']"))
        self.find("[href='judge.html']").click()
        self.wait_for(lambda: self.texts("#tests tr"))
        self.assertIn("Final", self.check({"leaf.1.out": (self.contest / "reference/leaf.1.out").read_bytes()})[0])
        self.assertEqual(site.ask("/judge.html")[0], 401)

    def test_the_page_of_a_full_contest_is_small(self):
        leaf("export", ROOT / "contests/leaf-blower", "--to", "contestants", "-o", self.folder / "full")
        self.assertLess((self.folder / "full/index.html").stat().st_size, 600_000)
