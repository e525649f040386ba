#include "judge/identity/labels.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Each also in the plural, and with a number.
constexpr std::string_view ordinary_words =
    // The task and its files.
    "leaf leaves blower leafblower souffleur feuille fario task problem probleme sujet contest "
    "concours round homework assignment devoir class classe test testcase exo exercice exercise "
    "question partie sample example exemple input entree out output sortie ans answer reponse "
    "response solution result resultat move deplacement score pts length txt text dat data donnee "
    "log file fichier folder dossier archive zip tar submission submit submitted handin rendu "
    "upload download src source code build cmake debug release target project projet work travail "
    "starter handout unix window linux obj x mes the of for pour and et all tout "
    // Runs and versions.
    "run try attempt essai tentative v ver version seed final finale latest dernier derniere "
    "premier deuxieme third older ancien ancienne newer nouvelle better meilleur fixed fix again "
    "retry shorter corrected corrige improved updated backup tmp temp draft copy copie jour "
    "morning afternoon late retard "
    // Methods.
    "greedy glouton naive naif simple basic direct mst spanning annealing recuit local search "
    "random heuristic heuristique exact opt optimal optimised optimized rapide manual py python "
    "cpp";

// These are names too. They pass only in lower case, and in a label that has no other name.
constexpr std::string_view also_names =
    "case cas part yard jardin in sol re point len bin main master my me mon ma de du des le la "
    "les "
    "by last first second old new nouveau best good bon short long mine day matin tree steiner sa "
    "brute force fast slow lent hand small large big easy hard java";

constexpr std::string_view months =
    "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july "
    "august september october november december janv janvier fevr fevrier mars avr avril mai juin "
    "juil juillet aout septembre octobre novembre decembre";

constexpr std::string_view decimal_digits = "0123456789";

// The word's runs of letters, as "run" and "v" in "run2v3".
std::vector<std::string_view> letters_of(const Word& word) {
  return split(word.plain, decimal_digits);
}

bool is_on_the_list(std::string_view letters) {
  static const std::vector<std::string_view> all = split(ordinary_words, " ");
  static const std::set<std::string_view> list(all.begin(), all.end());
  return list.contains(letters) || (letters.size() > 4 && letters.ends_with('s') &&
                                    list.contains(letters.substr(0, letters.size() - 1)));
}

bool is_year(const Word& word) {
  return word.plain.size() == 4 && word.plain.starts_with("20") && is_digits(word.plain);
}

bool is_short_number(const Word& word) { return word.plain.size() <= 2 && is_digits(word.plain); }

// "2026-03-01", "01.03.2026", "1 mars 2026" or "Mar 1, 2026".
bool begins_date(std::span<const Word> words, std::string_view rest) {
  const auto is_month = [](const Word& word) { return is_one_of(word.plain, months); };
  return starts_with_date(rest) ||
         (words.size() >= 3 && is_year(words[2]) &&
          (is_short_number(words[0]) ? is_short_number(words[1]) || is_month(words[1])
                                     : is_month(words[0]) && is_short_number(words[1])));
}

bool continues_date(const Word& word) {
  return std::ranges::all_of(letters_of(word), [](std::string_view letters) {
    return is_one_of(letters, months) || is_one_of(letters, "am pm h t z at a");
  });
}

bool counts_after(const Word& before, const Word& word) {
  return before.role == Word::Role::ordinary && before.field == word.field &&
         !is_digits(before.plain) && (is_short_number(word) || before.plain == "seed");
}

void assign_roles(std::string_view label, std::span<Word> words) {
  bool is_in_date = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    Word& word = words[index];
    const auto start = static_cast<std::size_t>(word.text.data() - label.data());
    is_in_date = (is_in_date && word.field == words[index - 1].field && continues_date(word)) ||
                 (!is_digits(label) && begins_date(words.subspan(index), label.substr(start)));
    const bool is_number = is_digits(word.plain);
    if (is_short_number(word) && label.substr(0, start).ends_with('(') &&
        label.substr(start + word.text.size()).starts_with(')')) {
      word.role = Word::Role::copy_number;
    } else if (is_in_date || (is_number ? index > 0 && counts_after(words[index - 1], word)
                                        : std::ranges::all_of(letters_of(word), is_on_the_list))) {
      word.role = Word::Role::ordinary;
    } else if (is_number) {
      word.role = Word::Role::number;
    }
  }
}

}  // namespace

std::vector<Word> words_of(std::string_view label) {
  std::vector<Word> words;
  int field = 0;
  const char* end = label.data();
  for (const std::string_view text : split_words(label)) {
    field += contains({end, text.data()}, " - ") ? 1 : 0;
    end = text.data() + text.size();
    words.push_back({text, folded(text), squashed(text), Word::Role::name, field});
  }
  assign_roles(label, words);
  return words;
}

std::string gist_of(std::string_view label) {
  std::string gist;
  bool has_name = false;
  bool follows_work = false;
  for (const Word& word : words_of(label)) {
    const bool is_work = word.text == word.folded && word.role == Word::Role::name &&
                         std::ranges::all_of(letters_of(word), [](std::string_view letters) {
                           return is_one_of(letters, also_names) || is_on_the_list(letters);
                         });
    if (!word.is_ordinary()) {
      gist += (gist.empty() ? "" : " ") + word.folded;
      has_name = has_name || !(is_work || (follows_work && is_short_number(word)));
    }
    follows_work = is_work;
  }
  return has_name ? gist : "";
}

std::string without_ordinary_fields(std::string_view label) {
  std::string kept;
  for (std::string_view rest = label; !rest.empty();) {
    const std::string_view field = rest.substr(0, rest.find(" - "));
    rest.remove_prefix(std::min(rest.size(), field.size() + 3));
    if (!std::ranges::all_of(words_of(field), &Word::is_ordinary)) {
      kept.append(kept.empty() ? "" : " - ").append(field);
    }
  }
  return kept.empty() ? std::string(label) : kept;
}

std::string without_ordinary_ends(std::string_view label) {
  std::vector<Word> words = words_of(label);
  std::erase_if(words, [](const Word& word) { return word.is_ordinary(); });
  if (words.empty()) {
    return "";
  }
  const std::string text(words.front().text.data(),
                         words.back().text.data() + words.back().text.size());
  const bool is_open = std::ranges::count(text, '(') > std::ranges::count(text, ')');
  return without_ordinary_fields(is_open ? text + ')' : text);
}

bool starts_with_date(std::string_view text) {
  std::string date(text.substr(0, 10));
  std::erase_if(date, [](char byte) { return byte == '-' || byte == '_' || byte == '.'; });
  date.resize(8);
  const int month = parse_number<int>(date.substr(4, 2)).value_or(0);
  const int day = parse_number<int>(date.substr(6, 2)).value_or(0);
  return is_digits(date) && date.starts_with("20") && month >= 1 && month <= 12 && day >= 1 &&
         day <= 31;
}

}  // namespace leaf
