#include "judge/blower/judging/results.hpp"

#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/blower/rules/observed_judge.hpp"

namespace leaf {
namespace {

// A file with more moves is called too large.
Judgement judge_up_to(Length most, const Yard& yard, ByteSource& content) {
  struct CappedSource final : ByteSource {
    CappedSource(ByteSource& whole, Length most) : source(whole), moves_left(most) {}
    std::size_t read(char* buffer, std::size_t capacity) override {
      return moves_left < 0 ? 0 : source.read(buffer, capacity);
    }
    [[nodiscard]] std::optional<std::uint64_t> size() const override { return source.size(); }

    ByteSource& source;
    Length moves_left;
  } capped(content, most);
  Replay replay(yard);
  Judgement judgement = judge_observed(
      yard, capped, replay, [&](Move /*move*/, bool /*is_empty*/) { --capped.moves_left; });
  judgement.finding.fault = capped.moves_left < 0 ? Fault::too_large : judgement.finding.fault;
  return judgement;
}

}  // namespace

Explanation BlowerFindings::explain(Language language) const {
  return leaf::explain(judgement, language);
}

std::shared_ptr<const Findings> BlowerFindings::censored(const Censor& censor) const {
  const auto copy = std::make_shared<BlowerFindings>(judgement, trace);
  copy->judgement.finding.text = censor(judgement.finding.text);
  return copy;
}

Result result_of(Judgement judgement, std::shared_ptr<const PackedTrace> trace) {
  Result result{&name_of(judgement.verdict()),
                judgement.is_valid() ? objective_of(judgement.moves) : std::nullopt,
                judgement.finding.line, nullptr, judgement.solves_other_test.has_value()};
  result.findings = std::make_shared<const BlowerFindings>(std::move(judgement), std::move(trace));
  return result;
}

bool is_of_the_rules(const Result& result) {
  return dynamic_cast<const BlowerFindings*>(result.findings.get()) != nullptr;
}

const BlowerFindings& findings_of(const Result& result) {
  return dynamic_cast<const BlowerFindings&>(*result.findings);
}

Result judge_moves(const Contest& contest, const Test& test, ByteSource& content, Detail detail) {
  const Yard& yard = yard_of(test);
  if (detail == Detail::records && test.reference &&
      contest.settings.compare_to != CompareTo::entrants) {
    return result_of(judge_up_to(test.reference->whole, yard, content));
  }
  if (detail == Detail::verdicts || detail == Detail::records) {
    return result_of(judge(yard, content));
  }
  const Trace trace = trace_moves(yard, content);
  return result_of(trace.judgement, std::make_shared<const PackedTrace>(
                                        detail == Detail::traces
                                            ? packed(yard, trace)
                                            : PackedTrace{"", false, {}, shape_of(yard, trace)}));
}

void find_misnamed_moves(const Contest& contest, std::span<Result* const> results,
                         const Reread& reread) {
  Length moves_left = most_plays / std::ssize(contest.tests);
  std::vector<std::size_t> suspects;
  for (std::size_t index = 0; index < results.size() && contest.tests.size() > 1; ++index) {
    if (results[index]->verdict == &name_of(Verdict::not_gathered)) {
      const Judgement& judgement = findings_of(*results[index]).judgement;
      if (judgement.finding.fault == Fault::piles_left && judgement.moves <= moves_left) {
        moves_left -= judgement.moves;
        suspects.push_back(index);
      }
    }
  }
  std::vector<const Yard*> yards;
  for (const Test& test : contest.tests) {
    yards.push_back(&yard_of(test));
  }
  reread(suspects, [&](std::size_t index, ByteSource& content) {
    Result& result = *results[suspects[index]];
    Judgement judgement = findings_of(result).judgement;
    if (const auto solved = yard_solved_by(yards, content)) {
      judgement.solves_other_test = contest.tests[*solved].id;
    }
    result = result_of(std::move(judgement), findings_of(result).trace);
  });
}

}  // namespace leaf
