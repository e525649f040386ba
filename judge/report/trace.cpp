#include "judge/report/trace.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "judge/rules/move_reader.hpp"
#include "judge/rules/replay.hpp"

namespace leaf {
namespace {

// A bit for each step, in tiles of 8 by 8 cells that exist only where piles have been.
class WalkedSteps {
 public:
  // False if the step had been walked already.
  bool mark(Move move) {
    const auto x = static_cast<unsigned>(std::min(move.from.x, move.to.x));
    const auto y = static_cast<unsigned>(std::min(move.from.y, move.to.y));
    if (const unsigned key = (x / 8) << 16U | y / 8; tile_ == nullptr || key != key_) {
      key_ = key;
      tile_ = &tiles_[key];
    }
    std::uint64_t& bits = (*tile_)[move.from.x == move.to.x ? 1 : 0];
    const std::uint64_t bit = std::uint64_t{1} << (x % 8 * 8 + y % 8);
    const bool is_new = (bits & bit) == 0;
    bits |= bit;
    return is_new;
  }

 private:
  using Tile = std::array<std::uint64_t, 2>;

  std::unordered_map<unsigned, Tile> tiles_;
  unsigned key_ = 0;
  Tile* tile_ = nullptr;
};

unsigned direction_of(Cell from, Cell to) {
  if (from.x != to.x) {
    return to.x > from.x ? 0 : 1;
  }
  return to.y > from.y ? 2 : 3;
}

void append_number(std::string& text, unsigned number) {
  constexpr std::string_view letters =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  for (; number >= 32; number /= 32) {
    text += letters[32 + number % 32];
  }
  text += letters[number];
}

}  // namespace

Trace trace_moves(const Yard& yard, ByteSource& moves) {
  MoveReader reader(moves, yard.limits());
  Replay replay(yard);
  WalkedSteps walked;
  Trace trace;
  bool has_merged = true;
  for (Move move; reader.next(move);) {
    const std::size_t piles_before = replay.pile_count();
    StepKind kind = StepKind::empty;
    if (replay.play(move)) {
      kind = walked.mark(move) ? StepKind::fresh : StepKind::repeated;
    }
    trace.repeated_moves += kind == StepKind::repeated ? 1 : 0;
    Run* last = has_merged || trace.is_cut_short ? nullptr : &trace.runs.back();
    if (last != nullptr && last->to == move.from && last->kind == kind &&
        direction_of(last->from, last->to) == direction_of(move.from, move.to)) {
      last->to = move.to;
    } else if (trace.runs.size() < most_runs) {
      trace.runs.push_back({move.from, move.to, kind});
    } else {
      trace.is_cut_short = true;
    }
    has_merged = replay.pile_count() < piles_before;
  }
  trace.piles_left = replay.piles();
  return trace;
}

std::string encode_runs(const std::vector<Run>& runs) {
  std::string text;
  Cell position;
  for (const auto& [from, to, kind] : runs) {
    const unsigned shape =
        (distance(from, to) * 3 + static_cast<unsigned>(kind)) * 4 + direction_of(from, to);
    append_number(text, shape * 2 + (from == position ? 0 : 1));
    if (from != position) {
      append_number(text, from.x);
      append_number(text, from.y);
    }
    position = to;
  }
  return text;
}

}  // namespace leaf
