"""Several contests added up, and a round that follows another."""

import itertools
import json
import re
import shlex
import shutil

import yaml

from own_task import OwnTaskTest
from program import RoundTest, corridor
from wrappings import mail


class SeasonTest(RoundTest):
    def round(self, name, answers, pupils="", settings=""):
        """`answers` gives the number of tests that each ID solves."""
        shutil.copytree(self.contest, self.folder / name)
        self.put({f"{name}/contest.yaml": f"format: 1\ntitle: Round\n{settings}\n".encode()})
        self.put({f"{name}/submissions/{entrant}/leaf.{test}.out": corridor(100)
                  for entrant, count in answers.items() for test in range(1, count + 1)})
        if pupils:
            self.leaf("invite", name, "--list", "-", input="ID,Name,Email\n" + pupils)

    def season(self, *words):
        rows = json.loads(self.leaf("score", *words, "--format", "json"))["standings"]
        for row in rows:
            self.assertEqual(row["total"], sum(part["total"] or 0 for part in row["contests"]))
        return {row["name"]: [part["total"] for part in row["contests"]] for row in rows}

    def test_each_format_has_a_column_for_each_contest(self):
        self.round("a", {"ann": 1, "bob": 3, "=cy": 1})
        self.round("b", {"ann": 2}, settings="decimals: 1")
        self.assertEqual([line.split() for line in self.leaf("score", "a", "b").splitlines()[2:]],
                         [["Rank", "Entrant", "Total", "a", "b"], ["1", "ann", "30.000", "10.000", "20.000"],
                          ["1", "bob", "30.000", "30.000", "-"], ["3", "=cy", "10.000", "10.000", "-"]])
        self.assertEqual(self.leaf("score", "a", "b", "--format", "csv-semicolon").splitlines(),
                         ["rank;entrant;name;total;a;b", "1;ann;ann;30,000;10,000;20,000", "1;bob;bob;30,000;30,000;",
                          "3;\"'=cy\";\"'=cy\";10,000;10,000;"])
        self.assertIn("| 1 | bob | **30.000** | 30.000 | – |", self.leaf("score", "a", "b", "--format", "markdown"))
        for words in ["a", "./a/"], ["a", "b", "--format", "clics"]:
            self.leaf("score", *words, code=2)

    def test_an_id_an_address_or_a_name_as_an_id_says_who_somebody_is_in_any_order(self):
        self.round("a", {"p1": 1, "p2": 2, "p3": 3}, "p1,Ann Lee,ann@example.org\np2,Bob Roy,\np3,Cy Wu,\n")
        self.round("b", {"Ann@Example.org": 2, "P2": 3, "Cy Wu": 1})
        self.round("d", {"7": 3}, "7,LEE Ann,ann@example.org\n")
        expected = {"a": [10, 20, 30], "b": [20, 30, 10], "d": [30, None, None]}
        for order in itertools.permutations("abd"):
            self.assertCountEqual(self.season(*order).values(), map(list, zip(*(expected[name] for name in order))))
            self.assertNotIn("count apart", self.said)

    def test_two_lists_that_number_from_one_do_not_mix_their_pupils(self):
        self.round("a", {"1": 1, "2": 2, "3": 3}, "1,Ann Lee,ann@example.org\n2,Bob Roy,\n3,Martin Thomas,\n")
        self.round("b", {"1": 3, "2": 1, "3": 1}, "1,Cy Wu,\n2,Ann Lee,ann@example.org\n3,Thomas Martin,\n")
        self.assertEqual(self.season("a", "b"), {"Ann Lee": [10, 10], "Bob Roy": [20, None], "Cy Wu": [None, 30],
                                                 "Martin Thomas": [30, None], "Thomas Martin": [None, 10]})
        self.assertIn('"1" (Ann Lee) in a and "1" (Cy Wu) in b count apart', self.said)

    def test_a_name_alone_is_asked_about_and_the_line_that_is_given_joins_them(self):
        self.round("a", {"p1": 1}, "p1,Ann Lee,\n")
        self.round("b", {"q1": 2}, "q1,Ann Lee,\n")
        self.assertEqual(self.season("a", "b"), {"Ann Lee (p1)": [10, None], "Ann Lee (q1)": [None, 20]})
        self.leaf(*shlex.split(re.search("If they are one: leaf (.*)", self.said)[1]))
        self.assertEqual(self.season("a", "b"), {"Ann Lee": [10, 20]})
        self.assertEqual(self.said, "")

    def test_lists_whose_numbers_have_shifted_are_joined_by_the_lines_that_are_given(self):
        self.round("a", {"1": 1, "2": 2}, "1,Ann Lee,\n2,Bob Roy,\n")
        self.round("b", {"1": 3, "2": 2, "3": 1}, "1,Abe Fox,\n2,Ann Lee,\n3,Bob Roy,\n")
        self.season("a", "b")
        for line in re.findall(r"leaf (who .*?--new)", self.said):
            self.leaf(*shlex.split(line))
        self.assertEqual(self.season("a", "b"), {"Abe Fox": [None, 30], "Ann Lee": [10, 20], "Bob Roy": [20, 10]})

    def test_with_no_list_the_names_on_the_mail_tell_people_apart(self):
        for name, senders in ("a", ["Ann Lee <lee@example.org>", "Bob Roy <bob@example.org>"]), \
                ("b", ["Tom Lee <lee@example.org>", "Bob Roy <roy@example.org>"]):
            self.round(name, {})
            for sender in senders:
                self.put({"m.eml": mail(sender, {"leaf.1.out": corridor(100)})})
                self.leaf("import", name, "m.eml")
        self.assertEqual(len(self.season("a", "b")), 4)
        self.assertEqual(re.findall(r"count apart. They share (an ID|only a name)", self.said),
                         ["an ID", "only a name"])

    def test_a_team_is_neither_of_its_members(self):
        self.round("a", {"team": 3}, settings="entrants: {team: {also: [ann, bob]}}")
        self.round("b", {"ann": 1, "bob": 2})
        self.assertEqual(self.season("a", "b"), {"team": [30, None], "ann": [None, 10], "bob": [None, 20]})
        self.assertEqual(self.said.count("count apart"), 2)

    def test_a_disqualification_costs_that_contest_alone(self):
        self.round("a", {"ann": 3, "bob": 3}, settings="entrants: {ann: {ranked: false}, bob: {ranked: false}}")
        self.round("b", {"ann": 1})
        self.assertEqual(self.season("a", "b"), {"ann": [None, 10]})
        self.assertEqual(self.season("a", "b", "--all"), {"ann": [None, 10], "bob": [None, None]})

    def test_the_report_links_each_contest_and_shows_no_address_or_unranked_entrant(self):
        self.round("a", {"ann@example.org": 1, "guest": 3}, settings="entrants: {guest: {ranked: false}}")
        self.round("b", {"ann@example.org": 2}, settings="entrants: {ann@example.org: '<i>ann@example.org'}")
        self.leaf("report", "a", "b", "-o", "site")
        page = (self.folder / "site/index.html").read_text()
        links = re.findall(r'href="(contest-[^"]+)"', page)
        self.assertEqual([(self.folder / "site" / link).is_file() for link in links], [True] * 4)
        self.assertRegex(page, r"&lt;i&gt;ann</bdi>.*>30.000<")
        self.assertNotRegex(page, "example.org|guest")


class NextRoundTest(RoundTest):
    def test_it_keeps_settings_pupils_and_answers_and_drops_times_rulings_and_inputs(self):
        self.configure("""language: fr
opens: 2026-03-01T09:00Z
notice: Old news
keep: last-attempt
tests:
  - {id: 1, points: 7, generator: {family: uniform, piles: 9, seed: 5}}
entrants:
  bob: {ranked: false}
  team: {name: "null", also: [cy, "a: b"], closes: 2026-03-02T09:00Z}
""")
        self.leaf("invite", "c", "--list", "-", "--url", "https://leaf.example.org/",
                  input="ID,Name\nann,Ann\nbob,Bob\n")
        self.leaf("who", "c", "home@example.net", "ann")
        for words in ["timezone", "Europe/Paris"], ["closes", "2026-03-01 10:30"], ["ranked", "false", "--entrant=ann"]:
            self.leaf("rule", "c", *words)
        seeds = {5}
        for name in "d", "e":
            self.leaf("new", name, "--from", "c")
            self.assertRegex(self.said, '(?s)"bob" was not ranked.*no generator.*: 2-3')
            settings = yaml.safe_load((self.folder / name / "contest.yaml").read_text())
            seeds.add(settings["tests"][0]["generator"].pop("seed"))
        self.assertEqual(len(seeds), 3)
        self.assertEqual(settings, {"format": 1, "title": "Round", "language": "fr", "keep": "last-attempt",
                                    "timezone": "Europe/Paris",
                                    "entrants": {"team": {"name": "null", "also": ["cy", "a: b"]}},
                                    "tests": [{"id": 1, "points": 7, "generator": {"family": "uniform", "piles": 9}}]})
        self.leaf("build", "d")
        self.put({"m.eml": mail("home@example.net",
                                {"leaf.1.out": (self.folder / "d/reference/leaf.1.out").read_bytes()})})
        self.leaf("import", "d", "m.eml")
        self.assertEqual(self.totals("d"), {"ann": 7})
        self.assertFalse((self.folder / "d/invitations.yaml").exists())
        self.assertIn("https://leaf.example.org/#/", self.leaf("invite", "d", "bob"))
        self.leaf("new", "d", "--from", "c", code=2)


class NextTaskTest(OwnTaskTest):
    def test_it_keeps_the_checker_and_leaves_the_inputs_to_the_setter(self):
        self.leaf("new", "d", "--from", "c")
        self.assertIn("large, small", self.said)
        self.put({"d/inputs/next.txt": b"another input\n", "d/submissions/ann/next.out": b"4"})
        self.assertEqual(self.totals("d"), {"ann": 10})
