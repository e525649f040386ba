// A solution as it is shown: straight runs of moves, each marked by the judge's own replay.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "judge/blower/advice/advice.hpp"
#include "judge/blower/judging/shape.hpp"
#include "judge/blower/rules/judgement.hpp"
#include "judge/blower/rules/yard.hpp"

namespace leaf {

/// Beyond this many runs, a trace holds only the start of the solution.
constexpr std::size_t most_runs = 2'000'000;

enum class StepKind : std::uint8_t { fresh, repeated, empty };

/// Moves of one kind in one direction. Piles merge only at the end of a run.
struct Run {
  Cell from;
  Cell to;
  StepKind kind = StepKind::fresh;
};

struct Trace {
  Judgement judgement;
  std::vector<Run> runs;
  bool is_cut_short = false;
  std::vector<Cell> piles_left;
  WalkedSteps walked;
  /// The runs after these only move the last pile about.
  std::size_t runs_to_gather = 0;
};

/// Judges a file, and keeps its legal moves up to its first fault.
Trace trace_moves(const Yard& yard, ByteSource& moves);

/// The runs in the form that pictures/web/replay_model.js reads. Numbers are written five bits to a
/// letter of URL-safe base 64, lowest first, with 32 added to all but the last. A run is the number
/// ((length * 3 + kind) * 4 + direction) * 2 + jumps, and then x and y if it does not start where
/// the last one ended. Directions are +x, -x, +y, -y.
std::string encode_runs(const std::vector<Run>& runs);

/// In the same form.
std::string encode_way(const Corners& corners);
std::string encode_tree(const JoiningTree& tree);

struct Advice {
  ByPart<Length> parts;
  std::vector<Hint> hints;
  /// Encoded; empty unless some steps are needless.
  std::string tree;
};

/// What a page needs of a trace, in about a hundredth of the size of the file.
struct PackedTrace {
  std::string runs;
  bool is_cut_short = false;
  /// For a valid answer, with Detail::traces.
  std::optional<Advice> advice = {};
  /// With Detail::shapes.
  Shape shape = {};
};

PackedTrace packed(const Yard& yard, const Trace& trace);

}  // namespace leaf
