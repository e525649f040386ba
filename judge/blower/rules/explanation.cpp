#include "explanation.hpp"

#include "judge/base/unicode.hpp"
#include "wording.hpp"

namespace leaf {
namespace {

template <typename Number>
std::string counted(Number count, Phrase noun, Language language) {
  const bool is_singular = count == 1 || (count == 0 && language == Language::fr);
  return std::to_string(count) + ' ' + std::string(noun.in(language)) + (is_singular ? "" : "s");
}

std::string list_piles(const Judgement& judgement, Language language) {
  std::string list;
  for (const Cell pile : judgement.first_piles) {
    list += (list.empty() ? "" : ", ") + to_string(pile);
  }
  const std::size_t more = judgement.piles_left - judgement.first_piles.size();
  return more == 0 ? list
                   : fill_in(wording::and_more.in(language),
                             {{"list", list}, {"count", std::to_string(more)}});
}

Blanks blanks_of(const Judgement& judgement, Language language) {
  const Finding& finding = judgement.finding;
  std::string stray;
  append_utf8(stray, finding.stray_character);
  return {
      {"text", in_quotes(finding.text, language)},
      {"stray", in_quotes(stray, language)},
      {"numbers", counted(finding.count, wording::number, language)},
      {"moves", counted(judgement.moves, wording::move, language)},
      {"empty_moves", counted(judgement.empty_moves, wording::move, language)},
      {"first_empty_line", std::to_string(judgement.first_empty_line)},
      {"piles_left", std::to_string(judgement.piles_left)},
      {"piles", list_piles(judgement, language)},
      {"other_test", std::to_string(judgement.solves_other_test.value_or(0))},
      {"yard_size", std::to_string(judgement.limits.yard_size)},
      {"max_file_size", describe_size(judgement.limits.max_file_size, language)},
  };
}

}  // namespace

Explanation explain(const Judgement& judgement, Language language) {
  const Blanks blanks = blanks_of(judgement, language);
  const Wording words = wording_of(judgement.finding.fault);
  Explanation explanation{fill_in(typeset(words.message.in(language), language), blanks), {}};
  const auto hint = [&](Phrase phrase) {
    explanation.hints.push_back(fill_in(typeset(phrase.in(language), language), blanks));
  };
  if (judgement.solves_other_test) {
    hint(wording::solves_other_test);
    return explanation;
  }
  if (!judgement.is_valid()) {
    hint(words.hint);
  }
  if (judgement.verdict() == Verdict::invalid_move && judgement.finding.ends_abruptly) {
    hint(wording::ends_abruptly);
  }
  if (judgement.empty_moves > 0) {
    hint(wording::has_empty_moves);
  }
  return explanation;
}

}  // namespace leaf
