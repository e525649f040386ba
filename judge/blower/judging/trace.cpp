#include "judge/blower/judging/trace.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "judge/blower/rules/observed_judge.hpp"

namespace leaf {
namespace {

// A bit for each step, in tiles of 32 by 32 cells that exist only where piles have been.
class WalkedSteps {
 public:
  // False if the step had been walked already.
  bool mark(Move move) {
    const auto x = static_cast<unsigned>(std::min(move.from.x, move.to.x));
    const auto y = static_cast<unsigned>(std::min(move.from.y, move.to.y));
    if (const unsigned key = (x / 32) << 16U | y / 32; tile_ == nullptr || key != key_) {
      key_ = key;
      tile_ = &tiles_[key];
    }
    std::uint64_t& bits = (*tile_)[y % 32];
    const std::uint64_t bit = std::uint64_t{1} << (x % 32 + (move.from.x == move.to.x ? 32 : 0));
    const bool is_new = (bits & bit) == 0;
    bits |= bit;
    return is_new;
  }

 private:
  using Tile = std::array<std::uint64_t, 32>;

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
  Replay replay(yard);
  WalkedSteps walked;
  Trace trace;
  Run run;
  // Where the run would go next; nowhere after a merge.
  Cell ahead;
  const auto end_run = [&] {
    if (run.kind == StepKind::repeated) {
      trace.repeated_moves += distance(run.from, run.to);
    }
    trace.is_cut_short = trace.runs.size() == most_runs;
    if (run.from != run.to && !trace.is_cut_short) {
      trace.runs.push_back(run);
    }
  };
  std::size_t piles = replay.pile_count();
  trace.judgement = judge_observed(yard, moves, replay, [&](Move move, bool is_empty) {
    StepKind kind = StepKind::empty;
    if (!is_empty) {
      kind = walked.mark(move) ? StepKind::fresh : StepKind::repeated;
    }
    if (move.from != run.to || move.to != ahead || kind != run.kind) {
      end_run();
      run.from = move.from;
      run.kind = kind;
    }
    run.to = move.to;
    const bool has_merged = std::exchange(piles, replay.pile_count()) > replay.pile_count();
    trace.runs_to_gather = has_merged ? trace.runs.size() + 1 : trace.runs_to_gather;
    ahead = has_merged ? Cell() : Cell{2 * move.to.x - move.from.x, 2 * move.to.y - move.from.y};
  });
  end_run();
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
