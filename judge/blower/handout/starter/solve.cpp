// A valid, poor answer: one heap goes round all the piles. Make it shorter!
// Une réponse valide, mais longue : un seul tas passe par tous les autres. À vous de faire mieux !
//
//   g++ -O2 -o solve solve.cpp
//   ./solve leaf.1.in leaf.1.out
#include <cstdio>
#include <iostream>
#include <vector>

struct Cell {
  int x;
  int y;
};

void walk(Cell from, Cell to) {
  while (from.x != to.x || from.y != to.y) {
    Cell next = from;
    if (from.x != to.x) {
      next.x += to.x > from.x ? 1 : -1;
    } else {
      next.y += to.y > from.y ? 1 : -1;
    }
    std::printf("%d %d %d %d\n", from.x, from.y, next.x, next.y);
    from = next;
  }
}

int main(int argc, char** argv) {
  if ((argc > 1 && std::freopen(argv[1], "r", stdin) == nullptr) ||
      (argc > 2 && std::freopen(argv[2], "w", stdout) == nullptr)) {
    std::perror("solve");
    return 1;
  }
  int n = 0;
  std::cin >> n;
  std::vector<Cell> piles(n);
  for (Cell& pile : piles) {
    std::cin >> pile.x >> pile.y;
  }

  for (int i = 1; i < n; ++i) {
    walk(piles[i - 1], piles[i]);
  }
}
