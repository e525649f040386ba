"""A later class list may add pupils and correct addresses, and never turns one pupil into another."""

import email
import json

from program import RoundTest, corridor
from wrappings import mail

WITH_IDS = "ID,Name,Email\n1,Ann Lee,anne@example.org\n2,Bob Roy,bob@example.org\n"
WITHOUT = "Name,Email\nAnn Lee,anne@example.org\nBob Roy,bob@example.org\n"


class LaterLists(RoundTest):
    def invite(self, listed, *options, code=0):
        return self.leaf("invite", "c", "--list", "-", *options, input=listed, code=code)

    def roll(self):
        rows = json.loads(self.leaf("entrants", "c", "--json"))["entrants"]
        return {row["entrant"]: row["addresses"] for row in rows}

    def files(self):
        return {path: path.read_bytes() for path in self.contest.glob("*.yaml")}

    def test_a_known_id_or_address_under_another_name_refuses_the_whole_list(self):
        self.invite(WITH_IDS)
        before = self.files()
        for row, advice in [("1,Cy Fox,cy@example.org", "--id-column none"), ("3,Cy Fox,Bob@example.org", "address"),
                            ("1,Lee Ann,lee@example.org", "--id-column none"), ("1,,cy@example.org", "other IDs"),
                            ("1,Ann Lee,bob@example.org", "address")]:
            for options in [], ["--dry-run"]:
                self.invite(f"ID,Name,Email\n9,Di Poe,di@example.org\n{row}\n", *options, code=2)
                self.assertRegex(self.said, f":3: expected .* as before.*{advice}.*mend line . of c/roster.yaml")
                self.assertEqual(self.files(), before)
        self.invite("ID,Name,Email\n1,Cy Fox,cy@example.org\n", "--id-column", "none")
        self.assertEqual(list(self.roll()), ["1", "2", "cy@example.org"])

    def test_a_corrected_address_gets_the_letters_and_keeps_what_has_come(self):
        for listed, entrant in (WITH_IDS, "1"), (WITHOUT, "ann@example.org"):
            self.start()
            self.invite(listed)
            self.take({"m.eml": mail("anne@example.org", {"leaf.1.out": corridor(100)})})
            self.invite(listed.replace("anne@", "ann@"), "-o", "out")
            self.assertIn("was anne@example.org, and is now ann@example.org", self.said)
            draft = email.message_from_bytes((self.folder / f"out/{entrant}.eml").read_bytes())
            self.assertEqual(draft["To"], "Ann Lee <ann@example.org>")
            self.assertEqual((self.totals(), self.said), ({entrant: 10}, ""))

    def test_a_wrong_address_that_nothing_came_from_is_free_again(self):
        self.invite(WITH_IDS)
        self.invite("ID,Name,Email\n1,Ann Lee,ann@example.org\n")
        self.invite("ID,Name,Email\n3,Anne Poe,anne@example.org\n")
        self.assertEqual(self.roll(), {"1": ["ann@example.org"], "2": ["bob@example.org"], "3": ["anne@example.org"]})

    def test_a_namesake_in_another_class_is_another_pupil(self):
        for first, others in [(WITHOUT, ""), ("Name\nAnn Lee\nBob Roy\n", "Cy Fox,cy@example.org\n"),
                              (WITHOUT, "Bob Roy,bob@example.org\nCy Fox,cy@example.org\n")]:
            self.start()
            self.invite(first)
            self.invite("Name,Email\nAnn Lee,lee@example.org\n" + others)
            self.assertIn('"lee@example.org" is a new pupil, with the name of Ann Lee', self.said)
            self.assertEqual(len(self.roll()), 4 if others else 3)

    def test_the_same_class_with_or_without_ids_is_the_same_pupils(self):
        for first, second in (WITH_IDS, WITHOUT), (WITHOUT, WITH_IDS), (WITH_IDS, "Ann Lee\nBob Roy\n"):
            self.start()
            ids = [[line.split("\t")[0] for line in self.invite(each).splitlines()] for each in (first, second)]
            self.assertEqual(ids, [list(self.roll())] * 2)

    def test_no_list_makes_a_roster_that_leaf_would_not_read(self):
        def long_list(start):
            return "ID,Name\n" + "".join(f"p{n},{'n' * 10_000}{n}\n" for n in range(start, start + 900))
        self.invite(long_list(0))
        before = self.files()
        self.invite(long_list(1000), code=2)
        self.assertIn("roster.yaml: expected at most 16 MiB", self.said)
        self.assertTrue(self.files() == before)
