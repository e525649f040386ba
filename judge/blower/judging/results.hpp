// Judgements of the rules, as a contest's results.
#pragma once

#include <memory>

#include "judge/blower/judging/trace.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct BlowerFindings final : Findings {
  BlowerFindings(Judgement found, std::shared_ptr<const PackedTrace> kept)
      : judgement(std::move(found)), trace(std::move(kept)) {}

  [[nodiscard]] Explanation explain(Language language) const override;
  [[nodiscard]] std::shared_ptr<const Findings> censored(const Censor& censor) const override;

  Judgement judgement;
  /// Beyond Detail::verdicts.
  std::shared_ptr<const PackedTrace> trace;
};

Result result_of(Judgement judgement, std::shared_ptr<const PackedTrace> trace = nullptr);

/// False if the file was in an archive that cannot be read.
bool is_of_the_rules(const Result& result);

/// For one that is_of_the_rules().
const BlowerFindings& findings_of(const Result& result);

/// See Task::judge() and Task::find_misnamed().
Result judge_moves(const Contest& contest, const Test& test, ByteSource& content, Detail detail);
void find_misnamed_moves(const Contest& contest, std::span<Result* const> results,
                         const Reread& reread);

}  // namespace leaf
