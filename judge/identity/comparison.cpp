#include "judge/identity/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "judge/identity/safe_names.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Shorter ones count days, runs and tests too often.
bool is_long_number(std::string_view word) { return word.size() >= 3 && is_digits(word); }

class Comparison {
 public:
  Comparison(const Directory& directory, const Claims& claims, std::vector<Fit>& fits)
      : directory_(directory), claims_(claims), fits_(fits) {}

  void run() {
    compare_numbers();
    doubt_longer_names();
    doubt_lone_numbers();
    doubt_rivals();
    doubt_second_accounts();
    doubt_second_classes();
  }

 private:
  // Labels are side by side in one folder, or else anywhere outside one.
  [[nodiscard]] std::size_t folder_of(std::size_t at) const {
    const std::size_t parent = claims_[at].parent;
    return parent == no_claim || claims_[parent].text.empty() ? no_claim : parent;
  }

  // The labels and accounts that fit somebody and lie within nobody's, by their folder.
  [[nodiscard]] std::map<std::size_t, std::vector<std::size_t>> side_by_side() const {
    std::map<std::size_t, std::vector<std::size_t>> labels;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (!fits_[at].entrants.empty() && !claims_[at].is_of_mail() && !fits_[at].is_inner) {
        labels[folder_of(at)].push_back(at);
      }
    }
    return labels;
  }

  // Those of its entrants whose ID is among its numbers.
  [[nodiscard]] std::set<std::string> numbered_in(std::size_t at) const {
    const std::string text = claims_[at].text + ' ' + claims_[at].account.number;
    std::set<std::string> entrants;
    for (const std::string_view word : split_words(text)) {
      if (const std::string entrant = directory_.roster().entrant_of(std::string(word));
          is_long_number(word) && fits_[at].entrants.contains(entrant)) {
        entrants.insert(entrant);
      }
    }
    return entrants;
  }

  // Where half of the labels have their pupil's ID, the numbers are IDs.
  void compare_numbers() {
    for (const auto& [folder, labels] : side_by_side()) {
      const auto agreeing =
          std::ranges::count_if(labels, [&](std::size_t at) { return !numbered_in(at).empty(); });
      for (const std::size_t at :
           2 * agreeing < std::ssize(labels) ? std::vector<std::size_t>() : labels) {
        Fit& fit = fits_[at];
        const std::string text = claims_[at].text + ' ' + claims_[at].account.number;
        if (const std::set<std::string> numbered = numbered_in(at);
            numbered.size() == 1 && fit.doubt == fits_several) {
          fit.entrants = numbered;
          fit.doubt.clear();
        } else if (numbered.empty() && fit.is_certain() && !fit.spelling.empty() &&
                   std::ranges::any_of(split_words(text), is_long_number) &&
                   std::ranges::any_of(directory_.roster().ids_of(*fit.entrants.begin()),
                                       is_long_number)) {
          doubt(at, "its number is not the ID of the pupil of that name");
        }
      }
    }
  }

  // A word that most labels have, of several entrants, is the platform's or the assignment's.
  void doubt_longer_names() {
    for (const auto& [folder, labels] : side_by_side()) {
      std::map<std::string, std::pair<std::size_t, std::set<std::string>>> uses;
      for (const std::size_t at : labels) {
        for (const std::string& word : fits_[at].other_words) {
          ++uses[word].first;
          uses[word].second.insert(*fits_[at].entrants.begin());
        }
      }
      for (const std::size_t at : labels) {
        std::erase_if(fits_[at].other_words, [&, all = labels.size()](const std::string& word) {
          return 2 * uses[word].first > all && uses[word].second.size() > 1;
        });
      }
    }
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (fits_[at].is_certain() && !fits_[at].other_words.empty()) {
        doubt(at, fmt::format("\"{}\" may be part of a longer name",
                              fmt::join(fits_[at].other_words, " ")));
      }
    }
  }

  // "2A/Ann Lee" and "2B/Ann Lee" may be two. Folders that most pupils are in are not classes.
  void doubt_second_classes() {
    std::map<std::size_t, std::map<std::string, std::map<std::string, std::vector<std::size_t>>>>
        places;
    for (const auto& [folder, labels] : side_by_side()) {
      for (const std::size_t at : labels) {
        if (folder != no_claim && !claims_.gist(folder).empty() && fits_[at].is_certain() &&
            claims_[at].kind != Claim::Kind::account && !fits_[at].spelling.empty()) {
          places[claims_.outermost(at)][*fits_[at].entrants.begin()][claims_.gist(folder)]
              .push_back(at);
        }
      }
    }
    for (auto& [download, entrants] : places) {
      const std::size_t all = entrants.size();
      std::erase_if(entrants, [](const auto& each) { return each.second.size() < 2; });
      if (entrants.size() < 2 || 2 * entrants.size() <= all) {
        std::ranges::for_each(entrants, [&](const auto& each) { doubt_by_folder(each.second); });
      }
    }
  }

  void doubt_by_folder(const std::map<std::string, std::vector<std::size_t>>& folders) {
    for (const auto& [gist, labels] : folders) {
      for (const std::size_t at : labels) {
        doubt(at, "another folder has that name too, and may be a namesake's");
        fits_[at].id = entrant_id_for(claims_.label(at) + via + claims_.label(folder_of(at)));
      }
    }
  }

  // Somebody's folder "2" may be their second try, unless those beside it are entrants' too.
  void doubt_lone_numbers() {
    std::map<std::size_t, std::set<std::string>> entrants;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      entrants[claims_[at].parent].insert(fits_[at].entrants.begin(), fits_[at].entrants.end());
    }
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      const std::size_t outer = claims_.outermost(at);
      if (fits_[at].is_certain() && claims_.is_short_number(at) && outer != no_claim &&
          (claims_[outer].is_of_mail() || !claims_.gist(outer).empty()) &&
          entrants[claims_[at].parent].size() == 1) {
        doubt(at, "the number may count tries, and not pupils");
      }
    }
  }

  // A loose fit holds only if no other claim fits that entrant. A platform that runs all names
  // together is compared with itself, and senders only with what came by e-mail.
  void doubt_rivals() {
    std::map<std::pair<std::string, std::string>, std::set<std::string>> spellings;
    std::set<std::string> senders;
    const auto rivals_of = [&](std::size_t at) -> std::set<std::string>& {
      const Account& account = claims_[at].account;
      return spellings[{*fits_[at].entrants.begin(), account.is_lasting ? account.platform : ""}];
    };
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (fits_[at].entrants.size() != 1 || fits_[at].is_inner) {
        continue;
      }
      if (claims_[at].is_of_mail() && is_address(claims_[at].text)) {
        senders.insert(*fits_[at].entrants.begin());
      } else {
        rivals_of(at).insert(fits_[at].is_loose ? fits_[at].spelling : "");
      }
    }
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      const std::size_t outer = claims_.outermost(at);
      if (fits_[at].is_certain() && fits_[at].is_loose &&
          (rivals_of(at).size() > 1 || (outer != no_claim && claims_[outer].is_of_mail() &&
                                        senders.contains(*fits_[at].entrants.begin())))) {
        doubt(at, "it is spelt otherwise, and other files fit that entrant too");
      }
    }
  }

  // "Ann Lee" and "Ann-Lee" are one name. Two members of a team have two.
  void doubt_second_accounts() {
    std::map<std::tuple<std::size_t, std::string, std::string>, std::set<std::string>> numbers;
    const auto numbers_of = [&](std::size_t at) -> std::set<std::string>& {
      const std::string& name = fits_[at].spelling.empty() ? claims_[at].text : fits_[at].spelling;
      return numbers[{claims_.outermost(at), *fits_[at].entrants.begin(), squashed(name)}];
    };
    std::vector<std::size_t> accounts;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (claims_[at].kind == Claim::Kind::account && fits_[at].is_certain()) {
        numbers_of(accounts.emplace_back(at)).insert(claims_[at].account.number);
      }
    }
    for (const std::size_t at : accounts) {
      if (!fits_[at].spelling.empty() && numbers_of(at).size() > 1) {
        doubt(at, "another account fits that entrant too");
      }
    }
  }

  void doubt(std::size_t at, std::string reason) {
    const Claim& claim = claims_[at];
    fits_[at].doubt = std::move(reason);
    if (claim.kind == Claim::Kind::account) {
      fits_[at].id = entrant_id_for(claim.text + " (" + claim.account.number + ')');
    }
  }

  const Directory& directory_;
  const Claims& claims_;
  std::vector<Fit>& fits_;
};

}  // namespace

void compare_fits(const Directory& directory, const Claims& claims, std::vector<Fit>& fits) {
  Comparison(directory, claims, fits).run();
}

}  // namespace leaf
