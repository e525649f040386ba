"""What a coach is told before a round, and what entrants are not."""

import email
import email.policy
import re

from program import RoundTest
from served import Site


class PreparingTest(RoundTest):
    def letter(self, entrant, *options):
        self.leaf("invite", "c", entrant, "-o", entrant, *options)
        draft, = (self.folder / entrant).glob("*.eml")
        return email.message_from_bytes(draft.read_bytes(), policy=email.policy.default).get_content()

    def test_letters_that_point_to_this_machine_draw_a_warning_until_an_address_is_known(self):
        for index, options in enumerate([(), ("--url", "http://localhost:1"), ("--url", "http://[::1]:1/")]):
            self.letter(f"a{index}@example.org", *options)
            self.assertIn("works only on this machine", self.said)
        self.leaf("invite", "c", "b", "--url", "https://127.example.org/leaf")
        self.leaf("invite", "c", "b", "--url", "http://127.0.0.1:1/")
        self.assertIn("https://127.example.org/leaf/#/", self.letter("c@example.org"))
        self.assertNotIn("warning", self.said)

    def test_a_letter_gives_the_opening_and_its_readers_own_deadline(self):
        self.configure("timezone: Europe/Paris\nopens: 2026-12-21 14:00\ncloses: 2026-12-21 17:30\n"
                       "entrants: {b@example.org: {closes: 2026-12-21 18:00}}")
        for entrant, closes in ("a@example.org", "17:30"), ("b@example.org", "18:00"):
            self.assertEqual(re.findall(r"(\w+) at 2026-12-21 (\S+):00 CET", self.letter(entrant)),
                             [("opens", "14:00"), ("closes", closes)])

    def test_the_default_seeds_inputs_are_called_public(self):
        self.leaf("new", "public")
        self.assertIn("tests 1-10 are public", self.said)
        self.leaf("build", "public")
        for command in ("verify", "public"), ("export", "public", "--to", "contestants", "-o", "h"):
            self.leaf(*command)
            self.assertEqual(self.said.count("are public"), 1)
        self.assertEqual(Site(self.folder / "public").stop().count("are public"), 1)
        seeds = set()
        for name in "one", "two":
            self.leaf("new", name, "--seed", "random")
            self.assertEqual(self.said, "")
            seeds.add(tuple(re.findall(r"seed: \d+", (self.folder / name / "contest.yaml").read_text())))
        self.assertEqual(len(seeds), 2)

    def test_no_best_is_shown_before_the_opening(self):
        self.configure("opens: 2998-01-01T00:00Z")
        site = Site(self.contest)
        self.addCleanup(site.stop)
        self.assertEqual([test["best"] for test in site.ask("/api/standings")[1]["tests"]], [None] * 3)
        self.assertNotIn(b">100<", site.ask("/index.html")[1])
        self.configure("opens: 2000-01-01T00:00Z")
        site.wait_until(lambda: b">100<" in site.ask("/index.html")[1])
