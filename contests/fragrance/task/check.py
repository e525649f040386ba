"""check.py INPUT ANSWER prints the total rating and exits with 0, or says what is wrong and exits with 1."""

import itertools
import re
import sys


def main(input_path: str, answer_path: str) -> None:
    with open(input_path) as file:
        (count, wanted, _), *pairs = [[int(word) for word in line.split()] for line in file if line.strip()]
    ratings = {frozenset((a, b)): rating for a, b, rating in pairs}

    with open(answer_path, errors="replace") as file:
        lines = [line.strip() for line in file]
    for number, line in enumerate(lines, 1):
        if not re.fullmatch(r"[-+]?[0-9]{1,12}", line):
            sys.exit(f'line {number}: expected one whole number, found "{line[:40]}"')
    if len(lines) != wanted + 1:
        sys.exit(f"expected {wanted + 1} lines, the total and then {wanted} ingredients, found {len(lines)}")

    claimed, *chosen = map(int, lines)
    for number, ingredient in enumerate(chosen, 2):
        if not 1 <= ingredient <= count:
            sys.exit(f"line {number}: expected an ingredient from 1 to {count}, found {ingredient}")
        if ingredient in chosen[:number - 2]:
            sys.exit(f"line {number}: expected a new ingredient, found {ingredient} again")
    total = sum(ratings.get(frozenset(pair), 0) for pair in itertools.combinations(chosen, 2))
    if claimed != total:
        sys.exit(f"line 1: expected the total of these ingredients, {total}, found {claimed}")
    print(total)


main(*sys.argv[1:])
