// A valid, poor answer: one heap goes round all the piles. Make it shorter!
// Une réponse valide, mais longue : un seul tas passe par tous les autres. À vous de faire mieux !
//
//   g++ -O2 -o solve solve.cpp
//   ./solve                 every test, and the zip / tous les tests, et le zip
//   ./solve INPUT OUTPUT    one test / un seul test
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#ifndef _WIN32
#include <poll.h>
#include <unistd.h>
#endif

struct Cell {
  int x;
  int y;
};

void walk(Cell from, Cell to, std::ostream& moves) {
  while (from.x != to.x || from.y != to.y) {
    Cell next = from;
    if (from.x != to.x) {
      next.x += to.x > from.x ? 1 : -1;
    } else {
      next.y += to.y > from.y ? 1 : -1;
    }
    moves << from.x << ' ' << from.y << ' ' << next.x << ' ' << next.y << '\n';
    from = next;
  }
}

// Change this function. / Modifiez cette fonction.
void solve(const std::vector<Cell>& piles, std::ostream& moves) {
  for (std::size_t i = 1; i < piles.size(); ++i) {
    walk(piles[i - 1], piles[i], moves);
  }
}

// The rest reads and writes the files. / La suite lit et écrit les fichiers.
std::string answer(std::istream& input) {
  int n = 0;
  input >> n;
  std::vector<Cell> piles(n);
  for (Cell& pile : piles) {
    input >> pile.x >> pile.y;
  }
  std::ostringstream moves;
  solve(piles, moves);
  return moves.str();
}

// A zip of files that are not compressed.
class Zip {
 public:
  void add(const std::string& name, const std::string& text) {
    std::uint32_t crc = 0xFFFFFFFF;
    for (const unsigned char byte : text) {
      crc ^= byte;
      for (int bit = 0; bit < 8; ++bit) {
        crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
      }
    }
    const std::string facts = number(10, 8) + number(33, 2) + number(~crc, 4) +
                              number(text.size(), 4) + number(text.size(), 4) +
                              number(name.size(), 4);
    list_ += "PK\1\2" + number(10, 2) + facts + number(0, 10) + number(files_.size(), 4) + name;
    files_ += "PK\3\4" + facts + name + text;
    ++count_;
  }

  void write(std::ostream& file) const {
    file << files_ << list_ << "PK\5\6" << number(0, 4) << number(count_, 2) << number(count_, 2)
         << number(list_.size(), 4) << number(files_.size(), 4) << number(0, 2);
  }

 private:
  static std::string number(std::size_t value, int size) {
    std::string bytes;
    for (; size > 0; --size, value /= 256) {
      bytes += static_cast<char>(value % 256);
    }
    return bytes;
  }

  std::string files_;
  std::string list_;
  std::size_t count_ = 0;
};

// False if there are no inputs in the folder.
bool solve_every_test(const std::string& folder) {
  const std::string target = folder + "starter/";
  Zip zip;
  bool has_inputs = false;
  for (int test = 0; test <= 9999; ++test) {
    const std::string name = "leaf." + std::to_string(test);
    std::ifstream input(std::string(folder).append("inputs/unix/").append(name).append(".in"));
    if (input) {
      const std::string text = answer(input);
      std::ofstream(target + name + ".out") << text;
      zip.add(name + ".out", text);
      std::cout << name << ".in\n";
      has_inputs = true;
    }
  }
  if (has_inputs) {
    std::ofstream file(target + "leaf-answers.zip", std::ios::binary);
    zip.write(file);
    std::cout << (file.flush() ? "Hand in / Rendez : " : "Could not write / Impossible d'écrire ")
              << target << "leaf-answers.zip\n";
  }
  return has_inputs;
}

// Whether a file or another program gives a test. An editor's console gives nothing, and never
// ends.
bool has_standard_input() {
#ifdef _WIN32
  return std::fseek(stdin, 0, SEEK_END) == 0 && std::ftell(stdin) > 0 &&
         std::fseek(stdin, 0, SEEK_SET) == 0;
#else
  pollfd input = {0, POLLIN, 0};
  return isatty(0) == 0 && poll(&input, 1, 1000) > 0 && std::cin.peek() != EOF;
#endif
}

std::string folder_of(const std::string& path) {
  return path.substr(0, path.find_last_of("/\\") + 1);
}

int main(int argc, char** argv) {
  if ((argc > 1 && std::freopen(argv[1], "r", stdin) == nullptr) ||
      (argc > 2 && std::freopen(argv[2], "w", stdout) == nullptr)) {
    std::perror("solve");
    return 1;
  }
  if (argc > 1 || has_standard_input()) {
    std::cout << answer(std::cin);
    return 0;
  }
  for (const std::string& folder : {folder_of(argv[0]), folder_of(__FILE__), std::string()}) {
    if (solve_every_test(folder + "../") || solve_every_test(folder)) {
      return 0;
    }
  }
  std::cerr << "inputs/unix is missing: unpack the whole handout. / Il manque inputs/unix : "
               "décompressez tout.\n";
  return 1;
}
