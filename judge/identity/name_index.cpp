#include "judge/identity/name_index.hpp"

#include <algorithm>
#include <limits>
#include <span>
#include <utility>

#include "judge/identity/roster.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::size_t most_words_in_a_name = 12;

std::string exact_key(std::span<const Word> words) {
  std::string key;
  for (const Word& word : words) {
    key += word.folded + ' ';
  }
  return key;
}

// Two numbers stay two: "team-1-1" is not "team-11".
std::string run_together(std::span<const Word> words) {
  const auto is_digit = [](char byte) { return byte >= '0' && byte <= '9'; };
  std::string key;
  for (const Word& word : words) {
    const bool joins_numbers = !key.empty() && is_digit(key.back()) && is_digit(word.plain[0]);
    key += (joins_numbers ? " " : "") + word.plain;
  }
  return key;
}

// The order of numbers matters, so a name that has any gets no such key.
std::string in_any_order(std::span<const Word> words) {
  std::multiset<std::string> sorted;
  for (const Word& word : words) {
    sorted.insert(word.plain);
  }
  std::string key;
  for (const std::string& word : sorted) {
    key += '/' + word;
  }
  return key.find_first_of("0123456789") == std::string::npos ? key : "";
}

}  // namespace

struct NameIndex::Hit {
  std::size_t first = 0;
  std::size_t end = 0;
  std::set<std::string> entrants = {};
  bool is_loose = false;
  // Whether the label is this name and no more, to the letter.
  bool is_whole = false;

  // A number may count copies, so "team-1_2" holds both "team-1" and "team-1-2".
  [[nodiscard]] bool hides(const Hit& inner, const std::vector<Word>& words) const {
    bool has_more_name = false;
    for (std::size_t index = first; index < end; ++index) {
      has_more_name = has_more_name || ((index < inner.first || index >= inner.end) &&
                                        words[index].role == Word::Role::name);
    }
    return this != &inner && first <= inner.first && inner.end <= end &&
           (is_whole || has_more_name);
  }
};

void NameIndex::add(const std::string& name, const std::string& entrant) {
  std::vector<Word> words = words_of(name);
  if (is_digits(name) || std::ranges::all_of(words, &Word::is_ordinary)) {
    return;
  }
  exact_[exact_key(words)].emplace(folded(name), entrant);
  if (is_address(name) || words.size() > most_words_in_a_name) {
    return;
  }
  const std::string unordered = in_any_order(words);
  loose_[unordered].insert(entrant);
  loose_.erase("");
  // Downloads put the given name first or last, and some drop accented letters.
  std::string ascii = folded(name);
  std::erase_if(ascii, [](char byte) { return (byte & 0x80) != 0; });
  ascii.resize(2 * ascii.size() > name.size() ? ascii.size() : 0);
  for (std::vector<Word> form : {words, words_of(ascii)}) {
    for (std::size_t turn = 0; turn < form.size() && (turn == 0 || !unordered.empty()); ++turn) {
      loose_[run_together(form)].insert(entrant);
      std::rotate(form.begin(), form.begin() + 1, form.end());
    }
  }
}

NameIndex::Hit NameIndex::look_up(Hit hit, const std::vector<Word>& words,
                                  const std::string& label) const {
  const std::span<const Word> span(&words[hit.first], hit.end - hit.first);
  if (const auto found = exact_.find(exact_key(span)); found != exact_.end()) {
    for (const auto& [name, entrant] : found->second) {
      if (name == label && !std::exchange(hit.is_whole, true)) {
        hit.entrants.clear();
      }
      // "a-b@host" is not "a.b@host".
      if (hit.is_whole ? name == label : !is_address(name) || contains(label, name)) {
        hit.entrants.insert(entrant);
      }
    }
    return hit;
  }
  hit.is_loose = true;
  for (const std::string& key : {run_together(span), in_any_order(span)}) {
    if (const auto found = loose_.find(key); found != loose_.end()) {
      hit.entrants.insert(found->second.begin(), found->second.end());
    }
  }
  return hit;
}

std::vector<NameIndex::Hit> NameIndex::hits_in(const std::vector<Word>& words,
                                               const std::string& label) const {
  std::vector<Hit> hits;
  for (std::size_t first = 0; first < words.size(); ++first) {
    for (std::size_t end = first + 1; end <= std::min(words.size(), first + most_words_in_a_name);
         ++end) {
      Hit hit = look_up({first, end}, words, label);
      if (!hit.entrants.empty() &&
          (hit.is_whole || words[end - 1].role != Word::Role::copy_number)) {
        hits.push_back(std::move(hit));
      }
    }
  }
  return hits;
}

NameMatch NameIndex::match(std::string_view label) const {
  NameMatch match;
  if (exact_.empty()) {
    return match;
  }
  const std::vector<Word> words = words_of(label);
  const std::vector<Hit> hits = hits_in(words, folded(label));
  std::vector<bool> is_matched(words.size());
  int first_field = std::numeric_limits<int>::max();
  std::set<std::string> named_by_all;
  bool has_exact = false;
  for (const Hit& hit : hits) {
    if (std::ranges::none_of(hits, [&](const Hit& other) { return other.hides(hit, words); })) {
      named_by_all = match.entrants.empty() ? hit.entrants : named_by_all;
      match.entrants.insert(hit.entrants.begin(), hit.entrants.end());
      std::erase_if(named_by_all,
                    [&](const std::string& each) { return !hit.entrants.contains(each); });
      has_exact = has_exact || !hit.is_loose;
      match.spelling = exact_key({&words[hit.first], hit.end - hit.first});
      for (std::size_t index = hit.first; index < hit.end; ++index) {
        is_matched[index] = true;
      }
      first_field = std::min(first_field, words[hit.first].field);
    }
  }
  match.is_loose = !has_exact && !match.entrants.empty();
  // "Ann Lee (alee2)" is the one Ann Lee that has both.
  if (named_by_all.size() == 1) {
    match.entrants = std::move(named_by_all);
  }
  // Forms put a file's own name before " - ". But one word may be half of "Dupont - Max".
  const bool is_one_word = std::count(is_matched.begin(), is_matched.end(), true) == 1;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (!is_matched[index] && words[index].role == Word::Role::name &&
        (is_one_word || words[index].field >= first_field)) {
      match.other_words.insert(words[index].folded);
    }
  }
  return match;
}

}  // namespace leaf
