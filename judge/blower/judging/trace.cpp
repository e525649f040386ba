#include "judge/blower/judging/trace.hpp"

#include <utility>

#include "judge/blower/rules/observed_judge.hpp"

namespace leaf {
namespace {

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
  Trace trace;
  Run run;
  // Where the run would go next; nowhere after a merge.
  Cell ahead;
  const auto end_run = [&] {
    trace.is_cut_short = trace.runs.size() == most_runs;
    if (run.from != run.to && !trace.is_cut_short) {
      trace.runs.push_back(run);
    }
  };
  std::size_t piles = replay.pile_count();
  trace.judgement = judge_observed(yard, moves, replay, [&](Move move, bool is_empty) {
    StepKind kind = StepKind::empty;
    if (!is_empty) {
      kind = trace.walked.mark(move) ? StepKind::fresh : StepKind::repeated;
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

std::string encode_way(const Corners& corners) {
  std::vector<Run> runs;
  for (std::size_t at = 1; at < corners.size(); ++at) {
    runs.push_back({corners[at - 1], corners[at]});
  }
  return encode_runs(runs);
}

std::string encode_tree(const JoiningTree& tree) {
  std::string text;
  for (const Branch& branch : tree) {
    text += encode_way(branch.corners);
  }
  return text;
}

PackedTrace packed(const Yard& yard, const Trace& trace) {
  PackedTrace kept{encode_runs(trace.runs), trace.is_cut_short};
  if (trace.judgement.is_valid()) {
    const JoiningTree tree = joining_tree(yard.piles(), trace.walked);
    const ByPart<Length> parts = count_parts(trace.judgement, trace.walked, tree);
    kept.advice = {parts, find_hints(tree),
                   parts.back() < trace.walked.count() ? encode_tree(tree) : ""};
  }
  return kept;
}

}  // namespace leaf
