"""leaf advise, against a plain replay of the same moves."""

import itertools
import json
import random
import statistics
import subprocess
import sys

from program import ROOT, RoundTest

PARTS = ["empty", "repeated", "needless", "tree"]


def text_of(moves):
    return "".join(f"{x} {y} {p} {q}\n" for (x, y), (p, q) in moves).encode()


def along(*corners):
    """The moves along straight lines."""
    cells = [tuple(corners[0])]
    for p, q in corners[1:]:
        while cells[-1] != (p, q):
            x, y = cells[-1]
            cells.append((x + (p > x) - (p < x), y + (q > y) - (q < y)))
    return list(itertools.pairwise(cells))


def replay(piles, text):
    """The piles that are left, the empty moves, the repeated ones, and the steps."""
    piles, empty, repeated, steps = set(piles), 0, 0, set()
    for line in text.splitlines():
        x, y, p, q = map(int, line.split())
        if (x, y) not in piles:
            empty += 1
            continue
        piles.remove((x, y))
        piles.add((p, q))
        repeated += frozenset([(x, y), (p, q)]) in steps
        steps.add(frozenset([(x, y), (p, q)]))
    return len(piles), empty, repeated, steps


def reached(start, steps):
    neighbours = {}
    for a, b in steps:
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    found, front = {start}, [start]
    while front:
        fresh = [cell for cell in neighbours.get(front.pop(), []) if cell not in found]
        found.update(fresh)
        front += fresh
    return found


def random_walk(dice, piles, side):
    piles, moves = set(piles), []
    while len(piles) > 1:
        x, y = dice.choice(sorted(piles)) if dice.random() < 0.9 else (dice.randint(1, side), dice.randint(1, side))
        p, q = dice.choice([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)])
        if 1 <= p <= side and 1 <= q <= side:
            moves.append(((x, y), (p, q)))
            piles = piles - {(x, y)} | {(p, q)} if (x, y) in piles else piles
    return text_of(moves)


class AdviceTest(RoundTest):
    def give(self, piles):
        self.piles = list(piles)
        self.put({"in": (f"{len(piles)}\n" + "".join(f"{x} {y}\n" for x, y in piles)).encode()})

    def generate(self, *words):
        self.give([tuple(map(int, line.split())) for line in self.leaf("generate", *words).splitlines()[1:]])

    def advise(self, text, *options):
        """The advice and the better file, both checked."""
        self.put({"out": text})
        advice = json.loads(self.leaf("advise", "in", "out", "--json", "-o", "better", *options))
        better = (self.folder / "better").read_bytes()
        _, empty, repeated, steps = replay(self.piles, text)
        self.assertEqual([advice["empty"], advice["repeated"], advice["needless"] + advice["tree"], advice["moves"]],
                         [empty, repeated, len(steps), text.count(b"\n")])
        savings = [hint["saves"] for hint in advice["hints"]]
        self.assertEqual(savings, sorted(filter(lambda saves: saves > 0, savings), reverse=True)[:3])
        *waste, kept = replay(self.piles, better)
        self.assertEqual((waste, len(kept)), ([1, 0, 0], advice["tree"] - sum(savings)))
        self.assertEqual(len(reached(self.piles[0], kept)), len(kept) + 1, "it has a loop")
        cuts, joins = ([set(map(frozenset, along(*hint[key]))) for hint in advice["hints"]] for key in ("cut", "join"))
        tree = kept.difference(*joins).union(*cuts)
        self.assertTrue(tree <= steps and len(tree) == advice["tree"])
        for cut, join, saves in zip(cuts, joins, savings):
            self.assertEqual(len(cut) - len(join), saves)
            self.assertLessEqual(set(self.piles), reached(self.piles[0], tree - cut | join), "it fails alone")
        return advice, better, tree

    def test_each_kind_of_waste_is_counted_and_priced(self):
        self.give([(1, 1), (11, 1), (21, 1)])
        # A loop around the middle pile, a dead end that is walked both ways, and two empty moves.
        moves = along((1, 1), (11, 1), (11, 2), (12, 2), (12, 1), (11, 1)) + along((11, 1), (23, 1), (21, 1))
        advice, better, _ = self.advise(text_of(moves + along((5, 5), (5, 7))), "--best", "20")
        self.assertEqual([advice[part] for part in PARTS], [2, 3, 5, 20])
        # 30, 28, 25 and 20 moves earn 3.222, 3.667, 4.333 and 10.
        self.assertEqual((advice["points"], [advice["points_lost"][part] for part in PARTS], advice["hints"]),
                         (3.222, [0.445, 0.666, 5.667, 0], []))
        self.assertRegex(self.leaf("advise", "in", "out", "--best", "20", "--language", "fr"),
                         r"Boucles et impasses +5 +5,667\n.*\nTotal +30 +6,778\n")

    def test_a_hint_says_what_to_cut_and_where_to_join(self):
        self.give([(1, 1), (21, 1), (11, 4)])
        advice = self.advise(text_of(along((1, 1), (21, 1), (21, 4), (11, 4))), "--best", "26")[0]
        self.assertEqual([hint["message"] for hint in advice["hints"]], [
            "Cut the branch from (21, 1) to (11, 4), and join (11, 1) to (11, 4) instead: 10 moves fewer."])
        self.assertIn("23 moves are enough, so --best 26 is not the best", self.said)

    def test_every_yardstick_and_the_starter_are_accounted_for(self):
        for family, seed in itertools.product(["uniform", "clusters", "dense", "rows", "holes"], "12"):
            self.generate(family, "--piles", "25", "--seed", seed, "--yard-size", "150")
            answers = {method: self.leaf("solve", "in", "--method", method).encode()
                       for method in ("direct", "spanning-tree", "one-steiner", "exact")}
            answers["starter"] = subprocess.check_output(
                [sys.executable, ROOT / "judge/blower/handout/starter/solve.py", self.folder / "in"])
            advice = {name: self.advise(text)[0] for name, text in answers.items()}
            self.assertEqual((advice["exact"]["tree"], advice["exact"]["hints"]), (advice["exact"]["moves"], []))

    def test_on_random_walks_the_first_hint_is_the_best_exchange_that_there_is(self):
        dice, hinted = random.Random(1), 0
        for _ in range(120):
            side = dice.randint(3, 12)
            self.give(dice.sample(list(itertools.product(range(1, side + 1), repeat=2)), dice.randint(2, 9)))
            advice, _, tree = self.advise(random_walk(dice, self.piles, side))
            degree = {cell: sum(cell in step for step in tree) for cell in set().union(*tree)}
            self.assertLessEqual({cell for cell in degree if degree[cell] == 1}, set(self.piles))
            keys = set(self.piles) | {cell for cell in degree if degree[cell] > 2}
            most = 0
            for step in tree:
                inner = {cell for end in step - keys
                         for cell in reached(end, [each for each in tree if not each & keys])}
                cut = {each for each in tree if each == step or each & inner}
                one, other = (reached(end, tree - cut) for end in set().union(*cut) & keys)
                most = max(most, len(cut) - min(abs(x - p) + abs(y - q) for x, y in one for p, q in other))
            self.assertEqual(advice["hints"][0]["saves"] if advice["hints"] else 0, most)
            hinted += most > 0
        self.assertGreater(hinted, 20)

    def test_taking_every_hint_brings_a_spanning_tree_near_the_optimum(self):
        excesses = []
        for seed in range(1, 11):
            self.generate("uniform", "--piles", str(6 * seed + 6), "--seed", str(seed))
            self.put({"better": self.leaf("solve", "in", "--method", "spanning-tree").encode()})
            advice = {"hints": True}
            while advice["hints"]:
                (self.folder / "better").replace(self.folder / "out")
                advice = json.loads(self.leaf("advise", "in", "out", "--json", "-o", "better"))
            excesses.append(advice["tree"] / json.loads(self.leaf("solve", "in", "--json"))["moves"] - 1)
        self.assertLess(statistics.mean(excesses), 0.02)

    def test_a_file_that_is_not_valid_gets_its_fault_and_no_advice(self):
        self.give([(1, 1), (3, 1)])
        self.put({"out": b"1 1 2 2\n"})
        self.assertIn("out:1: expected a horizontal or vertical move",
                      self.leaf("advise", "in", "out", "-o", "new", code=1))
        self.assertEqual(json.loads(self.leaf("advise", "in", "out", "--json", code=1))["verdict"], "invalid_move")
        self.assertFalse((self.folder / "new").exists())
        self.leaf("advise", "in", "out", "-o", "out", code=2)
