// judge(), for a caller that also wants to see each move as it is played.
#pragma once

#include "judgement.hpp"
#include "move_reader.hpp"
#include "replay.hpp"

namespace leaf {

/// Completes the judgement once the moves have ended.
Judgement conclude(const Yard& yard, const Replay& replay, const Finding& finding,
                   Judgement counts);

/// Plays `moves` on `replay`, which must be at its start. Calls `observe(move, is_empty)` after
/// each.
template <typename Observer>
Judgement judge_observed(const Yard& yard, ByteSource& moves, Replay& replay, Observer observe) {
  MoveReader reader(moves, yard.limits());
  Judgement counts;
  for (Move move; reader.next(move); ++counts.moves) {
    const bool is_empty = !replay.play(move);
    if (is_empty && counts.empty_moves++ == 0) {
      counts.first_empty_line = reader.line_number();
    }
    observe(move, is_empty);
  }
  return conclude(yard, replay, reader.finish(), counts);
}

}  // namespace leaf
