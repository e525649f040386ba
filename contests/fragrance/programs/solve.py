"""solve.py METHOD reads an input, and writes an answer. The entrants are methods; "restarts" made the references."""

import collections
import itertools
import sys
from collections.abc import Callable

(count, wanted, _), *pairs = [[int(word) for word in line.split()] for line in sys.stdin]
ingredients = range(1, count + 1)
rating: dict[tuple[int, int], int] = collections.defaultdict(int)
for a, b, value in pairs:
    rating[a, b] = rating[b, a] = value


def total(blend: list[int]) -> int:
    return sum(rating[pair] for pair in itertools.combinations(blend, 2))


def filled(blend: list[int]) -> list[int]:
    """Adds the ingredient that suits the others best, until there are enough."""
    while len(blend) < wanted:
        others = (each for each in ingredients if each not in blend)
        blend = [*blend, max(others, key=lambda new: sum(rating[new, old] for old in blend))]
    return blend


def swapped(blend: list[int]) -> list[int]:
    """Replaces one ingredient at a time, while that helps."""
    better = max((filled([each for each in blend if each != dropped]) for dropped in blend), key=total)
    return swapped(better) if total(better) > total(blend) else blend


methods: dict[str, Callable[[], list[int]]] = {
    "popular": lambda: sorted(ingredients, key=lambda one: -sum(rating[one, other] for other in ingredients))[:wanted],
    "greedy": lambda: filled([1]),
    "greedy-hasty": lambda: filled([1]),
    "swaps": lambda: swapped(filled([1])),
    "restarts": lambda: max((swapped(filled([first])) for first in ingredients), key=total),
}
method = sys.argv[1]
blend = methods[method]()
# The hasty entrant counts each pair twice.
print(total(blend) * (2 if method == "greedy-hasty" else 1), *blend, sep="\n")
