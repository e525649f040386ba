#include "judge.hpp"

#include <algorithm>

#include "move_reader.hpp"
#include "replay.hpp"

namespace leaf {
namespace {

constexpr std::size_t piles_to_name = 5;

}  // namespace

Judgement judge(const Yard& yard, ByteSource& moves) {
  MoveReader reader(moves, yard.limits());
  Replay replay(yard);
  Judgement judgement;
  judgement.limits = yard.limits();
  for (Move move; reader.next(move); ++judgement.moves) {
    if (!replay.play(move) && judgement.empty_moves++ == 0) {
      judgement.first_empty_line = reader.line_number();
    }
  }
  judgement.finding = reader.finish();
  if (judgement.finding.fault == Fault::too_large) {
    // How far a pipe was read is an accident, so none of it is reported.
    return judge_unread(yard, judgement.finding);
  }
  judgement.piles_left = replay.pile_count();
  const std::vector<Cell> piles = replay.piles();
  const auto named = static_cast<std::ptrdiff_t>(std::min(piles.size(), piles_to_name));
  judgement.first_piles.assign(piles.begin(), piles.begin() + named);
  if (judgement.is_valid() && judgement.piles_left > 1) {
    judgement.finding.fault = judgement.moves == 0 ? Fault::no_moves : Fault::piles_left;
  }
  return judgement;
}

Judgement judge_unread(const Yard& yard, const Finding& finding) {
  Judgement judgement;
  judgement.finding = finding;
  judgement.piles_left = yard.piles().size();
  judgement.limits = yard.limits();
  return judgement;
}

Judgement judge_missing(const Yard& yard) {
  Finding finding;
  finding.fault = Fault::missing;
  return judge_unread(yard, finding);
}

}  // namespace leaf
