#include "judge/identity/fits.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "judge/base/judge_error.hpp"
#include "judge/identity/comparable_id.hpp"
#include "judge/identity/comparison.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// "1001" for "1001 (2)".
std::string without_copy_number(const std::string& label) {
  const std::vector<Word> words = words_of(label);
  return words.size() == 2 && words[1].role == Word::Role::copy_number ? std::string(words[0].text)
                                                                       : label;
}

class Fitter {
 public:
  Fitter(const Directory& directory, const Claims& claims)
      : directory_(directory), roster_(directory.roster()), claims_(claims) {
    read_earlier_accounts();
    for (std::size_t at = 0; at < claims.size(); ++at) {
      if (claims[at].kind == Claim::Kind::account) {
        numbers_[{claims.outermost(at), folded(claims[at].text)}].insert(claims[at].account.number);
      }
    }
  }

  std::vector<Fit> run() {
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      const std::size_t parent = claims_[at].parent;
      fits_.push_back(fit_alone(at));
      fits_[at].is_inner =
          parent != no_claim && (fits_[parent].is_inner || fits_[parent].is_certain());
    }
    compare_fits(directory_, claims_, fits_);
    // New IDs that differ only in case or Unicode form are one.
    std::map<std::string, std::string> spellings;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      Fit& fit = fits_[at];
      if (fit.is_certain() && !fit.spelling.empty()) {
        fit.id = folder_name_of(*fit.entrants.begin());
      } else if (!fit.id.empty() && directory_.spellings_of(fit.id).empty()) {
        fit.id = spellings.emplace(comparable_id(fit.id), fit.id).first->second;
      }
    }
    return std::move(fits_);
  }

 private:
  void read_earlier_accounts() {
    for (const auto* ids : {&directory_.stored().filed, &directory_.stored().held}) {
      for (const auto& [id, stored] : *ids) {
        for (const std::string& key : stored.accounts) {
          if (ids == &directory_.stored().filed) {
            id_of_account_.emplace(key, id);
          }
          holders_of_name_[key.substr(0, key.rfind(' ') + 1)].insert(roster_.entrant_of(id));
        }
      }
    }
  }

  Fit fit_alone(std::size_t at) {
    const Claim& claim = claims_[at];
    if (claim.kind == Claim::Kind::account) {
      return fit_account(at);
    }
    if (claim.kind == Claim::Kind::sender || claim.kind == Claim::Kind::reply_to ||
        (claim.kind == Claim::Kind::quoted_sender && is_address(claim.text))) {
      return fit_address(claim);
    }
    return claim.kind == Claim::Kind::user ? fit_id(directory_, entrant_id_for(claim.text))
                                           : fit_label(claim, claims_.label(at));
  }

  [[nodiscard]] Fit fit_address(const Claim& claim) const {
    // An entrant is no mailing list, whatever their message looks like.
    Fit fit = fit_id(directory_, entrant_id_for(claim.relay));
    if (!fit.is_certain()) {
      fit = fit_id(directory_, entrant_id_for(claim.text));
    }
    fit.namesakes = directory_.called(claim.name);
    if (fit.entrants.empty() && fit.namesakes.empty()) {
      fit.namesakes = directory_.called(local_part(claim.text));
    }
    return fit;
  }

  [[nodiscard]] Fit fit_label(const Claim& claim, const std::string& label) const {
    NameMatch match = directory_.names().match(claim.text);
    for (const std::string& text : {claim.text, label, without_copy_number(label)}) {
      if (Fit fit = fit_id(directory_, entrant_id_for(text));
          !fit.entrants.empty() && !claim.names_work && holds_still(fit, text, match)) {
        return fit;
      }
    }
    Fit fit = fit_id(directory_, entrant_id_for(label));
    if (match.is_loose && directory_.stored().filed.contains(fit.id)) {
      match = {};
    }
    fit.entrants = std::move(match.entrants);
    fit.doubt = fit.entrants.size() > 1 ? fits_several : "";
    fit.is_loose = match.is_loose;
    fit.spelling = std::move(match.spelling);
    fit.other_words = std::move(match.other_words);
    return fit;
  }

  // Whether a label that is a known ID is that entrant's, though its words may be another's name.
  [[nodiscard]] bool holds_still(const Fit& fit, const std::string& text,
                                 const NameMatch& match) const {
    if (directory_.is_only_ruled_on(fit.id)) {
      return match.entrants.empty() || directory_.stored().filed.contains(fit.id);
    }
    if (!roster_.decisions().contains(fit.id)) {
      return true;
    }
    // An answer about one "answers.zip" says nothing of the next, and a later list may have the
    // name.
    const RosterLine* named =
        match.entrants.size() == 1 ? roster_.find(*match.entrants.begin()) : nullptr;
    return !gist_of(text).empty() && (named == nullptr || folded(named->name) != folded(text) ||
                                      roster_.decisions().at(fit.id) == fit.id);
  }

  Fit fit_account(std::size_t at) {
    const auto& [text, account] = std::tie(claims_[at].text, claims_[at].account);
    Fit numbered = fit_id(directory_, entrant_id_for(text + " (" + account.number + ')'));
    if (const auto earlier = id_of_account_.find(account.key(text));
        earlier != id_of_account_.end()) {
      return fit_id(directory_, earlier->second);
    }
    if (numbered.is_certain()) {
      return numbered;
    }
    Fit fit = fit_label(claims_[at], text);
    // A list may number its pupils otherwise, so the number counts only if the name agrees.
    if (Fit holder = fit_id(directory_, account.number); holder.is_certain()) {
      const RosterLine* line = roster_.find(*holder.entrants.begin());
      if (fit.entrants.contains(*holder.entrants.begin()) ||
          (fit.entrants.empty() && account.is_lasting && account.is_sure &&
           (line == nullptr || line->name.empty()))) {
        return holder;
      }
      if (fit.entrants.empty() && account.is_lasting && account.is_sure) {
        return {holder.entrants,
                numbered.id,
                "it has one entrant's number, and another name",
                false,
                {}};
      }
    }
    const auto earlier = holders_of_name_.find(Account{account.platform, ""}.key(text));
    const std::size_t holders = earlier == holders_of_name_.end() ? 0 : earlier->second.size();
    if (numbers_[{claims_.outermost(at), folded(text)}].size() > 1 ||
        holders > (account.is_lasting ? 0 : 1)) {
      fit.doubt = fmt::format("several pupils may be called \"{}\"", text);
    }
    fit.id = fit.doubt.empty() ? fit.id : numbered.id;
    return fit;
  }

  const Directory& directory_;
  const Roster& roster_;
  const Claims& claims_;
  std::vector<Fit> fits_;
  // The account numbers that each name has in each download.
  std::map<std::pair<std::size_t, std::string>, std::set<std::string>> numbers_;
  // From earlier imports; the latter by an account's key without its number.
  std::map<std::string, std::string> id_of_account_;
  std::map<std::string, std::set<std::string>> holders_of_name_;
};

}  // namespace

Fit fit_id(const Directory& directory, const std::string& id) {
  const std::vector<std::string> spellings = directory.spellings_of(id);
  Fit fit{{}, spellings.size() == 1 ? spellings.front() : id, "", false, {}};
  for (const std::string& spelling : spellings) {
    if (spellings.size() > 1 || directory.is_declared(spelling)) {
      fit.entrants.insert(directory.roster().entrant_of(spelling));
    }
  }
  fit.doubt = spellings.size() > 1 ? fits_several : "";
  return fit;
}

std::vector<Fit> fit_claims(const Directory& directory, const Claims& claims) {
  return Fitter(directory, claims).run();
}

Fit fit_typed(const Directory& directory, const std::string& text) {
  Fit fit = fit_id(directory, folder_name_of(text));
  if (directory.spellings_of(folder_name_of(text)).empty()) {
    const NameMatch match = directory.names().match(text);
    // What is typed is whole: "team-1-2" is not "team-1".
    if (squashed(match.spelling) == squashed(text)) {
      fit.entrants = match.entrants;
      fit.is_loose = match.is_loose;
    }
    fit.id = fit.entrants.empty() ? text : folder_name_of(*fit.entrants.begin());
  }
  if (fit.entrants.size() > 1) {
    throw JudgeError(fmt::format("\"{}\" could be \"{}\"; give one of those IDs", text,
                                 fmt::join(fit.entrants, "\" or \"")));
  }
  return fit;
}

}  // namespace leaf
