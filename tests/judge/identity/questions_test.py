"""Questions about whose an answer is: how they are raised, shown, answered and undone."""

import json
import shlex

from program import RoundTest, corridor
from served import Site
from wrappings import mail, mbox, zipped

ANN, BOB, HOME, TEACHER = "a.lee@example.org", "b.roy@example.org", "sunny@example.net", "teacher@example.org"
BEST = corridor(100)
ONE, TWO = {"leaf.1.out": BEST}, {"leaf.2.out": BEST}


def moodle(*accounts):
    return zipped({f"{name}_{number}_assignsubmission_file/leaf.{test}.out": BEST for name, number, test in accounts})


class ListedTest(RoundTest):
    def setUp(self):
        self.start()
        self.leaf("invite", "c", "--list", "-", input=f"ID,Name,Email\nann,Ann Lee,{ANN}\nbob,Bob Roy,{BOB}\n")

    def questions(self):
        return {each["id"]: each["likely"] for each in json.loads(self.leaf("entrants", "c", "--json"))["questions"]}


class Answering(ListedTest):
    def test_every_command_asks_until_the_printed_line_is_typed(self):
        self.take({"m.eml": mail(f"Ann Lee <{HOME}>", ONE)})
        line = f"leaf who c {HOME} ann"
        commands = ["import c m.eml", "score c", "entrants c", "report c -o site", "feedback c --all -o out",
                    "feedback c bob"]
        for command in commands:
            self.leaf(*command.split())
            self.assertIn(f"If it is Ann Lee: {line}\n", self.said, command)
        self.assertEqual(self.totals(), {HOME: 10})
        self.assertEqual(self.leaf(*line.split()[1:]).split(" So ")[0], f'"{HOME}" is Ann Lee (ann).')
        for command in commands:
            self.leaf(*command.split())
            self.assertNotIn("who is", self.said, command)
        self.take({"n.eml": mail(HOME, TWO)})
        self.assertEqual((self.said, self.totals()), ("", {"ann": 20}))
        self.leaf("who", "c", HOME.upper(), "--undo")
        self.assertEqual((self.totals(), self.questions()), ({HOME: 20}, {HOME: ["ann"]}))
        self.leaf("who", "c", HOME, "--new")
        self.assertEqual((self.totals(), self.questions()), ({HOME: 20}, {}))

    def test_no_draft_says_that_nothing_came_to_a_pupil_who_is_asked_about(self):
        self.take({"m.eml": mail("annlee2011@example.net", ONE)})
        self.leaf("feedback", "c", "--all", "-o", "out")
        drafts = {name: (self.folder / f"out/{name}.eml").read_text() for name in ("ann", "bob")}
        self.assertEqual({name: "no answer" in text for name, text in drafts.items()}, {"ann": False, "bob": True})
        self.assertNotIn("annlee2011", drafts["ann"])

    def test_held_files_count_once_answered_with_their_own_time_and_the_site_agrees(self):
        self.configure("closes: 2026-03-01T12:00Z\n")
        files = {"m.zip": moodle(("Ann Lee", 11, 1), ("Ann Lee", 12, 2), ("Bob Roy", 13, 1))}
        self.take(files, "--time", "2026-03-01T11:00Z", code=2)
        self.assertEqual(self.questions(), {"Ann Lee (11)": ["ann"], "Ann Lee (12)": ["ann"]})
        site = Site(self.contest)
        self.addCleanup(site.stop)
        for answer, totals in [(["Ann Lee (11)", ANN], {"ann": 10, "bob": 10}),
                               (["Ann Lee (11)", "--undo"], {"bob": 10}),
                               (["Ann Lee (11)", "ann lee"], {"ann": 10, "bob": 10}),
                               (["Ann Lee (12)", "--nobody"], {"ann": 10, "bob": 10}),
                               (["Ann Lee (12)", "ann-2", "--new"], {"ann": 10, "ann-2": 10, "bob": 10})]:
            self.leaf("who", "c", *answer)
            self.assertEqual(self.totals(), totals, answer)
            site.wait_until(site.agrees)
        self.assertIn("0 new, 3 filed before", self.take(files))
        self.take({"n.zip": moodle(("Ann Lee", 12, 3))}, "--time", "2026-03-01T11:30Z")
        self.assertEqual((self.totals(), self.questions()), ({"ann": 10, "ann-2": 20, "bob": 10}, {}))

    def test_filing_held_files_otherwise_closes_their_question(self):
        for options, totals in (["--split"], {"bob": 10}), (["--entrant", "Ann Lee"], {"ann": 10}):
            self.setUp()
            files = {"m.eml": mail(ANN, {"Bob Roy.zip": zipped(ONE)})}
            self.take(files, "--dry-run", code=2)
            self.assertFalse((self.contest / "held").exists())
            for _ in range(2):
                self.take(files, code=2)
            self.assertEqual(len(list(self.contest.glob("held/*/*"))), 1)
            self.assertEqual(self.questions(), {f"Bob Roy via {ANN}": ["bob", "ann"]})
            self.take(files, *options)
            self.assertEqual((self.totals(), self.questions()), (totals, {}))
            self.assertIn("0 new, 1 filed before", self.take(files))

    def test_an_answer_about_an_ordinary_name_holds_for_those_files_alone(self):
        self.take({"answers.zip": zipped(ONE)})
        self.leaf("who", "c", "answers", "ann")
        self.take({"answers.zip": zipped(TWO)}, code=2)
        self.take({"m.eml": mail(BOB, {"answers.zip": zipped(TWO)})})
        self.assertEqual(self.totals(), {"ann": 10, "bob": 10})

    def test_an_answer_about_an_address_does_not_cover_a_brother(self):
        self.take({"m.eml": mail(f"Annie <{HOME}>", ONE)})
        self.leaf("who", "c", HOME, "ann")
        self.take({"all": mbox([mail(f"{name} <{HOME}>", TWO, minute=len(name)) for name in ("Annie", "Sam Lee")])},
                  code=2)
        self.assertEqual((self.totals(), list(self.questions())), ({"ann": 20}, [f"Sam Lee via {HOME}"]))

    def test_a_later_list_takes_its_pupils_name_back_from_an_answer(self):
        self.take({"Ann Lee Smith.zip": zipped(ONE)}, code=2)
        self.leaf("who", "c", "Ann Lee Smith", "ann")
        self.leaf("invite", "c", "--list", "-", input="ID,Name\nals,Ann Lee Smith\n")
        self.take({"Ann Lee Smith.zip": zipped(TWO)})
        self.assertEqual(self.totals(), {"ann": 10, "als": 10})

    def test_names_that_fit_just_one_pupil_are_answered_together(self):
        self.take({"all": mbox([mail(f"{name} <{n}@example.net>", ONE)
                                for n, name in enumerate(["LEE Ann", "Bob Roy", "Bob Roy", "Cy Fox"])])})
        self.assertIn("Answered by name: 1.", self.leaf("who", "c", "--by-name"))
        self.assertEqual(set(self.totals()), {"ann", "1@example.net", "2@example.net", "3@example.net"})

    def test_many_questions_are_summed_up(self):
        self.take({"all": mbox([mail(f"p{n}@example.net", ONE) for n in range(60)])})
        self.assertLess(self.said.count("\n"), 20)
        self.assertIn("60 questions are open", self.said)
        self.assertEqual(self.leaf("who", "c").count("who is"), 60)
        self.leaf("who", "c", "--new", "--all")
        self.assertEqual((len(self.totals()), self.said), (60, ""))

    def test_the_printed_line_survives_any_address(self):
        self.take({"m.eml": mail("Ann Lee <-x'$y@example.net>", ONE)})
        self.leaf(*shlex.split(self.said.splitlines()[1].split(": ", 1)[1])[1:])
        self.assertEqual(self.totals(), {"ann": 10})

    def test_a_wrong_answer_changes_nothing(self):
        self.take({"m.eml": mail(HOME, ONE)})
        for answer, message in [([HOME, "annn"], 'the nearest is "ann"'), (["suny", "ann"], f'nearest is "{HOME}"'),
                                ([HOME, "--undo"], "found none"), ([HOME, "--nobody"], "ranked: false"),
                                ([HOME, "bob", "--new"], "expected a new ID"), ([ANN, "bob"], "change it there"),
                                ([HOME], "expected an ID with one of")]:
            self.leaf("who", "c", *answer, code=2)
            self.assertIn(message, self.said)
        self.assertFalse((self.contest / "rulings.yaml").exists())


class Asking(ListedTest):
    def test_what_could_be_another_pupils_is_held(self):
        for files, held in [
                ({"Ann Lee Smith.zip": zipped(ONE)}, "Ann Lee Smith"),
                ({"Dupont - Ann.zip": zipped(ONE)}, "Dupont - Ann"),
                ({"Ann Lee et Bob Roy.zip": zipped(ONE)}, "Ann Lee et Bob Roy"),
                ({"leaf.1 - Ann Lee - Kim Wu.out": BEST}, "Ann Lee - Kim Wu"),
                ({"m.eml": mail(f"Ann Lee <{HOME}>", ONE, top=f"Reply-To: {BOB}\n")}, f"{BOB} via {HOME}"),
                ({"Ann Lee/Bob Roy/leaf.1.out": BEST}, "Bob Roy via ann"),
                ({"m.eml": mail(f"Bob Roy <{ANN}>", ONE)}, f"Bob Roy via {ANN}"),
                ({"m.eml": mail(f"Ann Lee <{HOME}>", {"Bob Roy.zip": zipped(ONE)})}, f"Bob Roy via {HOME}"),
                ({"m.eml": mail(ANN, ONE, "From: Cy <cy@example.org>\n", subject="Fwd: x")},
                 f"cy@example.org via {ANN}")]:
            with self.subTest(held):
                self.setUp()
                self.take(files, code=2)
                self.assertEqual((self.totals(), list(self.questions())), ({}, [held]))

    def test_two_pupils_at_one_unknown_address_are_asked_about_apart(self):
        self.take({"all": mbox([mail(f"Ann Lee <{HOME}>", ONE), mail(f"Bob Roy <{HOME}>", TWO)])}, code=2)
        self.assertEqual(self.questions(), {f"Ann Lee via {HOME}": ["ann"], f"Bob Roy via {HOME}": ["bob"]})

    def test_a_loose_match_is_shown_and_yields_to_an_exact_one(self):
        self.assertIn('"LEE_Ann" is Ann Lee (ann)', self.take({"LEE_Ann.zip": zipped(ONE)}))
        self.take({"x/Roy Bob/leaf.1.out": BEST, "x/Bob Roy/leaf.2.out": BEST}, code=2)
        self.assertEqual((self.totals(), self.questions()), ({"ann": 10, "bob": 10}, {"Roy Bob": ["bob"]}))

    def test_a_word_that_most_labels_have_is_no_part_of_a_name(self):
        self.take({"x/Maths Ann Lee/leaf.1.out": BEST, "x/Maths Bob Roy/leaf.1.out": BEST})
        self.assertEqual((self.totals(), self.said), ({"ann": 10, "bob": 10}, ""))

    def test_a_word_that_only_some_labels_have_is_asked_about(self):
        self.take({f"x/{name}{end}/leaf.1.out": BEST for name in ("Ann Lee", "Bob Roy") for end in ("", " Jr")}, code=2)
        self.assertEqual(list(self.questions()), ["Ann Lee Jr", "Bob Roy Jr"])

    def test_one_name_in_two_classes_is_asked_about_and_in_two_rounds_is_not(self):
        self.take({f"x/{place}/leaf.1.out": BEST for place in ("2A/Ann Lee", "2B/Ann Lee", "2B/Bob Roy")}, code=2)
        self.assertEqual(list(self.questions()), ["Ann Lee via 2A", "Ann Lee via 2B"])
        self.take({f"y/{day}/{name}/leaf.2.out": BEST for day in ("Mon", "Tue") for name in ("Ann Lee", "Bob Roy")})

    def test_numbers_that_are_the_lists_ids_tell_namesakes_apart(self):
        for form in "{} - {} {} - Mar 1, 2026/leaf.1.out", "{2}{1}_{0}_9{0}_leaf.1.out":
            self.start()
            self.leaf("invite", "c", "--list", "-", input="ID,Name\n401,Ann Lee\n402,Ann Lee\n403,Bob Roy\n404,Cy Fox")
            pupils = ["401 Ann Lee", "402 Ann Lee", "403 Bob Roy", "499 Cy Fox"]
            self.take({"d.zip": zipped({form.format(*each.split()): BEST for each in pupils})}, code=2)
            self.assertEqual((set(self.totals()), list(self.questions().values())), ({"401", "402", "403"}, [["404"]]))

    def test_an_id_beside_a_name_tells_namesakes_apart(self):
        self.leaf("invite", "c", "--list", "-", input="ID,Name\nalee2,Ann Lee\n")
        self.take({"Ann Lee (alee2).zip": zipped(ONE)})
        self.assertEqual(self.totals(), {"alee2": 10})

    def test_what_is_stored_under_another_spelling_is_not_filed_again(self):
        for files, stored in [({"Cy Fox - Mar 1, 2026/leaf.1.out": BEST}, "Cy Fox - Mar 1, 2026"),
                              ({"answers - Cy Fox.zip": zipped(ONE)}, "answers - Cy Fox")]:
            self.setUp()
            self.take(files, "--entrant", stored)
            self.assertIn("0 new, 1 filed before", self.take(files))

    def test_nothing_of_one_forwarded_message_lands_in_another_senders_attempt(self):
        self.take({"m.eml": mail(TEACHER, {"marks.pdf": b"%PDF"},
                                 forwarded=[mail(ANN, ONE), mail(BOB, {"note.pdf": b"%PDF"}), mail(HOME)])})
        self.assertRegex(self.said, f"no answer was found in the attached e-mail from {BOB}")
        stored = {path.name: path.read_bytes() for path in self.contest.glob("submissions/*/*/*")}
        self.assertEqual(set(stored), {"leaf.1.out", ".message.eml", ".receipt"})
        self.assertNotRegex(stored[".message.eml"].decode(), f"{BOB}|{HOME}|pdf")

    def test_a_listed_pupil_is_never_taken_for_a_mailing_list(self):
        self.configure("entrants: {cy: {also: [noreply.fan@example.org]}}\n")
        top = f"List-Id: <club.example.org>\nX-BeenThere: club@example.org\nCc: {BOB}\nReply-To: {BOB}\n"
        self.take({"all": mbox([mail(f"Ann via phone <{ANN}>", ONE, top=top), mail("noreply.fan@example.org", ONE),
                                mail(f"Olivia Fox <{HOME}>", ONE, top=top.split("Reply-To")[0])])})
        self.assertEqual(self.totals(), {"ann": 10, "cy": 10, HOME: 10})

    def test_a_domain_matches_in_either_spelling(self):
        for listed in "cy@xn--lyce-dpa.example", "cy@lycée.example":
            self.start(f"entrants: {{cy: {{also: [{listed}]}}}}\n")
            self.take({"m.eml": mail("cy@xn--lyce-dpa.example", ONE)})
            self.assertEqual((self.said, self.totals()), ("", {"cy": 10}))


class Rulings(ListedTest):
    def test_a_ruling_reaches_a_pupil_by_id_address_or_name(self):
        self.take({"m.eml": mail(ANN, ONE), "n.eml": mail(HOME, TWO)})
        self.leaf("who", "c", HOME, "ann")
        for key in "ann", "ANN", ANN.upper(), "Ann Lee", HOME:
            self.configure(f"closes: 2026-03-01T09:00Z\nentrants:\n  {key}: {{closes: 2026-03-01T11:00Z}}\n")
            self.assertEqual((self.totals(), self.said), ({"ann": 20}, ""), key)
            self.assertIn("Results for Ann Lee", self.leaf("feedback", "c", key))

    def test_a_ruling_that_reaches_nobody_is_a_warning_and_two_deadlines_an_error(self):
        self.configure("entrants:\n  a.lee@exmaple.org: {ranked: false}\n")
        self.totals()
        self.assertRegex(self.said, r"contest.yaml:4: this ruling reaches no listed pupil.*nearest is Ann Lee \(ann\)")
        self.configure(f"entrants:\n  ann: {{closes: 2026-03-01T11:00Z}}\n  {ANN}: {{closes: 2026-03-01T12:00Z}}\n")
        self.leaf("score", "c", code=2)
        self.assertIn('contest.yaml:5: expected one deadline for "ann"', self.said)

    def test_a_mistyped_ruling_or_member_takes_nobodys_files_and_stays_a_warning(self):
        self.configure("entrants:\n  Lee Ann: {ranked: false}\n  team: {also: [Bob Ro]}\n")
        self.take({"Lee Ann.zip": zipped(ONE)})
        self.assertEqual(self.totals(), {"ann": 10})
        self.assertRegex(self.said, '"Lee Ann"; the nearest is Ann Lee.*\n.*"Bob Ro"; the nearest is Bob Roy')

    def test_a_team_may_give_its_members_by_address_or_name(self):
        self.configure(f"entrants:\n  team: {{also: [{ANN}, Bob Roy]}}\n")
        self.take({"ann.zip": zipped(ONE), "bob.zip": zipped(TWO)})
        self.assertEqual(self.totals(), {"team": 20})

    def test_a_link_is_not_made_for_a_name_that_is_only_alike(self):
        links = self.leaf("invite", "c", "Ann Lee", "Roy Bob")
        self.assertEqual([line.split("\t")[0] for line in links.splitlines()], ["ann", "Roy Bob"])
        self.assertIn('"Roy Bob" is a new entrant, close to "bob"', self.said)

    def test_a_sheet_of_marks_can_have_everybody(self):
        self.take({"m.eml": mail(ANN, ONE)})
        self.assertEqual(len(self.leaf("score", "c", "--format", "csv").splitlines()), 2)
        self.assertIn("Left out, as nothing of theirs is filed: 1", self.said)
        self.assertEqual(self.leaf("score", "c", "--format", "csv", "--all").splitlines()[2],
                         ",bob,Bob Roy,0.000" + ",0.000,,missing" * 3)
        self.assertEqual(self.said, "")
