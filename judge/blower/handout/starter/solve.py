"""A valid, poor answer: one heap goes round all the piles. Make it shorter!
Une réponse valide, mais longue : un seul tas passe par tous les autres. À vous de faire mieux !

    python solve.py                 every test, and the zip / tous les tests, et le zip
    python solve.py INPUT OUTPUT    one test / un seul test
"""
import os
import pathlib
import select
import sys
import zipfile


def walk(start: "tuple[int, int]", end: "tuple[int, int]") -> "list[str]":
    moves = []
    x, y = start
    while (x, y) != end:
        if x != end[0]:
            p, q = x + (1 if end[0] > x else -1), y
        else:
            p, q = x, y + (1 if end[1] > y else -1)
        moves.append(f"{x} {y} {p} {q}\n")
        x, y = p, q
    return moves


# Change this function. / Modifiez cette fonction.
def solve(piles: "list[tuple[int, int]]") -> "list[str]":
    moves = []
    for i in range(1, len(piles)):
        moves += walk(piles[i - 1], piles[i])
    return moves


# The rest reads and writes the files. / La suite lit et écrit les fichiers.
def answer(text: str) -> str:
    numbers = [int(word) for word in text.split()]
    return "".join(solve(list(zip(numbers[1::2], numbers[2::2]))))


def standard_input() -> str:
    """Empty unless a file or another program gives a test. An editor's console gives nothing, and never ends."""
    if sys.stdin is None or sys.stdin.isatty():
        return ""
    has_text = os.fstat(0).st_size > 0 if os.name == "nt" else select.select([0], [], [], 1)[0]
    return sys.stdin.read() if has_text else ""


def solve_every_test() -> None:
    here = pathlib.Path(__file__).resolve().parent
    folders = [each for each in (here.parent, here, pathlib.Path.cwd()) if (each / "inputs/unix").is_dir()]
    if not folders:
        sys.exit("inputs/unix is missing: unpack the whole handout. / Il manque inputs/unix : décompressez tout.")
    answers = {}
    for test in sorted(folders[0].glob("inputs/unix/leaf.*.in"), key=lambda path: (len(path.name), path)):
        print(test.name)
        answers[test.stem + ".out"] = answer(test.read_text())
    target = folders[0] / "starter"
    target.mkdir(exist_ok=True)
    with zipfile.ZipFile(target / "leaf-answers.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, moves in answers.items():
            (target / name).write_text(moves)
            archive.write(target / name, name)
    print("Hand in / Rendez :", archive.filename)


text = pathlib.Path(sys.argv[1]).read_text() if len(sys.argv) > 1 else standard_input()
if len(sys.argv) > 2:
    pathlib.Path(sys.argv[2]).write_text(answer(text))
elif text or len(sys.argv) > 1:
    print(answer(text), end="")
else:
    solve_every_test()
