#include "judge/blower/judging/shape.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "judge/blower/judging/trace.hpp"

namespace leaf {
namespace {

bool is_level(const Run& run) { return run.from.y == run.to.y; }

// The finaliser of SplitMix64.
std::uint64_t hash_of(Cell cell, bool level) {
  std::uint64_t bits =
      (static_cast<std::uint64_t>(cell.x) << 32U | static_cast<unsigned>(cell.y)) * 2 +
      (level ? 1 : 0);
  bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ bits >> 27U) * 0x94D049BB133111EB;
  return bits ^ bits >> 31U;
}

}  // namespace

Shape shape_of(const Yard& yard, const Trace& trace) {
  std::vector<Cell> piles = yard.piles();
  std::sort(piles.begin(), piles.end());
  Shape shape;
  std::array<bool, 2> turns{};
  Run last;
  for (const Run& run :
       std::span(trace.runs).first(std::min(trace.runs_to_gather, trace.runs.size()))) {
    if (run.kind == StepKind::empty) {
      continue;
    }
    const bool level = is_level(run);
    const bool is_turn = run.from == last.to && level != is_level(last);
    if (is_turn && !turns.at(level ? 1 : 0)) {
      turns.at(level ? 1 : 0) = !std::binary_search(piles.begin(), piles.end(), run.from);
    }
    if (run.kind == StepKind::fresh) {
      // A step's hash is the difference of those of its ends, so a run's does not depend on its
      // cuts.
      shape.hash +=
          hash_of(std::max(run.from, run.to), level) - hash_of(std::min(run.from, run.to), level);
      shape.strokes += is_turn || run.from != last.to ? 1 : 0;
    }
    if (run.from != last.to) {
      shape.start = last.to == Cell() ? std::optional(run.from) : std::nullopt;
    }
    last = run;
  }
  shape.is_regular = !(turns[0] && turns[1]);
  shape.end = last.to;
  return shape;
}

}  // namespace leaf
