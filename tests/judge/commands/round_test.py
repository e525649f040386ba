"""A coach's round: rulings, replies, copies, and what is published."""

import base64
import email
import email.policy
import fcntl
import json
import os
import pty
import random
import re
import struct
import subprocess
import termios

from program import LEAF, RoundTest, corridor
from wrappings import mail, mbox, zipped

ONE = {"leaf.1.out": corridor(100)}


def random_answer(dice, piles):
    """Each pile walks to a random earlier one, and turns either way."""
    moves = []
    for index in range(len(piles) - 1, 0, -1):
        at, goal = list(piles[index]), dice.choice(piles[:index])
        for axis in dice.sample([0, 1], 2):
            while at[axis] != goal[axis]:
                start = tuple(at)
                at[axis] += 1 if goal[axis] > at[axis] else -1
                moves.append("%d %d %d %d\n" % (*start, *at))
    return "".join(moves).encode()


class WholeRound(RoundTest):
    def build(self, settings):
        self.start()
        subprocess.run(["rm", "-r", self.contest / "inputs", self.contest / "reference"], check=True)
        self.tests = "tests: " + json.dumps([
            {"id": n, "generator": {"family": "dense", "piles": piles, "side": side}}
            for n, piles, side in [(1, 3, 2), (2, 30, 40), (3, 40, 60)]]) + "\n"
        self.configure(self.tests + settings)
        self.leaf("build", "c")
        self.piles = {n: [tuple(map(int, line.split())) for line in
                          (self.contest / f"inputs/leaf.{n}.in").read_text().splitlines()[1:]] for n in (1, 2, 3)}

    def answers(self, seed):
        return {f"leaf.{n}.out": random_answer(random.Random(seed), self.piles[n]) for n in self.piles}

    def drafts(self, folder):
        drafts = {}
        for path in (self.folder / folder).glob("*.eml"):
            draft = drafts[path.stem] = email.message_from_bytes(path.read_bytes(), policy=email.policy.strict)
            self.assertEqual([defect for header in draft.values() for defect in header.defects], [])
        return drafts

    def test_a_french_round_of_thirty(self):
        settings = "language: fr\ncloses: 2026-03-01T10:30:00Z\ncompare_to: entrants\n"
        self.build(settings)
        address = "p{}@example.org".format
        self.put({"classe.csv": ("Nom;Prénom;Courriel\n" + "".join(
            f"Élève;N°{n};{address(n)}\n" for n in range(29)) + "Élève;Sans;\n").encode("cp1252")})
        links = self.leaf("invite", "c", "--list", "classe.csv", "-o", "liens", "--from", "coach@example.org")
        invitation = self.drafts("liens")[address(7)]
        self.assertEqual((invitation["From"], invitation["To"]), ("coach@example.org", f"N°7 Élève <{address(7)}>"))
        self.assertIn(links.splitlines()[7].split("\t")[1], invitation.get_content())

        best = {f"leaf.{n}.out": (self.contest / f"reference/leaf.{n}.out").read_bytes() for n in self.piles}
        inbox = [mail(address(n), {"réponses.zip": zipped(self.answers(n))}, minute=n) for n in range(24)]
        inbox += [mail(address(24), self.answers(24), minute=40), mail(address(25), self.answers(25), minute=40),
                  mail(address(26), best), mail(address(27), {"leaf.2.out": self.answers(3)["leaf.2.out"]}, minute=20),
                  mail("maison@example.net", {"leaf.1.out": best["leaf.1.out"]}, minute=29, subject="Encore")]
        self.take({"Inbox": mbox(inbox)})
        self.configure(self.tests + settings + "entrants: " + json.dumps({
            address(24): {"closes": "2026-03-01T11:45:00+01:00"}, address(26): {"ranked": False},
            address(5): {"also": ["maison@example.net"]}}))

        score = json.loads(self.leaf("score", "c", "--format", "json"))
        rows = {row["entrant"]: row for row in score["standings"]}
        self.assertEqual(set(rows), {address(n) for n in range(28) if n != 26})
        self.assertEqual([(row["entrant"], row["total"]) for row in score["unranked"]], [(address(26), 30)])
        self.assertEqual(score["tests"][2]["best"], min(row["tests"][2]["moves"] or 10**9 for row in rows.values()))
        self.assertEqual([rows[address(n)]["total"] > 0 for n in (24, 25)], [True, False])
        self.assertRegex(self.leaf("score", "c"), r"Not ranked\n +- +N°26 Élève +30.000")

        roll = {row["entrant"]: row for row in json.loads(self.leaf("entrants", "c", "--json"))["entrants"]}
        self.assertEqual([row["invited"] for row in roll.values()], [True] * 30)
        self.assertEqual({name: row["attention"] for name, row in roll.items() if row["attention"]}, {
            address(25): ["2026-03-01 10:40:00 UTC: after the close, so not counted"],
            address(28): ["has sent nothing"], "Sans Élève": ["has sent nothing"]})
        self.assertEqual((roll[address(5)]["attempts"], roll[address(5)]["last_attempt"]), (2, "2026-03-01T10:29:00Z"))
        self.assertIn("Entrants: 30. Invited: 30. Have sent nothing: 2.", self.leaf("entrants", "c"))

        groups = json.loads(self.leaf("copies", "c", "--json"))["groups"]
        self.assertEqual([(each["entrants"], each["tests"], each["reference"], each["evidence"][0]["first"])
                          for each in groups],
                         [([address(26)], [2, 3], True, address(26)),
                          ([address(27), address(3)], [2], False, address(3))])

        for _ in range(2):
            self.leaf("feedback", "c", "--all", "-o", "réponses")
        drafts = self.drafts("réponses")
        self.assertEqual(set(drafts), {address(n) for n in range(29)})
        reply = drafts[address(5)]
        self.assertEqual((reply["To"], reply["Subject"], reply["In-Reply-To"]), (
            "N°5 Élève <maison@example.net>", "Re: Encore", email.message_from_bytes(inbox[-1])["Message-ID"]))
        self.assertRegex(reply.get_content(), rf"Rang\s: {rows[address(5)]['rank']} sur 27")
        self.assertIn("pas au classement", drafts[address(26)].get_content())
        for text in drafts[address(28)].get_content(), (self.folder / "réponses/Sans Élève.txt").read_text():
            self.assertIn("aucune réponse", text)

        self.leaf("report", "c", "-o", "site")
        published = "".join(path.read_text() for path in (self.folder / "site").rglob("*") if path.is_file())
        self.assertEqual(re.findall(r"@example|N°26|réponses.zip", published), [])

    def test_a_copy_is_found_in_any_disguise_and_honest_work_is_not(self):
        self.build("")
        for seed in range(20):
            self.put({f"c/submissions/p{seed}/{name}": data for name, data in self.answers(seed).items()})
        self.assertEqual(self.leaf("copies", "c"), "No copies were found.\n")

        def solved(method):
            return self.leaf("solve", "c/inputs/leaf.3.in", "--method", method).encode()

        # The same tree, blown towards another of its cells.
        moves = [line.split() for line in solved("one-steiner").decode().splitlines()]
        neighbours, turned = {}, []
        for x, y, p, q in moves:
            neighbours.setdefault((x, y), []).append((p, q))
            neighbours.setdefault((p, q), []).append((x, y))
        for cell in (reached := [tuple(moves[0][:2])]):
            for other in set(neighbours[cell]) - set(reached):
                reached.append(other)
                turned.insert(0, " ".join(other + cell))
        x, y = map(int, reached[0])
        disguised = "\r\n".join(["999 999 999 998"] * 3 + turned + [f"{x} {y} {x + 1} {y}"]).encode("utf-16")
        self.put({"c/submissions/x/leaf.3.out": solved("one-steiner"), "c/submissions/y/leaf.3.out": disguised})
        self.put({f"c/submissions/{method}{n}/leaf.3.out": solved(method)
                  for n in (1, 2) for method in ("direct", "spanning-tree")})
        groups = json.loads(self.leaf("copies", "c", "--json"))["groups"]
        self.assertEqual([(each["entrants"], each["likely_by_chance"]) for each in groups], [
            (["x", "y"], False), (["direct1", "direct2"], True), (["spanning-tree1", "spanning-tree2"], True)])
        self.assertRegex(self.leaf("copies", "c"), f"^x, y: the same.*\n.*\n +3  {len(moves)} to {len(moves) + 4}")

    def test_entrants_text_stays_text_in_a_draft(self):
        head = ("From: =?utf-8?q?A=0D=0ABcc=3A_x=40example=2Enet_=3D=3Futf-8=3Fq=3Fb=3F=3D?= <a@example.org>\n"
                "Subject: =?utf-8?q?Hi=0D=0ABcc:_x@example.net?=\nMessage-ID: <a b>, <c@d>\n")
        self.take({"m.eml": mail("a@example.org", ONE, top=head).replace(b"From: a@example.org\n", b"")})
        self.take({"n.eml": mail("teacher@example.org", ONE)}, "--entrant", "b")
        self.configure("entrants: {c: {name: 'Roy, \"Max\" <x@example.net>', also: [c@example.org]}}\n")
        self.leaf("feedback", "c", "--all", "-o", "out")
        self.assertIn('"b" has no address. If teacher@example.org is theirs', self.said)
        drafts = self.drafts("out")
        self.assertEqual({name: [each.addr_spec for each in draft["To"].addresses] for name, draft in drafts.items()},
                         {"a@example.org": ["a@example.org"], "c": ["c@example.org"]})
        self.assertEqual((drafts["a@example.org"]["Bcc"], drafts["a@example.org"]["In-Reply-To"]), (None, None))
        self.assertEqual(drafts["c"]["To"].addresses[0].display_name, 'Roy, "Max" <x@example.net>')

    def test_nothing_is_lost_after_a_padded_encoded_word(self):
        def words(text, size, gap):
            return gap.join(f"=?UTF-8?B?{base64.b64encode(text[at:at + size].encode()).decode()}?="
                            for at in range(0, len(text), size)).encode()

        name, subject, file = "Élève Première-Seconde", "Mes réponses, Ученица", "Réponse test 01.txt"
        for size in range(1, 19):
            with self.subTest(size=size):
                self.start()
                gap = ["\n ", " ", ""][size % 3]
                message = mail("NAME <a@example.org>", {"FILE": ONE["leaf.1.out"]}, subject="SUBJECT")
                for mark, text in ((b"NAME", name), (b"SUBJECT", subject), (b"FILE", file)):
                    message = message.replace(mark, words(text, size, gap))
                self.take({"m.eml": message})
                self.assertEqual(self.totals(), {"a@example.org": 10})
                self.assertEqual(len(list(self.folder.glob(f"c/submissions/*/*/{file}"))), 1)
                self.leaf("feedback", "c", "--all", "-o", f"out{size}")
                draft = self.drafts(f"out{size}")["a@example.org"]
                self.assertEqual((draft["To"].addresses[0].display_name, draft["Subject"]), (name, f"Re: {subject}"))

    def test_a_whole_handout_is_one_entrants_work(self):
        files = dict.fromkeys(["handout/leaf.1.out", "handout/starter/leaf.2.out"], corridor(100))
        self.take({"Ann.zip": zipped(files)})
        self.assertEqual((self.said, self.totals()), ("", {"Ann": 20}))

    def test_long_names_and_titles_are_encoded_in_short_words(self):
        names = ["é" * 70, "Élève " * 12 + "A", "生徒" * 20, "a" + "😀" * 25, "a" * 100, 'É, "x" <y>']
        title = "Тренировочныйконкурспоинформатике " + "生徒" * 20
        entrants = {f"p{n}@example.org": name for n, name in enumerate(names)}
        settings = f"format: 1\ntitle: {title}\nentrants: {json.dumps(entrants, ensure_ascii=False)}\n"
        self.put({"c/contest.yaml": settings.encode()})
        self.leaf("invite", "c", *entrants, "-o", "out")
        for number, name in enumerate(names):
            text = (self.folder / f"out/p{number}@example.org.eml").read_bytes().decode("ascii")
            head = text[:text.index("\r\n\r\n")]
            self.assertLessEqual(max(map(len, head.split("\r\n"))), 76)
            # Each word must hold whole characters.
            subject, to = ("".join(base64.b64decode(word).decode() for word in re.findall(r"\?b\?(.*?)\?=", value))
                           for value in map(email.message_from_string(head).get, ("Subject", "To")))
            self.assertEqual((subject, to), (f"{title}: your link", name))
            self.assertEqual([each.addr_spec for each in self.drafts("out")[f"p{number}@example.org"]["To"].addresses],
                             [f"p{number}@example.org"])

    def test_a_second_invitation_keeps_the_first_letter(self):
        for _ in range(2):
            self.leaf("invite", "c", "a@example.org", "-o", "out")
        self.assertEqual(sorted(self.drafts("out")), ["a@example.org", "a@example.org.2"])


class Rulings(RoundTest):
    def test_a_score_is_final_only_if_no_entrant_can_change_p(self):
        self.leaf("build", "c")
        self.put({"c/submissions/a/leaf.1.out": corridor(100)})
        for settings, is_final in [("", True), ("keep: last", True), ("compare_to: entrants", True),
                                   ("compare_to: entrants\nkeep: last", False)]:
            self.configure(settings)
            test = json.loads(self.leaf("score", "c", "--format", "json"))["tests"][0]
            self.assertEqual((test["proven"], test["final"]), (True, is_final))
            self.assertEqual("100*" in self.leaf("feedback", "c", "a"), not is_final)
        self.configure("keep: last")
        self.put({"c/reference/leaf.1.out": corridor(101)})
        self.assertFalse(json.loads(self.leaf("score", "c", "--format", "json"))["tests"][0]["final"])

    def test_a_frozen_board_keeps_rank_and_others_progress_out_of_replies_and_warns_of_a_report(self):
        self.put({"c/submissions/a/leaf.1.out": corridor(100),
                  "c/submissions/b/2026-03-02T000000Z/leaf.2.out": corridor(137)})
        for settings, shows in [("", True), ("leaderboard: hidden", False), ("freezes: 2026-03-01T00:00Z", False)]:
            self.configure("compare_to: entrants\n" + settings)
            self.leaf("feedback", "c", "--all", "-o", "out")
            reply = (self.folder / "out/a.txt").read_text()
            self.assertEqual(("Rank: 1 of 2" in reply, "137" in reply), (shows, shows))
        self.leaf("report", "c", "-o", "site")
        self.assertIn('shows attempts after 2026-03-01 00:00:00 UTC, which "freezes" hides', self.said)

    def test_a_report_has_no_address_and_no_file_name_of_an_entrants(self):
        files = {"secret.txt": b"?", "leaf.1 hush.out": b"1 1 3 3\n", "leaf.2.out": b"z@b.org"}
        senders = ["Max <m@a.org>", "Max <m@b.org>", '"x@a.org" <x@a.org>', "y@a.org"]
        self.take({"all": mbox([mail(sender, files) for sender in senders])})
        self.leaf("report", "c", "-o", "site")
        pages = "".join(path.read_text() for path in (self.folder / "site").rglob("*.*"))
        self.assertEqual(re.findall(r"@[ab]|secret|hush", pages), [])
        names = re.findall(r'html"><bdi>(.*?)</bdi></a></th>', (self.folder / "site/index.html").read_text())
        self.assertEqual([name[:9] for name in sorted(set(names))], ["Max (m) #", "Max (m) #", "x", "y"])
        self.assertIn("secret.txt", self.leaf("feedback", "c", "y@a.org"))


class Terminal(RoundTest):
    def on_terminal(self, columns, *arguments):
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 40, columns, 0, 0))
        with subprocess.Popen([LEAF, *arguments], cwd=self.folder, stdout=theirs, env={**os.environ, "NO_COLOR": "1"}):
            os.close(theirs)
            text = b""
            with open(ours, "rb", 0) as terminal, self.assertRaises(OSError):
                while True:
                    text += terminal.read(4096)
        return text.decode().splitlines()

    def test_the_ranking_fits_the_width_and_comes_last(self):
        for test in range(1, 11):
            self.put({f"c/inputs/leaf.{test}.in": b"2\n1 1\n101 1\n", f"c/reference/leaf.{test}.out": corridor(100)})
            self.put({f"c/submissions/a-pupil-with-a-long-address-{n}@example.org/leaf.{test}.out":
                      corridor(100 + n) if test > 1 else b"?" for n in range(30)})
        for columns, first_row in (200, "90.000 +format +10.000"), (80, "90.000 +x 100"), (40, "90.000$"):
            lines = self.on_terminal(columns, "score", "c")
            self.assertLessEqual(max(map(len, lines)), columns)
            self.assertEqual(lines[0], "Rejected files")
            self.assertTrue(any(re.search("^ +1 +a-pupil.* " + first_row, line) for line in lines[-34:]), lines[-34:])
        self.assertLessEqual(max(map(len, self.on_terminal(80, "entrants", "c"))), 80)

    def test_a_spreadsheet_with_decimal_commas_gets_semicolons(self):
        self.put({"c/submissions/Roy; =1,=2/leaf.1.out": corridor(113)})
        self.assertEqual(self.leaf("score", "c", "--format", "csv-semicolon").splitlines()[1],
                         '1;"Roy; =1,\'=2";"Roy; =1,\'=2";4,867;4,867;113;valid;0,000;;missing;0,000;;missing')

    def test_a_slip_gets_help(self):
        self.assertEqual(self.leaf("help"), self.leaf("--help"))
        self.assertEqual(self.leaf("help", "score"), self.leaf("score", "--help"))
        for arguments, nearest in [("score c --fromat csv", "--format"), ("report c --ouput=x", "--output"),
                                   ("import c x -dry-run", "--dry-run"), ("--verison", "--version")]:
            self.leaf(*arguments.split(), code=2)
            self.assertIn(f'the nearest is "{nearest}"', self.said)
        self.leaf("new", "d", "--language", "fr")
        self.assertRegex((self.folder / "d/contest.yaml").read_text(), "\ntitle: Souffleur de feuilles\nlanguage: fr ")
        self.assertIn("run: leaf build d", self.leaf("verify", "d", code=1))
        self.assertIn(b"--protocol cms INPUT", subprocess.check_output([LEAF + "-checker", "--help"]))
