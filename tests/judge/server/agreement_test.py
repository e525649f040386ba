"""Whatever is done to a contest, in whatever order, its site ends equal to `leaf score`."""

import json
import os
import random
import re
import shutil
import time

from program import RoundTest, corridor
from served import Site
from wrappings import mail, zipped

# As paths, "ann-2/…" comes before "ann/…" and "ann.zip"; as names, between them.
IDS = ["ann", "ann-2", "bob", "cy", "dee@example.org"]
TIMES = ["2026-03-01T10:15:00Z", "2026-03-01T11:15:00+01:00", "2026-03-01T10:15:01Z", "1971-01-01T00:00Z",
         "2998-01-01T00:00Z"]
FOLDERS = ["", "old/", "2026-03-01T101500Z/", "2026-03-01T101500Z-2/", "2026-03-01T111500+0100/", "2026-03-01/"]
NAMES = ["Ann Lee", "Bo Li", "Zoé"]


class AgreementTest(RoundTest):
    def begin(self, seed):
        self.start()
        self.dice = random.Random(seed)
        self.done = []
        self.submissions = self.contest / "submissions"
        self.submissions.mkdir()
        # With no reference, the entrants set the best of this test.
        (self.contest / "reference" / "leaf.3.out").unlink()
        self.site = Site(self.contest, "--rate", "10000")
        self.addCleanup(self.site.stop)
        self.tokens = dict(zip(IDS, self.site.invite(*IDS)))

    def answer(self):
        moves = self.dice.choice([b"1 1 2 2\n", *map(corridor, [100, 101, 102, 104, 110, 150])])
        return f"leaf.{self.dice.randint(1, 3)}.out", moves

    def answers(self):
        return dict(self.answer() for _ in range(self.dice.randint(1, 3)))

    def upload(self):
        status, _ = self.site.upload(self.tokens[self.dice.choice(IDS)], *self.answer())
        self.assertIn(status, [200, 403])

    def import_file(self):
        self.put({"a.zip": zipped(self.answers())})
        self.leaf("import", "c", "a.zip", "--entrant", self.dice.choice(IDS), "--time", self.dice.choice(TIMES))

    def import_mail(self):
        sender = f"{self.dice.choice(NAMES)} <{self.dice.choice(['dee', 'eve'])}@example.org>"
        self.put({"m.eml": mail(sender, self.answers(), minute=self.dice.choice([15, 16]))})
        self.leaf("import", "c", "m.eml", code=None)

    def answer_or_undo(self):
        ids = ["eve@example.org", *sorted(path.name for path in self.contest.glob("held/*"))]
        answer = self.dice.choice([*IDS, "--new", "--undo", "--undo"])
        self.leaf("who", "c", self.dice.choice(ids), answer, code=None)

    def put_files(self):
        folder = f"c/submissions/{self.dice.choice(IDS)}/{self.dice.choice(FOLDERS)}"
        self.put({folder + name: moves for name, moves in self.answers().items()})

    def put_archive(self):
        archive = zipped(self.answers())
        name = self.dice.choice(IDS) + self.dice.choice([".zip", "/all.zip"])
        self.put({"c/submissions/" + name: self.dice.choice([archive, archive, archive[:40]])})

    def remove(self):
        # Not the attempts of uploads, whose names depend on the clock and would unsettle the seed.
        path = self.submissions / (self.dice.choice(IDS) + self.dice.choice([".zip", "/", "/", "/"]))
        if path.is_dir():
            path = path / self.dice.choice([*FOLDERS, "leaf.1.out", "all.zip", "2026-03-01T101500Z/leaf.2.out"])
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)

    def edit_roster(self):
        rest, entrants = self.dice.sample(IDS, len(IDS)), {}
        while rest and self.dice.random() < 0.7:
            line = entrants[rest.pop()] = {"ranked": self.dice.random() < 0.8}
            joined = [rest.pop() for _ in range(min(self.dice.randint(0, 2), len(rest)))]
            extras = {"name": self.dice.choice(NAMES), "closes": self.dice.choice(TIMES)}
            line.update(self.dice.sample(sorted(extras.items()), self.dice.randint(0, 2)))
            line.update({"also": joined} if joined else {})
        self.settle_on(f"keep: {self.dice.choice(['best', 'last'])}\nentrants: {json.dumps(entrants)}\n"
                       + self.dice.choice(["", "", f"closes: {TIMES[0]}\n"]))

    def settle_on(self, settings):
        self.put({"next": ("format: 1\ntitle: Round\n" + settings).encode()})
        (self.folder / "next").rename(self.contest / "contest.yaml")
        self.site.ask("/api/status")

    def change_class_list(self):
        if (self.contest / "roster.yaml").exists():
            (self.contest / "roster.yaml").unlink()
        else:
            self.put({"class.csv": b"id,name,email\nfay,Fay Wu,eve@example.org\n"})
            self.leaf("invite", "c", "--list", "class.csv")

    def on_site(self, owners):
        standings = self.site.ask("/api/standings")[1]
        for row in standings["standings"]:
            del row["entrant"]
        pages = {link: self.site.ask("/me.html", self.tokens[link])[1].decode() for link in owners}
        return standings, {link: [float(number) for number in re.findall(r"<dd[^>]*>([\d.]+) <small>", page)]
                           for link, page in pages.items()}

    def in_score(self):
        """The public standings, and the rank and total that each link's page must show."""
        score = self.site.score()
        entrants = re.search("entrants: (.*)", (self.contest / "contest.yaml").read_text())
        owner = {link: entrant for entrant, line in json.loads(entrants[1] if entrants else "{}").items()
                 for link in line.get("also", [])}
        facts = {row["entrant"]: [row["total"]] for row in score.get("unranked", [])}
        facts.update({row.pop("entrant"): [row["rank"], row["total"]] for row in score["standings"]})
        return score, {link: facts.get(owner.get(link, link), [0]) for link in IDS}

    def assert_agreement(self):
        score, pages = self.in_score()
        # The public sees no host of an address, and nobody who is not ranked.
        expected = score["tests"], [{**row, "name": row["name"].replace("@example.org", "")}
                                    for row in score["standings"]], pages
        deadline = time.monotonic() + 30
        while True:
            standings, shown = self.on_site(pages)
            found = standings["tests"], standings["standings"], shown
            if found == expected or time.monotonic() > deadline:
                break
            time.sleep(0.1)
        self.assertEqual(found, expected, self.done)

    def test_random_uploads_imports_and_edits(self):
        actions = [self.upload, self.import_file, self.put_files, self.edit_roster] * 2 + [
            self.import_mail, self.put_archive, self.remove, self.change_class_list, self.answer_or_undo]
        for seed in range(int(os.environ.get("LEAF_SEEDS", 3))):
            with self.subTest(seed=seed):
                self.begin(seed)
                for _ in range(8):
                    for action in self.dice.choices(actions, k=8):
                        self.done.append(action.__name__)
                        action()
                    self.assert_agreement()
                self.assertNotIn("as it was", self.site.stop())

    def test_joined_attempts_of_one_second_have_one_order(self):
        self.begin(0)
        self.put({"c/submissions/ann/2026-03-01T101500Z/leaf.1.out": corridor(100),
                  "c/submissions/ann-2/2026-03-01T101500Z/leaf.1.out": corridor(110)})
        self.settle_on('keep: last\nentrants: {"ann": {"also": ["ann-2"]}}\n')
        self.assert_agreement()

    def test_undated_files_of_joined_folders_are_one_attempt_until_the_join_is_undone(self):
        self.begin(0)
        self.put({"c/submissions/ann/leaf.1.out": corridor(100), "c/submissions/bob/leaf.1.out": corridor(110)})
        for entrants, totals in ('{"bob": {"also": ["ann"]}}', {"bob": 10}), ("{}", {"ann": 10, "bob": 5}):
            self.settle_on(f"keep: last\nentrants: {entrants}\n")
            self.assert_agreement()
            self.assertEqual(self.totals(), totals)
