// What the judge found in one move file. It holds facts only; explanation.hpp puts them in words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cell.hpp"
#include "limits.hpp"
#include "verdict.hpp"

namespace leaf {

/// The cause of a verdict.
enum class Fault {
  none,
  // invalid_move
  outside_yard,
  same_cell,
  diagonal,
  too_far,
  // not_gathered
  piles_left,
  no_moves,
  // malformed
  move_count,
  title,
  input_as_output,
  punctuation,
  decimal_point,
  stray_character,
  binary,
  several_moves,
  wrong_count,
  truncated,
  rtf,
  pdf,
  word,
  archive,
  // too_large
  too_large,
  // missing
  missing,
};

Verdict verdict_of(Fault fault);

/// A fault and its place.
struct Finding {
  Fault fault = Fault::none;
  /// 0 if the fault is on no one line.
  std::uint64_t line = 0;
  /// The start of that line: the entrant's own text, to be shown through quote().
  std::string text;
  /// How many numbers the line has.
  std::uint64_t count = 0;
  /// For invalid_move.
  Move move;
  char32_t stray_character = 0;
  /// The file ends on that line with no line break, so it may have been cut short.
  bool ends_abruptly = false;
};

struct Judgement {
  Finding finding;
  /// The counts are of what was played before the fault, if there is one.
  Length moves = 0;
  Length empty_moves = 0;
  std::uint64_t first_empty_line = 0;
  std::size_t piles_left = 0;
  /// The first few of the piles left, by x and then y.
  std::vector<Cell> first_piles;
  /// In a contest: the ID of a test that the file does solve, though it fails this one.
  std::optional<int> solves_other_test;
  Limits limits;

  [[nodiscard]] Verdict verdict() const { return verdict_of(finding.fault); }
  [[nodiscard]] bool is_valid() const { return finding.fault == Fault::none; }
};

}  // namespace leaf
