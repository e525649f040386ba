"""A valid, poor answer: one heap goes round all the piles. Make it shorter!
Une réponse valide, mais longue : un seul tas passe par tous les autres. À vous de faire mieux !

    python solve.py leaf.1.in leaf.1.out
"""
import sys

source = open(sys.argv[1]) if len(sys.argv) > 1 else sys.stdin
output = open(sys.argv[2], "w") if len(sys.argv) > 2 else sys.stdout


def walk(start: "tuple[int, int]", end: "tuple[int, int]") -> None:
    x, y = start
    while (x, y) != end:
        if x != end[0]:
            p, q = x + (1 if end[0] > x else -1), y
        else:
            p, q = x, y + (1 if end[1] > y else -1)
        output.write(f"{x} {y} {p} {q}\n")
        x, y = p, q


piles = []
for _ in range(int(source.readline())):
    x, y = source.readline().split()
    piles.append((int(x), int(y)))

for i in range(1, len(piles)):
    walk(piles[i - 1], piles[i])
output.close()
