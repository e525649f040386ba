#include "judge/identity/lookalikes.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "judge/base/unicode.hpp"
#include "judge/identity/labels.hpp"
#include "judge/identity/roster.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// What more people share than this tells nothing, and must not cost its square.
constexpr std::size_t most_compared = 50;
constexpr std::size_t most_suggested = 5;

// Equal for IDs that a reader could take for one another.
std::string look_of_id(std::string_view id) {
  constexpr std::u32string_view foreign = U"аеорсухіοαν";
  constexpr std::u32string_view latin = U"aeopcyxioav";
  std::string look;
  const std::string plain = squashed(id);
  for (std::string_view rest = plain; !rest.empty();
       rest.remove_prefix(decode_first(rest).length)) {
    const char32_t character = decode_first(rest).character;
    const std::size_t twin = foreign.find(character);
    append_utf8(look, twin == std::u32string_view::npos ? character : latin[twin]);
  }
  return look.empty() ? std::string(id) : look;
}

// As "team-1" and "team-2", or "pupil-a" and "pupil-b".
bool are_of_one_series(const std::string& a, const std::string& b) {
  const auto pattern = [](const std::string& id) {
    std::string text;
    for (std::string word : plain_words(id)) {
      const bool is_letter = word.size() == 1;
      std::erase_if(word, [&](char byte) { return is_letter || (byte >= '0' && byte <= '9'); });
      text += word + ' ';
    }
    return text;
  };
  return pattern(a) == pattern(b);
}

bool is_slip(const std::string& a, const std::string& b) {
  return a != b && std::min(local_part(a).size(), local_part(b).size()) >= 3 &&
         !are_of_one_series(a, b);
}

// Two texts share one of these if a byte was added, dropped, changed or moved.
std::set<std::size_t> omissions_of(const std::string& id) {
  const std::string text = lower_case(id);
  std::set<std::size_t> hashes;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    hashes.insert(std::hash<std::string>()(std::string(text).erase(at, 1)));
  }
  return hashes;
}

// Its words without their digits, and the forms that addresses make of them: "alee", "annlee".
std::set<std::string> clues_in(const std::string& text) {
  std::vector<std::string> words;
  for (const Word& word : words_of(text)) {
    if (word.role == Word::Role::name) {
      const std::vector<std::string_view> letters = split(word.plain, "0123456789");
      words.insert(words.end(), letters.begin(), letters.end());
    }
  }
  std::set<std::string> clues(words.begin(), words.end());
  if (words.size() > 1) {
    const std::string& first = words.front();
    const std::string& last = words.back();
    clues.insert({first + last, last + first, first[0] + last, last[0] + first});
  }
  std::erase_if(clues, [](const std::string& clue) { return clue.size() < 2; });
  return clues;
}

template <typename Index, typename Key>
std::span<const std::size_t> first_few(const Index& index, const Key& key) {
  const auto found = index.find(key);
  return found == index.end()
             ? std::span<const std::size_t>()
             : std::span(found->second).first(std::min(found->second.size(), most_compared));
}

}  // namespace

std::string local_part(const std::string& id) {
  return is_address(id) ? id.substr(0, id.find('@')) : id;
}

void Lookalikes::add_id(const std::string& id) {
  by_look_[look_of_id(id)].push_back(ids_.size());
  if (is_address(id)) {
    by_look_['@' + look_of_id(local_part(id))].push_back(ids_.size());
  }
  for (const std::size_t hash : omissions_of(id)) {
    by_omission_[hash].push_back(ids_.size());
  }
  ids_.push_back(id);
}

void Lookalikes::add_name(const std::string& name, const std::string& entrant) {
  names_of_[entrant].push_back(name);
  for (const std::string& clue : clues_in(local_part(name))) {
    by_word_[clue].insert(entrant);
  }
}

std::vector<std::string> Lookalikes::twins_of(const std::string& id) const {
  std::vector<std::string> twins;
  const std::string look = look_of_id(id);
  for (const std::string& key : {look, is_address(id) ? look_of_id(local_part(id)) : '@' + look}) {
    for (const std::size_t index : first_few(by_look_, key)) {
      if (ids_[index] != id) {
        twins.push_back(ids_[index]);
      }
    }
  }
  return twins;
}

std::set<std::string> Lookalikes::slips_of(const std::string& id) const {
  std::set<std::string> slips;
  for (const std::size_t hash : omissions_of(id)) {
    for (const std::size_t index : first_few(by_omission_, hash)) {
      slips.insert(ids_[index]);
    }
  }
  std::erase_if(slips, [&](const std::string& other) { return !is_slip(id, other); });
  return slips;
}

std::set<std::string> Lookalikes::misspelt_names(const std::string& name) const {
  std::set<std::string> entrants;
  for (const std::string& clue : clues_in(is_address(name) ? "" : name)) {
    const auto found = by_word_.find(clue);
    if (found == by_word_.end() || found->second.size() > most_compared) {
      continue;
    }
    std::ranges::copy_if(
        found->second, std::inserter(entrants, entrants.end()), [&](const std::string& entrant) {
          return std::ranges::any_of(names_of_.at(entrant), [&](const std::string& own) {
            return !are_of_one_series(own, name)
                       ? edit_distance(squashed(own), squashed(name)) <= 1 ||
                             std::ranges::is_permutation(plain_words(own), plain_words(name))
                       : squashed(own) == squashed(name);
          });
        });
  }
  return entrants;
}

std::vector<std::string> Lookalikes::sharing_words(const std::string& id,
                                                   const std::string& name) const {
  std::set<std::string> clues = clues_in(local_part(id));
  clues.merge(clues_in(name));
  std::map<std::string, int> shared;
  int most = 0;
  for (const std::string& clue : clues) {
    const auto found = by_word_.find(clue);
    if (found != by_word_.end() && found->second.size() <= most_compared) {
      for (const std::string& entrant : found->second) {
        most = std::max(most, ++shared[entrant]);
      }
    }
  }
  std::vector<std::string> likeliest;
  for (const auto& [entrant, count] : shared) {
    if (count == most && likeliest.size() < most_suggested) {
      likeliest.push_back(entrant);
    }
  }
  return likeliest;
}

}  // namespace leaf
