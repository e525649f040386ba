"""Whose each answer is: the roster, and arrivals that hold several people."""

import json
import random
import subprocess
import time

from program import LEAF, RoundTest, corridor
from wrappings import mail, mbox, rar4, rar5, tarred, winmail, zipped

A, B, TEACHER = "a@example.org", "b@example.org", "teacher@example.org"
BEST = corridor(100)
ONE, TWO = {"leaf.1.out": BEST}, {"leaf.2.out": BEST}
CLASS = f"entrants:\n  zoe: {{name: Zoé Élan, also: [{A}]}}\n  max: {{name: Max Roy, also: [{B}]}}\n"


def listed(sender, files, header):
    return mail("P via club <club@example.org>", files, top=f"List-Id: <club.example.org>\n{header}: {sender}\n")


def quoted(sender, files):
    return mail(TEACHER, files, f"---------- Forwarded message ---------\nFrom: P <{sender}>\n\nHi\n", subject="Fwd: x")


class SeveralPeople(RoundTest):
    def test_downloads_lists_and_forwards_are_split_with_no_roster(self):
        for files, ids in [
                ({"all.zip": zipped({"Zoé É_11_assignsubmission_file_/leaf.1.out": BEST,
                                     "Max R_12_assignsubmission_file/a.zip": zipped(TWO)})}, ["Zoé É", "Max R"]),
                ({"all/Zoe_11_assignsubmission_file_leaf.1.out": BEST,
                  "all/Max_12_assignsubmission_file_leaf.2.out": BEST}, ["Zoe", "Max"]),
                ({"submissions.zip": zipped({"elanzoe_11_901_leaf.1-2.out": BEST,
                                             "roymax_LATE_12_902_mine.zip": zipped(TWO)})}, ["elanzoe", "roymax"]),
                ({"all": mbox([listed(A, ONE, "X-Original-From"), listed(B, TWO, "Reply-To")])}, [A, B]),
                ({"m.eml": mail(TEACHER, forwarded=[mail(A, ONE), mail(B, TWO)])}, [A, B])]:
            with self.subTest(ids):
                self.start()
                self.take(files)
                self.assertIn("0 new, 2 filed before", self.take(files))
                self.assertEqual(self.totals(), dict.fromkeys(ids, 10))

    def test_a_later_download_adds_attempts_and_namesakes_stay_apart(self):
        self.take({"1.zip": zipped({"Zoe_11_assignsubmission_file_/leaf.1.out": BEST})})
        self.take({"2.zip": zipped({"Zoe_11_assignsubmission_file_/leaf.2.out": BEST,
                                    "Zoe_12_assignsubmission_file_/leaf.3.out": BEST})})
        self.assertIn('several pupils may be called "Zoe"', self.said)
        self.assertEqual(self.totals(), {"Zoe": 20, "Zoe (12)": 10})

    def test_other_names_need_the_roster_or_split_and_are_never_merged(self):
        from_windows = zipped({"Zo? ?lan\\leaf.1.out": BEST, "Max Roy\\leaf.2.out": BEST})
        for files, ids in [
                ({"forms/leaf.1 - Zoé Élan.out": BEST, "forms/leaf.2 - ROY Max.out": BEST}, ["Zoé Élan", "ROY Max"]),
                ({"class.zip": from_windows.replace(b"Zo? ?lan", "Zoé Élan".encode("cp850"))}, ["Zoé Élan", "Max Roy"]),
                ({"class.tgz": tarred({"2B/zoe/run1/leaf.1.out": BEST, "2B/max.zip": zipped(TWO)}, "gz")},
                 ["zoe", "max"]),
                ({"d.zip": zipped({"Upload A (File responses)/leaf.1 - Zoé Élan.out": BEST,
                                   "Other (File responses)/x - Max Roy.zip": zipped(TWO)})}, ["Zoé Élan", "Max Roy"]),
                ({"all": mbox([mail(TEACHER, each, f"From: {name}\nTo: T\n", subject="FW: x")
                               for name, each in [("Zoé Élan", ONE), ("Max Roy", TWO)]])}, ["Zoé Élan", "Max Roy"]),
                ({"m.eml": mail(TEACHER, {"zoe.zip": zipped(ONE), "max.zip": zipped(TWO)})}, ["zoe", "max"]),
                ({"all": mbox([quoted(A, ONE), quoted(B, TWO)])}, [A, B])]:
            with self.subTest(ids):
                self.start()
                self.take(files, code=2)
                self.assertRegex(self.said, "leaf import c .* --split.*--entrant")
                self.assertEqual(self.totals(), {})
                self.take(files, "--split")
                self.assertEqual(self.totals(), dict.fromkeys(ids, 10))
                self.start(CLASS)
                self.take(files)
                self.assertEqual(self.totals(), {"zoe": 10, "max": 10})

    def test_one_pupils_folders_stay_that_pupils(self):
        for first, second in [("test1", "test2"), ("1", "2"), ("run-1/out", "run-2/out"), ("old", "final version"),
                              ("2026-03-01", "2026-03-02"), ("greedy", "recuit")]:
            self.start()
            self.take({"zoe.zip": zipped({first + "/leaf.1.out": BEST, second + "/leaf.2.out": BEST})})
            self.assertEqual(self.totals(), {"zoe": 20})

    def test_names_that_look_like_words_or_dates_are_still_people(self):
        for names in ["sol", "Al"], ["Minh Le", "Minh Ma"], ["20250112", "20250113"], ["T2", "T1"], ["De Souza", "La"]:
            self.start()
            files = {"class.zip": zipped({names[0] + "/leaf.1.out": BEST, names[1] + "/leaf.2.out": BEST})}
            self.take(files, "--time", "2026-03-01T09:00Z", code=2)
            self.assertIn("class.zip --split --time 2026-03-01T09:00:00Z", self.said)
            self.take(files, "--split")
            self.assertEqual(self.totals(), dict.fromkeys(names, 10))

    def test_a_pupils_own_numbers_name_nobody_else(self):
        self.configure(CLASS + "  1: One\n  2: Two\n")
        self.take({"m.eml": mail(A, {"1.zip": zipped(TWO), "2.zip": zipped(ONE)}), "x/sim_100_200_leaf.1.out": BEST,
                   "n.eml": mail(B, {"beam_100_42_leaf.1.out": BEST, "beam_500_42_leaf.2.out": BEST})})
        self.assertEqual(self.totals(), {"zoe": 20, "max": 20, "x": 10})

    def test_one_source_of_several_pupils_is_split_or_pointed_out(self):
        forms = {"all": mbox([mail("forms@example.org", each, top=f"Reply-To: {who}\n")
                              for who, each in [(A, ONE), (B, TWO)]])}
        for files in forms, {"all": mbox([mail(TEACHER, {name: zipped(ONE)}) for name in ("ann.zip", "ben.zip")])}, \
                {"saved/leaf.zip": zipped(ONE), "saved/leaf (1).zip": zipped(ONE)}:
            self.start()
            self.take(files)
            self.assertIn("are several people", self.said)
        self.start(CLASS)
        self.take(forms)
        self.assertEqual(self.totals(), {"zoe": 10, "max": 10})

    def test_what_the_coach_has_settled_is_not_filed_or_held_again(self):
        files = {"1.eml": mail(A, ONE), "2.eml": mail(TEACHER, {"ann.zip": zipped(ONE), "ben.zip": zipped(TWO)})}
        self.take(files, "--split", "--time", "2026-03-01T09:00Z")
        self.assertIn("0 new", self.take(files))
        folders = {"class/Zoé Élan/leaf.1.out": BEST, "class/Max Roy/leaf.1.out": BEST}
        self.take(folders, "--split")
        self.configure(CLASS)
        self.assertIn("0 new", self.take(folders))

    def test_an_entrant_cannot_hand_in_for_another(self):
        self.configure(CLASS + "keep: last\n")
        self.take({"1.eml": mail(A, ONE)})
        for message in mail(B, {"zoe/x.zip": b"", "zoe.zip": zipped({"leaf.1.out": b""})}), \
                mail(B, forwarded=[mail(A, {"leaf.1.out": b""})]):
            self.take({"2.eml": message}, code=2)
            self.assertIn(f"the entrant {B} sends answers in the name of", self.said)
        self.assertEqual(self.totals(), {"zoe": 10})

    def test_a_list_that_hides_its_member_is_no_entrant(self):
        self.take({"m.eml": listed("club@example.org", ONE, "Reply-To")}, code=2)
        self.assertIn("--entrant ID", self.said)

    def test_a_class_put_into_submissions_by_hand_is_pointed_out(self):
        self.put({"c/submissions/class.zip": zipped({"zoe/leaf.1.out": BEST, "max/leaf.2.out": BEST})})
        self.totals()
        self.assertIn('has answers in several folders or under several names ("max", "zoe")', self.said)


class Roster(RoundTest):
    def test_joining_is_a_view_that_deleting_the_line_undoes(self):
        self.take({"1.eml": mail(A, ONE), "laptop/leaf.2.out": BEST})
        self.configure(f"entrants:\n  zoe: {{name: Zoé, also: [{A.upper()}, laptop]}}\n")
        self.assertEqual(self.totals(), {"zoe": 20})
        self.assertIn("Results for Zoé", self.leaf("feedback", "c", "laptop"))
        self.configure("")
        self.assertEqual(self.totals(), {A: 10, "laptop": 10})

    def test_one_address_cannot_be_two_entrants(self):
        self.configure(f"entrants:\n  zoe: {{also: [{A}]}}\n  max: {{also: [{A}]}}\n")
        self.leaf("score", "c", code=2)
        self.assertIn(f'contest.yaml:5: expected "{A}" to be one entrant, found it here and on line 4', self.said)

    def test_a_class_list_names_pupils_and_contest_yaml_wins(self):
        self.configure(f"entrants:\n  {B}: The captain\n")
        settings = (self.contest / "contest.yaml").read_bytes()
        self.leaf("invite", "c", "--list", "-", input=f"Nom;Prénom;Courriel\nÉlan;Zoé;A@example.org\nRoy;Max;{B}\n")
        self.take({"all": mbox([mail(f"xX <{A}>", ONE), mail(B, ONE)]), "f/leaf.2 - Elan Zoe.out": BEST})
        self.assertEqual({row["name"]: row["total"] for row in self.standings()}, {"Zoé Élan": 20, "The captain": 10})
        self.assertEqual((self.contest / "contest.yaml").read_bytes(), settings)

    def test_an_invitation_does_not_wait_for_a_build(self):
        self.configure("tests: [{id: 4, generator: {family: checker}}]\n")
        build = subprocess.Popen([LEAF, "build", self.contest, "--time-limit", "500"], stderr=subprocess.DEVNULL)
        self.addCleanup(build.wait)
        self.addCleanup(build.kill)
        while build.poll() is None and not (self.contest / "inputs/leaf.4.in").exists():
            time.sleep(0.01)
        self.leaf("invite", "c", "zoe")
        self.assertIsNone(build.poll())

    def test_case_and_unicode_form_make_no_new_entrant_and_join_no_stored_ones(self):
        self.take(ONE, "--entrant", "Zoé")
        self.take(TWO, "--entrant", "ZOE\u0301")
        self.assertEqual(self.totals(), {"Zoé": 20})
        self.put({"c/submissions/zoé/leaf.3.out": BEST})
        self.assertEqual(self.totals(), {"Zoé": 20, "zoé": 10})
        self.assertRegex(self.said, '"Zoé". It counts apart.*close to "zoé".*also')

    def test_near_misses_are_pointed_out_and_a_series_is_not(self):
        for entrant in "maxime", "team-1", "team-2":
            self.take(ONE, "--entrant", entrant)
            self.assertEqual(self.said, "")
        self.take(TWO, "--entrant", "maxine", "--dry-run")
        self.assertIn('"maxine" is a new entrant, close to "maxime"', self.said)
        self.configure("entrants:\n  maxim: Max\n  absent: Not here yet\n")
        self.totals()
        self.assertRegex(self.said, '^warning: who is "maxime".*\n  If it is Max: leaf who c maxime maxim\n.*--new\n$')


class AnyWrapping(RoundTest):
    PACKERS = [lambda files: files, lambda files: {"x.zip": zipped(files)}, lambda files: {"mine": rar5(files)},
               lambda files: {"x.rar": rar4(files)}, lambda files: {"x.tar.xz": tarred(files, "xz")},
               lambda files: {"a.zip.txt": zipped({"b.tgz": tarred(files, "gz")})},
               lambda files: {"w.zip": zipped({f"run{n}/{name}": files[name] for n, name in enumerate(files)})}]
    NAMES = ["leaf.%d.out", "leaf%d.txt", "%d.txt", "output_0%d.txt", "leaf.%d (1).out", "Copie de leaf.%d.out",
             "leaf.%d.in.out", "LEAF.%d.OUT.txt"]

    def deliver(self, dice, pupil, files, inbox, arrivals):
        name, number, address = f"Pupil {pupil.title()}", ord(pupil[0]), pupil + dice.choice(["@example.org", "@b.net"])
        minute = len(inbox)
        way = dice.randrange(9)
        if way < 6:
            inbox.append([mail(address.upper(), files, minute=minute), mail(address, {"w.dat": winmail(files)}),
                          listed(address, files, "Reply-To"), quoted(address, files),
                          mail(TEACHER, forwarded=[mail(address, files)], minute=minute),
                          mail(TEACHER, {name + ".zip": zipped(files)}, minute=minute)][way])
        else:
            start = [f"{name}_{number}_assignsubmission_file_/", f"{pupil}pupil_{number}_900_", f"2B/{name}/"][way - 6]
            arrivals[f"{len(arrivals)}.zip"] = zipped({start + each: data for each, data in files.items()})

    def test_the_leaderboard_is_that_of_plain_folders(self):
        for seed in range(8):
            dice = random.Random(seed)
            pupils = dice.sample(["ada", "bruno", "chloe", "diego", "elif", "femi", "gus", "hana"], 6)
            roster = "entrants: " + json.dumps({
                pupil: {"name": f"Pupil {pupil.title()}", "also": [pupil + "@example.org", pupil + "@b.net"]}
                for pupil in pupils})
            plain, inbox, arrivals = {}, [], {}
            for attempt, pupil in enumerate(pupils + dice.choices(pupils, k=6)):
                tests = dice.sample([1, 2, 3], dice.randint(1, 3))
                answers = {test: corridor(dice.randrange(100, 130)) for test in tests}
                plain |= {f"c/submissions/{pupil}/run{attempt}/leaf.{test}.out": data for test, data in answers.items()}
                named = {dice.choice(self.NAMES) % test: data for test, data in answers.items()}
                self.deliver(dice, pupil, dice.choice(self.PACKERS)(named), inbox, arrivals)
            boards = []
            for fill in lambda: self.put(plain), lambda: self.take({"Inbox": mbox(inbox), **arrivals}):
                self.start(roster)
                fill()
                boards.append(self.leaf("score", "c", "--format", "csv"))
            self.assertEqual(*boards, f"seed {seed}")
