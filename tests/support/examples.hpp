// The task's example, and small conveniences that many tests share.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "generators/random.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/rules/judge.hpp"
#include "tests/support/scratch.hpp"

namespace leaf::testing {

constexpr const char* example_input = "4\n1 2\n2 4\n3 5\n5 3\n";
constexpr const char* example_output =
    "3 5 3 4\n2 4 3 4\n3 4 3 3\n5 3 4 3\n4 3 3 3\n3 3 2 3\n2 3 1 3\n1 3 1 2\n";

inline Yard example_yard(const Limits& limits = {}) {
  return Yard({{1, 2}, {2, 4}, {3, 5}, {5, 3}}, limits);
}

inline Judgement judge_text(std::string_view moves, const Yard& yard = example_yard()) {
  MemorySource source(moves);
  return judge(yard, source);
}

/// The message of the JudgeError that `action` throws.
template <typename Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const JudgeError& error) {
    return error.what();
  }
  return "no error";
}

inline std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

/// ASCII or Latin-1 `text` in UTF-16 or UTF-32.
inline std::string widen(std::string_view text, std::size_t unit, bool big_endian, bool with_mark) {
  std::string bytes;
  const auto put = [&](std::string spelling) {
    spelling.resize(unit, '\0');
    if (big_endian) {
      std::reverse(spelling.begin(), spelling.end());
    }
    bytes += spelling;
  };
  if (with_mark) {
    put("\xFF\xFE");
  }
  for (const char byte : text) {
    put({byte});
  }
  return bytes;
}

/// `count` different cells of a `side` by `side` square, which must have room for them.
inline std::vector<Cell> random_piles(Random& random, int count, int side) {
  std::vector<Cell> piles;
  while (std::ssize(piles) < count) {
    const Cell cell{random.between(1, side), random.between(1, side)};
    if (std::find(piles.begin(), piles.end(), cell) == piles.end()) {
      piles.push_back(cell);
    }
  }
  return piles;
}

/// A yard whose optimum is 100, and a valid answer to it of any length from there up.
constexpr const char* corridor_input = "2\n1 1\n101 1\n";

inline std::string corridor_output(int moves) {
  std::string text;
  for (int x = 1; x <= moves; ++x) {
    text += std::to_string(x) + " 1 " + std::to_string(x + 1) + " 1\n";
  }
  return text;
}

/// The contest "c": `tests` corridors, each with a reference of `reference_moves`.
inline void write_corridor_contest(const Scratch& scratch, const std::string& more_settings = "",
                                   int tests = 1, int reference_moves = 100) {
  scratch.write("c/contest.yaml", "format: 1\ntitle: Corridors\n" + more_settings);
  for (int test = 1; test <= tests; ++test) {
    scratch.write("c/inputs/leaf." + std::to_string(test) + ".in", corridor_input);
    scratch.write("c/reference/leaf." + std::to_string(test) + ".out",
                  corridor_output(reference_moves));
  }
}

}  // namespace leaf::testing
