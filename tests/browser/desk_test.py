"""A whole round from the desk, after one command."""

import base64
import csv
import datetime
import json
import re
import subprocess
import zipfile
import zoneinfo

from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select

from chromium import BrowserTest
from desk import Desk
from program import ROOT, leaf
from wrappings import mail, mbox

CLASS = "Name,Email,Courriel\nAnn Lee,ann@example.org,a@example.net\n<b>Bob Roy,bob@example.org,b@example.net\n" \
        "Zoé Wu,zoe@example.org,z@example.net\n"


class DeskTest(BrowserTest):
    def open_desk(self, contest, **options):
        self.desk = Desk(contest, **options)
        self.addCleanup(self.desk.stop)
        self.addCleanup(self.browser.get, "about:blank")
        self.browser.execute_cdp_cmd("Emulation.setTimezoneOverride", {"timezoneId": "Europe/Paris"})
        self.browser.execute_cdp_cmd("Browser.setDownloadBehavior",
                                     {"behavior": "allow", "downloadPath": str(self.folder)})
        self.visit_desk()

    def visit_desk(self):
        self.browser.get(self.desk.link)
        self.wait_for(lambda: self.texts("#tabs"))

    def click(self, text):
        """The one visible button with this text, once the desk is idle."""
        self.wait_for(lambda: not self.texts(".is-busy") and text in map(str.strip, self.texts("button")))
        scope = "//dialog[@open]" if self.texts("dialog[open]") else ""
        found, = [each for each in self.browser.find_elements(By.XPATH, f'{scope}//button[normalize-space()="{text}"]')
                  if each.is_displayed()]
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", found)
        found.click()

    def tab(self, name):
        self.find(f"#tabs [data-tab={name}]").click()

    def give(self, selector, name, data):
        (self.folder / name).write_bytes(data)
        self.find(selector).send_keys(str(self.folder / name))

    def set_time(self, selector, text):
        self.browser.execute_script("arguments[0].value = arguments[1]", self.find(selector), text)

    def download(self, button, name):
        self.click(button)
        self.wait_for((self.folder / name).exists)
        return self.folder / name

    def totals(self):
        return dict(zip(self.texts("#board tbody .name"), self.texts("#board tbody .total")))

    def printed_links(self):
        """As a phone reads them from the paper."""
        (self.folder / "slips.pdf").write_bytes(base64.b64decode(self.browser.print_page()))
        subprocess.run(["pdftoppm", "-r", "150", "-png", "-singlefile", "slips.pdf", "slips"], cwd=self.folder,
                       check=True)
        return subprocess.run(["zbarimg", "--raw", "--quiet", "--nodbus", "slips.png"], cwd=self.folder, text=True,
                              capture_output=True).stdout.split()

    def hand_in(self, link, name, data):
        self.browser.get(link)
        self.wait_for(lambda: self.texts("#drop"))
        self.give("#files", name, data)
        self.wait_for(lambda: self.texts("#receipts .taken, #receipts .refused"))
        self.browser.get("about:blank")

    def test_a_whole_round_after_one_command(self):
        contest = self.folder / "fresh"
        self.open_desk(contest, command=("start",))
        self.assertNotIn(self.desk.token, self.browser.current_url)
        self.assertEqual(self.texts("#warnings .notice"), [])
        written = (contest / "contest.yaml").read_bytes()
        best = {test: (contest / f"reference/leaf.{test}.out").read_bytes() for test in (1, 2, 10)}

        self.click("Add your class")
        self.give("#list-file", "class.csv", CLASS.encode())
        self.wait_for(lambda: "cannot be taken" in str(self.texts("#reading-said")))
        Select(self.find("#columns [name=address]")).select_by_visible_text("B · Email")
        self.click("Confirm these pupils (3)")
        self.click("Make a slip for everybody")
        self.wait_for(lambda: self.texts(".slip"))
        self.assertEqual(self.texts("#local-url")[0][:41], "This address works only on this computer.")
        links = dict(zip(self.texts(".slip h3"), self.texts(".slip code")))
        self.assertEqual(list(links), ["Ann Lee", "<b>Bob Roy", "Zoé Wu"])
        self.assertCountEqual(self.printed_links(), links.values())

        self.hand_in(links["Ann Lee"], "leaf.10.out", best[10])
        self.hand_in(links["<b>Bob Roy"], "leaf.1.out", b"1 1 2 2\n")
        self.visit_desk()
        self.tab("live")
        self.wait_for(lambda: self.texts("#filters b") == ["3", "1", "1", "1", "0"])
        self.click("1 Have failing files")
        self.assertIn("diagonal", self.texts("#board .trouble")[0])
        self.click("3 Entrants")

        # The round closes tomorrow at 18:00, and Zoé writes from home a quarter of an hour after that.
        paris = zoneinfo.ZoneInfo("Europe/Paris")
        closes = (datetime.datetime.now(paris) + datetime.timedelta(days=1)).replace(hour=18, minute=0)
        self.tab("rules")
        self.set_time("#settings [name=closes]", f"{closes:%Y-%m-%dT%H:%M}")
        self.find("#settings [name=notice]").send_keys("Ten more minutes")
        self.click("Save")
        self.wait_for(lambda: len(self.texts("#history li")) == 3)
        self.assertEqual(self.desk.ask("/api/status")[1]["notice"], "Ten more minutes")
        self.tab("arrivals")
        self.set_time("#import-form [name=time]", f"{closes:%Y-%m-%d}T18:15")
        self.give("#import-files", "inbox.mbox", mbox([
            mail("Zoé Wu <sunny@example.net>",
                 {"leaf.1.out": best[1], "leaf.2.out": best[2], "leaf.10.out": best[10]})]))
        self.wait_for(lambda: self.texts(".question h3") == ["Who is sunny@example.net (Zoé Wu)?"])
        self.click("Zoé Wu")
        self.wait_for(lambda: self.texts("#no-questions"))
        self.tab("live")
        self.wait_for(lambda: self.totals() == {"Ann Lee": "10.000", "<b>Bob Roy": "0.000", "Zoé Wu": "0.000"})
        self.click("Zoé Wu")
        self.set_time("#extension input", f"{closes:%Y-%m-%d}T18:15")
        self.click("Save")
        self.wait_for(lambda: self.totals()["Zoé Wu"] == "30.000")
        shown = self.totals()

        self.tab("results")
        self.click("Look for copies")
        self.wait_for(lambda: "Ann Lee, Zoé Wu" in self.texts("#copies b"))
        with open(self.download("Marks", "marks.csv"), encoding="utf-8-sig") as marks:
            self.assertEqual({row["name"]: row["total"] for row in csv.DictReader(marks)}, shown)
        with zipfile.ZipFile(self.download("Report", "report.zip")) as report:
            self.assertIn("30.000", report.read("index.html").decode())
        self.wait_for(lambda: "answers are taken until" in self.texts("#outcome")[0])
        with zipfile.ZipFile(self.download("Replies", "replies.zip")) as replies:
            self.assertEqual(len(replies.namelist()), 3)
        scored = json.loads(leaf("score", contest, "--format", "json"))["standings"]
        self.assertEqual({row["name"]: f"{row['total']:.3f}" for row in scored}, shown)
        self.assertEqual((contest / "contest.yaml").read_bytes(), written)

        self.tab("live")
        self.browser.get(self.find("#board .g10 a").get_attribute("href"))
        self.wait_for_player()
        self.assertEqual(self.texts("#name"), ["Zoé Wu"])

    def test_in_french_a_form_keeps_what_was_typed_and_is_refused_after_another_tabs_change(self):
        self.open_desk(self.contest)
        self.click("Français")
        self.wait_for(lambda: "39,583" in self.texts("#board .total"))
        self.click("direct")
        self.click("Réunir avec…")
        self.click("one-steiner")
        self.wait_for(lambda: "direct" not in self.totals())
        self.tab("rules")
        self.find("#settings [name=notice]").send_keys("Mine")
        self.desk.change("rule", notice="Theirs")
        self.wait_for(lambda: len(self.texts("#history li")) == 2)
        self.click("Enregistrer")
        self.wait_for(lambda: "modifié entre-temps" in self.texts("#outcome")[0])
        self.assertEqual(self.find("#settings [name=notice]").get_attribute("value"), "Theirs")
        self.assertRegex("\n".join(self.console_errors()), r"^\S+api/rule .* 409 [^\n]*$")
        self.find("#history li:last-child button").click()
        self.wait_for(lambda: "direct" in self.desk.entrants())

    def test_each_text_is_used_and_has_the_same_blanks_in_both_languages(self):
        sources = {path.name: path.read_text() for path in (ROOT / "judge/desk/web").iterdir()}
        texts = {key: json.loads(pair)
                 for key, pair in re.findall(r"^  (\w+): (\[.*\]),$", sources.pop("texts.js"), re.M)}
        self.assertLessEqual(set(re.findall(r'data-(?:t|label)="(\w+)"', sources["desk.html"])), set(texts))
        everything = "".join(sources.values())
        self.assertEqual([key for key in texts if f'"{key}"' not in everything],
                         ["key_ranked", "key_is", "value_true"])
        for key, pair in texts.items():
            self.assertEqual(*(set(re.findall(r"\{\w+\}", text)) for text in pair), key)
