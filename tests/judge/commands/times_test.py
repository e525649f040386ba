"""A contest's time zone."""

import subprocess

from program import RoundTest, corridor


class TimesTest(RoundTest):
    def test_local_times_count_and_are_shown_as_they_were_written(self):
        self.configure("timezone: Europe/Paris\nlanguage: fr\ncloses: 2026-07-01 18:00\n"
                       "entrants: {cy: {closes: 2026-12-21 18:00}}")
        for entrant, time in ("ann", "2026-07-01 18:00"), ("bob", "2026-07-01T16:00:01Z"), ("cy", "2026-12-21T17:00Z"):
            self.take({"leaf.1.out": corridor(100)}, "--entrant", entrant, "--time", time)
        self.assertEqual(self.totals(), {"ann": 10, "bob": 0, "cy": 10})
        self.assertIn("01/07/2026 à 18:00:01 CEST", self.leaf("feedback", "c", "bob"))
        self.assertIn("cy: closes at 2026-12-21 18:00:00 CET", self.leaf("entrants", "c"))
        self.leaf("export", "c", "--to", "contestants", "-o", "h")
        pdf = subprocess.check_output(["pdftotext", self.folder / "h/statement.en.pdf", "-"], text=True)
        for text in pdf, (self.folder / "h/README.txt").read_text():
            self.assertIn("closes at 2026-07-01 18:00:00 CEST", text)

    def test_a_zone_with_no_letters_is_shown_by_its_offset(self):
        self.configure("timezone: Asia/Kathmandu\nentrants: {a: {closes: 2060-07-01T00:00Z}}")
        self.assertIn("2060-07-01 05:45:00 UTC+0545", self.leaf("entrants", "c"))

    def test_a_time_that_is_not_exactly_one_moment_is_refused(self):
        for zone, time, cause in (("Europe/Paris", "2026-03-29 02:30", ":4: .*clocks in Europe/Paris do not skip"),
                                  ("Europe/Paris", "2026-10-25 02:30", ":4: .*T00:30:00Z or 2026-10-25T01:30:00Z"),
                                  ("Australia/Lord_Howe", "2026-04-05 01:45", ":4: .*twice"),
                                  ("Europe/Paris", "2060-03-28 02:30", ":4: .*do not skip"),
                                  ("Europe/Paris", "2026-10-25", ":4: expected a time such as"),
                                  *((name, "2026-01-01 10:00", ":3: expected a place")
                                    for name in ("Europe/Pari", "CET", "UTC+1", "Etc/GMT+1", "/etc/localtime"))):
            self.configure(f"timezone: {zone}\ncloses: {time}")
            self.leaf("score", "c", code=2)
            self.assertRegex(self.said, "contest.yaml" + cause)
        self.configure("closes: 2026-01-01 10:00")
        self.leaf("score", "c", code=2)
        self.assertIn('or else "timezone"', self.said)
