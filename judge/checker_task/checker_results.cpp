#include "judge/checker_task/checker_results.hpp"

#include <fmt/format.h>

#include <array>

#include "judge/base/size_text.hpp"
#include "judge/checker_task/tidy.hpp"
#include "judge/checker_task/trials.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {

namespace {

struct CheckerFindings final : Findings {
  [[nodiscard]] Explanation explain(Language language) const override {
    Explanation explanation{
        translated(text, language, {{"text", detail}, {"limit", describe_size(limit, language)}}),
        {}};
    if (hint) {
      explanation.hints.push_back(translated(*hint, language));
    }
    return explanation;
  }
  [[nodiscard]] std::string for_coach() const override {
    return cause.empty() ? Findings::for_coach() : cause;
  }
  [[nodiscard]] std::shared_ptr<const Findings> censored(const Censor& censor) const override {
    const auto copy = std::make_shared<CheckerFindings>(*this);
    copy->detail = censor(detail);
    copy->cause.clear();
    return copy;
  }

  Text text = Text::answer_missing;
  std::string detail;
  std::uint64_t limit = 0;
  std::optional<Text> hint;
  // Why the checker failed. It may show the checker's workings.
  std::string cause;
  Likeness likeness;
};

// Nothing if it is over the limit.
std::optional<std::string> read_answer(ByteSource& content, std::uint64_t limit) {
  if (content.size().value_or(0) > limit) {
    return std::nullopt;
  }
  std::string bytes;
  std::array<char, 16384> buffer{};
  while (const std::size_t count = content.read(buffer.data(), buffer.size())) {
    if (bytes.append(buffer.data(), count).size() > limit) {
      return std::nullopt;
    }
  }
  return bytes;
}

Likeness likeness_of_bytes(std::string_view answer) {
  constexpr std::size_t short_answer = 32;
  return {std::stoull(sha256(answer).substr(0, 16), nullptr, 16), answer.empty(),
          answer.size() <= short_answer ? "a very short answer" : ""};
}

// Where the objective is the points. A total must fit in Points, whose unit is a millionth.
Outcome within_points(const Contest& contest, const TaskSettings& settings, Outcome outcome) {
  constexpr std::int64_t most_in_all = 9'000'000'000'000;
  const Objective most{settings.gives_fraction() ? 1 : most_in_all / std::ssize(contest.tests)};
  if (settings.score.kind == ScoreRule::Kind::value && is_smaller(most, outcome.objective)) {
    return {Outcome::Kind::broken,
            {},
            fmt::format(R"(the checker gave {}, and "score: value" takes at most {})",
                        to_string(outcome.objective), to_string(most))};
  }
  return outcome;
}

}  // namespace

const CheckedTest& checked_test(const Test& test) {
  return std::any_cast<const CheckedTest&>(test.input);
}

Result judge_with_checker(const Contest& contest, const TaskSettings& settings, const Test& test,
                          ByteSource& content, Detail detail) {
  const auto found = std::make_shared<CheckerFindings>();
  const auto result = [&](const VerdictName& verdict, Text text,
                          std::optional<Objective> objective = {}) {
    found->text = text;
    return Result{&verdict, objective, 0, found};
  };
  std::optional<std::string> answer =
      read_answer(content, found->limit = contest.settings.max_file_size);
  if (!answer) {
    return result(verdicts::too_large, Text::answer_too_large);
  }
  const bool is_mistaken = settings.tidies && !is_plain_text(*answer);
  if (settings.tidies) {
    answer = tidied(*answer);
  }
  const CheckedTest& checked = checked_test(test);
  const Outcome outcome = within_points(contest, settings, checked.checker->check(*answer));
  if (outcome.kind == Outcome::Kind::valid) {
    if (checked.empty && is_better(settings.goal, *checked.empty, outcome.objective)) {
      found->cause =
          "not judged: " + empty_file_fault(contest.task(), settings, test.id, *checked.empty,
                                            "beats an answer's " + to_string(outcome.objective));
      Result stop = result(verdicts::unjudged, Text::answer_unjudged);
      stop.stops_scoring = true;
      return stop;
    }
    found->detail = with_unit(contest.task(), outcome.objective);
    if (detail == Detail::shapes) {
      found->likeness = likeness_of_bytes(*answer);
    }
    return result(verdicts::valid, Text::answer_valid, outcome.objective);
  }
  found->hint = is_mistaken ? std::optional(Text::answer_not_text) : std::nullopt;
  if (outcome.kind == Outcome::Kind::rejected) {
    found->detail = outcome.message;
    return result(verdicts::rejected,
                  outcome.message.empty() ? Text::answer_rejected : Text::checker_says);
  }
  if (settings.rejects_on_failure && outcome.kind != Outcome::Kind::broken) {
    found->cause = outcome.message;
    return result(verdicts::rejected, Text::answer_breaks_checker);
  }
  found->cause = "not judged: " + outcome.message;
  return result(verdicts::unjudged, Text::answer_unjudged);
}

Result missing_answer() { return {&verdicts::missing, {}, 0, std::make_shared<CheckerFindings>()}; }

Likeness likeness_of(const Result& result) {
  return dynamic_cast<const CheckerFindings&>(*result.findings).likeness;
}

}  // namespace leaf
