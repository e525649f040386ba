"""Random classes of look-alike names and IDs, some of them not listed, hand in their answers in every form.

No answer counts for another pupil, none strays in silence, and a listed pupil with a plain name needs no question.
LEAF_SEEDS sets the number of classes.
"""

import dataclasses
import json
import os
import random
import unicodedata

from program import RoundTest, corridor
from wrappings import mail, mbox, zipped

TEACHER = "teacher@example.org"
PLAIN = ["Ada Lind", "Bruno Keller", "Chloé Marchand", "Diego O'Neill", "Olivia Best", "Minh Le", "Sylvia Long",
         "Femi Day", "Anne-Sophie du Jardin", "李 明", "Søren Steiner", "May Small", "Иван Петров"]
ALIKE = [["Lucas Petit", "Lucas Grand"], ["Léa Roy", "Lea Roy"], ["Thomas Martin", "Martin Thomas"],
         ["Renée Dubois", "René Dubois"], ["Jean Morel", "Jean Morel Faure", "Paul Jean Morel"],
         ["Bo Marsh", "Bo Marsh"], ["Ann Lee", "Annlee Kim", "Ann Lee-Best"], ["Mary Ann Fox", "Maryann Fox"]]
ID_FORMS = [None, "team-{}", "p{}", "{}", "10{}"]
NUMBERS = [1, 11, 12, 2, 21, 111, 112, 3, 13, 31, 4, 14, 121, 5, 15, 22, 6, 7, 8, 9]


def plain(text):
    return "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))


@dataclasses.dataclass
class Pupil:
    name: str
    is_plain: bool
    id: str = ""
    address: str = ""
    is_listed: bool = True
    # Each has a number of moves of their own, which shows whose an answer really is.
    moves: int = 0

    def answers(self, name="leaf.1.out"):
        return {name: corridor(self.moves)}

    def zip(self):
        return zipped(self.answers())


def each_in(path, form):
    """A download, in which `form` gives each pupil's files."""
    return lambda pupils: {path: zipped({name: data for pupil in pupils for name, data in form(pupil).items()})}


def each_mail(form):
    return lambda pupils: {"Inbox": mbox([form(pupil) for pupil in pupils])}


def sender(pupil):
    return f'"{pupil.name}" <{pupil.address}>'


def sortable(pupil):
    *given, family = plain(pupil.name).lower().split()
    return "".join(filter(str.isalpha, family + "".join(given)))


BY_ADDRESS = {
    "mail": each_mail(lambda p: mail(sender(p), p.answers())),
    "named file": each_mail(lambda p: mail(sender(p), {p.name + ".zip": p.zip()})),
    "list": each_mail(lambda p: mail(f'"{p.name} via club" <club@example.org>', p.answers(),
                                     top=f"List-Id: <club.example.org>\nReply-To: {p.address}\n")),
    "attached": lambda pupils: {"m.eml": mail(TEACHER, forwarded=[mail(sender(p), p.answers()) for p in pupils])},
    "quoted": each_mail(lambda p: mail(TEACHER, p.answers(), f"From: {p.name} <{p.address}>\n", subject="Fwd: x")),
    "autolab": each_in("handins.zip", lambda p: {f"{p.address}_2_handin.zip": p.zip()}),
    "autolab files": each_in("handins.zip", lambda p: p.answers(f"{p.address}_3_1.out")),
}
BY_NAME = {
    "folders": lambda pupils: {f"class/{p.name}/run-2/leaf.1.out": corridor(p.moves) for p in pupils},
    "archives": lambda pupils: {f"{p.name}.zip": p.zip() for p in pupils},
    "loose": lambda pupils: {f"{p.name.replace(' ', '_')}_leaf.1.out": corridor(p.moves) for p in pupils},
    "passed on": each_mail(lambda p: mail(TEACHER, {f"{p.name} final.zip": p.zip()})),
    "all passed on": lambda pupils: {"m.eml": mail(TEACHER, {f"{p.name}.zip": p.zip() for p in pupils})},
    "teams": each_in("5B.zip", lambda p: p.answers(f"Submitted files/{p.name}/Autumn/Version 1/leaf.1.out")),
    "forms": each_in("drive.zip", lambda p: {f"Yours (File responses)/kiwi{p.moves} - {p.name}.zip": p.zip()}),
    "form files": each_in("drive.zip", lambda p: p.answers(f"leaf.1 - {p.name}.out")),
    "brightspace": each_in("d.zip", lambda p: p.answers(f"{p.moves}-7001 - {p.name} - Mar 1, 2026 215 PM/1.out")),
}
BY_ACCOUNT = {
    "moodle": each_in("m.zip", lambda p: p.answers(f"{p.name}_{p.moves}_assignsubmission_file/leaf.1.out")),
    "canvas": each_in("submissions.zip", lambda p: p.answers(f"{sortable(p)}_9{p.moves}_7{p.moves}_leaf.1.out")),
}
BY_ID = {
    "ID archives": lambda pupils: {f"in/{p.id} (1).zip": zipped(p.answers() | p.answers("2.out")) for p in pupils},
    "ID files": each_in("all.zip", lambda p: p.answers(f"{p.id}_leaf.1.out")),
    "blackboard": each_in("gradebook.zip", lambda p: p.answers(f"Test 2_{p.id}_attempt_2026-03-01-10-02-03_1.out")),
}
FORMS = BY_ADDRESS | BY_NAME | BY_ACCOUNT | BY_ID


def draw_class(dice):
    pupils = [Pupil(name, True) for name in dice.sample(PLAIN, 5)]
    pupils += [Pupil(name, False) for names in dice.sample(ALIKE, 4) for name in names]
    dice.shuffle(pupils)
    id_form = dice.choice(ID_FORMS)
    for index, (pupil, number) in enumerate(zip(pupils, dice.sample(NUMBERS[:len(pupils)], len(pupils)))):
        # One address may end in another.
        pupil.address = f"{'a.' * (index % 3)}lee{index // 3}@example.org"
        pupil.id = id_form.format(number) if id_form else pupil.address
        pupil.is_listed = index < 2 or dice.random() < 0.7
        pupil.moves = 101 + index
    return pupils, id_form


class Classes(RoundTest):
    def enrol(self, pupils, id_form):
        self.start()
        rows = "".join(f"{p.id},{p.name},{p.address}\n" for p in pupils if p.is_listed)
        self.leaf("invite", "c", "--list", "-", *([] if id_form else ["--id-column", "none"]),
                  input="ID,Name,Email\n" + rows)

    def counted(self):
        """The entrant for whom each number of moves counts."""
        return {row["tests"][0]["moves"]: row["entrant"] for row in self.standings()}

    def check(self, pupils, form):
        self.put(files := FORMS[form](pupils))
        self.leaf("import", "c", *dict.fromkeys(name.split("/")[0] for name in files), code=None)
        code = self.code
        questions = json.loads(self.leaf("entrants", "c", "--json"))["questions"]
        self.assertEqual(code, 2 if any(each["held"] for each in questions) else 0)
        counted = self.counted()
        for pupil in pupils:
            if pupil.is_listed and (pupil.is_plain or form in BY_ADDRESS or form in BY_ID):
                self.assertEqual(counted.get(pupil.moves), pupil.id, pupil)
        # Once each question is answered with "somebody new", every answer is on the leaderboard by itself.
        for question in questions:
            self.leaf("who", "c", question["id"], "--new")
        asked, counted = {each["id"] for each in questions}, self.counted()
        for pupil in pupils:
            self.assertIn(counted.get(pupil.moves), asked | ({pupil.id} if pupil.is_listed else set()), pupil)
        self.assertEqual(self.said, "")

    def test_every_answer_counts_for_its_pupil_or_is_asked_about(self):
        for seed in range(int(os.environ.get("LEAF_SEEDS", 4))):
            pupils, id_form = draw_class(random.Random(seed))
            for form in FORMS:
                # A name alone cannot tell two namesakes apart, and digits alone count only as a whole label.
                distinct = list({p.name: p for p in sorted(pupils, key=lambda p: p.is_listed)}.values())
                if form != "blackboard" or id_form not in ("{}", "10{}"):
                    with self.subTest(seed=seed, form=form):
                        self.enrol(pupils, id_form)
                        self.check(distinct if form in BY_NAME else pupils, form)
