#include "explanation.hpp"

#include "unicode.hpp"
#include "wording.hpp"

namespace leaf {
namespace {

template <typename Number>
std::string counted(Number count, Phrase noun, Language language) {
  const bool is_singular = count == 1 || (count == 0 && language == Language::fr);
  return std::to_string(count) + ' ' + std::string(noun.in(language)) + (is_singular ? "" : "s");
}

std::string list_piles(const Judgement& judgement) {
  std::string list;
  for (const Cell pile : judgement.first_piles) {
    list += (list.empty() ? "" : ", ") + to_string(pile);
  }
  return judgement.first_piles.size() < judgement.piles_left ? list + ", ..." : list;
}

Blanks blanks_of(const Judgement& judgement, Language language) {
  constexpr Phrase move = {"move", "déplacement"};
  const Finding& finding = judgement.finding;
  std::string stray;
  append_utf8(stray, finding.stray_character);
  return {
      {"text", quote(finding.text)},
      {"stray", quote(stray)},
      {"numbers", counted(finding.count, {"number", "nombre"}, language)},
      {"count", std::to_string(finding.count)},
      {"limit", describe_size(finding.count, language)},
      {"moves", counted(judgement.moves, move, language)},
      {"empty_moves", counted(judgement.empty_moves, move, language)},
      {"first_empty_line", std::to_string(judgement.first_empty_line)},
      {"piles_left", std::to_string(judgement.piles_left)},
      {"piles", list_piles(judgement)},
      {"other_test", std::to_string(judgement.solves_other_test.value_or(0))},
      {"yard_size", std::to_string(judgement.limits.yard_size)},
      {"max_file_size", describe_size(judgement.limits.max_file_size, language)},
  };
}

}  // namespace

Explanation explain(const Judgement& judgement, Language language) {
  const Blanks blanks = blanks_of(judgement, language);
  const Wording wording = wording_of(judgement.finding.fault);
  Explanation explanation{fill_in(wording.message.in(language), blanks), {}};
  const auto hint = [&](Phrase phrase) {
    explanation.hints.push_back(fill_in(phrase.in(language), blanks));
  };
  if (judgement.solves_other_test) {
    hint({"This file solves test {other_test}: hand it in as leaf.{other_test}.out.",
          "Ce fichier résout le test {other_test} : rendez-le sous le nom leaf.{other_test}.out."});
    return explanation;
  }
  if (!judgement.is_valid()) {
    hint(wording.hint);
  }
  if (judgement.verdict() == Verdict::invalid_move && judgement.finding.ends_abruptly) {
    hint({"The file ends within this line, so it may be truncated.",
          "Le fichier s'arrête sur cette ligne : il est peut-être tronqué."});
  }
  if (judgement.empty_moves > 0) {
    hint(
        {"{empty_moves} from an empty cell, the first on line {first_empty_line}: such a move "
         "changes nothing and still counts.",
         "{empty_moves} depuis une case vide, le premier à la ligne {first_empty_line} : un tel "
         "déplacement ne change rien, mais il compte."});
  }
  return explanation;
}

std::string_view describe_verdict(Verdict verdict, Language language) {
  switch (verdict) {
    case Verdict::valid:
      return Phrase{"valid", "valide"}.in(language);
    case Verdict::invalid_move:
      return Phrase{"invalid move", "déplacement invalide"}.in(language);
    case Verdict::not_gathered:
      return Phrase{"not gathered", "tas non réunis"}.in(language);
    case Verdict::malformed:
      return Phrase{"malformed", "format incorrect"}.in(language);
    case Verdict::too_large:
      return Phrase{"too large", "trop gros"}.in(language);
    case Verdict::missing:
      break;
  }
  return Phrase{"missing", "absent"}.in(language);
}

std::string describe_size(std::uint64_t bytes, Language language) {
  Phrase unit = bytes == 1 ? Phrase{"byte", "octet"} : Phrase{"bytes", "octets"};
  for (const Phrase larger : {Phrase{"KiB", "Kio"}, {"MiB", "Mio"}, {"GiB", "Gio"}}) {
    if (bytes == 0 || bytes % 1024 != 0) {
      break;
    }
    bytes /= 1024;
    unit = larger;
  }
  return std::to_string(bytes) + ' ' + std::string(unit.in(language));
}

}  // namespace leaf
