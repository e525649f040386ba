"""The submission site, as an entrant uses it."""

import datetime
import os
import shutil
import unittest.mock

from selenium.webdriver.support.expected_conditions import alert_is_present

from chromium import BrowserTest
from own_task import SERVE_OPTIONS
from program import ROOT, leaf
from served import Site


class SiteTest(BrowserTest):
    def setUp(self):
        super().setUp()
        self.site = Site(self.contest)
        self.addCleanup(self.site.stop)
        self.addCleanup(self.browser.get, "about:blank")

    def test_from_the_link_through_an_upload_to_the_leaderboard(self):
        self.browser.get(leaf("invite", self.contest, "newcomer", "--url", self.site.url).strip())
        self.wait_for(lambda: self.texts("h1") == ["newcomer"])
        self.assertIn("Gather all the leaves", self.find("main").text)
        self.assertEqual(self.browser.execute_async_script(
            "fetch(document.querySelector('[download]').href).then(got => got.text()).then(arguments[0])"),
            "4\n1 2\n2 4\n3 5\n5 3\n")

        (self.folder / "leaf.3.out").write_text("1 1 2 2\n")
        self.find("#files").send_keys(f"{self.contest}/reference/leaf.2.out\n{self.folder}/leaf.3.out")
        self.wait_for(lambda: self.texts("#total") == ["10.000 / 40.000"])
        good, bad = self.texts("#receipts li")
        self.assertEqual(good, "leaf.2.out: all piles gathered in 84 moves (10 points).")
        self.assertIn("leaf.3.out, line 1: expected a horizontal or vertical move", bad)
        self.assertEqual(self.texts(".results .tag"), ["Final"])
        self.assertEqual(len(self.texts(".attempt")), 1)

        for link, verdict in ((".results .score a", "valid"), (".attempt .failed a", "invalid move")):
            self.find(link).click()
            self.wait_for_player()
            self.assertEqual(self.texts("#verdict, #reference-choice"), [verdict])
            self.find("nav a[href='./']").click()
            self.wait_for(lambda: self.texts(".attempt"))

        self.find("nav a[href='index.html']").click()
        row = self.texts("#board tbody .name").index("newcomer")
        self.assertEqual(self.texts("#board tbody .total")[row], "10.000")
        self.site.upload(self.site.invite("another")[0], "leaf.1.out", b"")
        self.wait_for(lambda: "another" in self.texts("#board tbody .name"))

    def test_it_asks_before_it_throws_away_what_a_teammate_has_just_handed_in(self):
        self.add_settings("keep: last-attempt")
        token, = self.site.invite("team")
        self.browser.get(f"{self.site.url}#/{token}")
        self.wait_for(lambda: self.texts("#at-stake"))
        self.site.upload(token, "leaf.2.out", (self.contest / "reference/leaf.2.out").read_bytes())
        self.find("#files").send_keys(f"{self.contest}/reference/leaf.1.out")
        self.wait_for(lambda: alert_is_present()(self.browser))
        self.assertIn("throws away your files for these tests: 2.", self.browser.switch_to.alert.text)
        self.browser.switch_to.alert.dismiss()

    def test_a_task_with_its_own_checker_takes_an_upload(self):
        self.enterContext(unittest.mock.patch.dict(os.environ, XDG_CACHE_HOME=str(self.folder / "cache")))
        contest = shutil.copytree(ROOT / "contests" / "fragrance", self.folder / "fragrance")
        site = Site(contest, *SERVE_OPTIONS)
        self.addCleanup(site.stop)
        self.addCleanup(self.browser.get, "about:blank")
        self.browser.get(leaf("invite", contest, "newcomer", "--url", site.url).strip())
        self.wait_for(lambda: self.texts(".prose h1") == ["The World of Fragrance"])
        (self.folder / "3.out").write_text("<b>bold</b>\n")
        self.find("#files").send_keys(f"{contest}/submissions/greedy/fragrance.2.out\n{self.folder}/3.out")
        self.wait_for(lambda: self.texts("#total") == ["5.057 / 40.000"])
        self.assertEqual(self.texts("#receipts li"), ["fragrance.2.out: valid, with 521 (5.057 points).",
                                                      '3.out: line 1: expected one whole number, found "<b>bold</b>".'])

    def test_the_page_opens_by_the_servers_clock_and_shows_a_notice_with_no_reload(self):
        self.browser.execute_cdp_cmd("Emulation.setTimezoneOverride", {"timezoneId": "Australia/Brisbane"})
        fast_clock = self.browser.execute_cdp_cmd(
            "Page.addScriptToEvaluateOnNewDocument",
            {"source": "{ const now = Date.now; Date.now = () => now() + 9e9; }"})
        self.addCleanup(self.browser.execute_cdp_cmd, "Page.removeScriptToEvaluateOnNewDocument", fast_clock)
        settings = (self.contest / "contest.yaml").read_text() + "language: fr\ncloses: 2999-01-01T00:00Z\n"
        (self.contest / "contest.yaml").write_text(settings + "opens: 2998-01-01T00:00Z")
        self.browser.get(self.site.url + "#/" + self.site.invite("a")[0])
        self.wait_for(lambda: self.texts("#countdown") not in ([], [""]))
        days = (datetime.datetime(2998, 1, 1) - datetime.datetime.utcnow()).days
        self.assertRegex(self.find("#schedule").text, rf"commence le 1 janvier 2998.*10:00.* ({days}|{days - 1}) j ")
        self.browser.execute_script("window.isSamePage = true")

        opens = datetime.datetime.utcnow() + datetime.timedelta(seconds=7)
        (self.contest / "contest.yaml").write_text(settings + f"opens: {opens:%Y-%m-%dT%H:%M:%SZ}\nnotice: <b>Pause")
        self.wait_for(lambda: self.texts("#drop"))
        self.assertEqual((self.texts("#announcement, #total"), self.browser.execute_script("return isSamePage")),
                         (["<b>Pause", "0 / 40"], True))
        self.assertEqual(self.texts(".results tbody .total"), [""] * 4)

    def test_a_wrong_link_says_so(self):
        self.browser.get(self.site.url + "#/0123")
        self.wait_for(lambda: self.texts("#problem"))
        self.assertIn("This link is not valid", self.find("#problem").text)
        error, = self.console_errors()
        self.assertIn("401", error)
