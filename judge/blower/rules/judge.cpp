#include "judge.hpp"

#include <algorithm>
#include <utility>

#include "observed_judge.hpp"

namespace leaf {
namespace {

constexpr std::size_t piles_to_name = 5;

}  // namespace

Judgement conclude(const Yard& yard, const Replay& replay, const Finding& finding,
                   Judgement counts) {
  // How far a pipe was read is an accident, so none of it is reported.
  if (finding.fault == Fault::too_large) {
    return judge_unread(yard, finding);
  }
  Judgement judgement = std::move(counts);
  judgement.finding = finding;
  judgement.limits = yard.limits();
  judgement.piles_left = replay.pile_count();
  const std::vector<Cell> piles = replay.piles();
  const auto named = static_cast<std::ptrdiff_t>(std::min(piles.size(), piles_to_name));
  judgement.first_piles.assign(piles.begin(), piles.begin() + named);
  if (judgement.is_valid() && judgement.piles_left > 1) {
    judgement.finding.fault = judgement.moves == 0 ? Fault::no_moves : Fault::piles_left;
  }
  return judgement;
}

Judgement judge(const Yard& yard, ByteSource& moves) {
  Replay replay(yard);
  return judge_observed(yard, moves, replay, [](Move /*move*/, bool /*is_empty*/) {});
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
