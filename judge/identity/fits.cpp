#include "judge/identity/fits.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "judge/identity/comparable_id.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr const char* fits_several = "it fits several entrants";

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

// "1001" for "1001 (2)".
std::string without_copy_number(const std::string& label) {
  const std::vector<Word> words = words_of(label);
  return words.size() == 2 && words[1].role == Word::Role::copy_number ? std::string(words[0].text)
                                                                       : label;
}

class Fitter {
 public:
  Fitter(const Directory& directory, const Claims& claims)
      : directory_(directory), roster_(directory.roster()), claims_(claims), notes_(claims.size()) {
    read_earlier_accounts();
    for (std::size_t at = 0; at < claims.size(); ++at) {
      const Claim& claim = claims[at];
      const std::size_t outer = claim.parent == no_claim ? no_claim : notes_[claim.parent].download;
      const bool is_labelled = claim.parent != no_claim && !claims[claim.parent].text.empty();
      notes_[at].download = outer == no_claim && is_labelled ? claim.parent : outer;
      if (claim.kind == Claim::Kind::account) {
        numbers_[{notes_[at].download, folded(claim.text)}].insert(claim.account.number);
      }
    }
  }

  std::vector<Fit> run() {
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      const std::size_t parent = claims_[at].parent;
      notes_[at].is_inner =
          parent != no_claim && (notes_[parent].is_inner || fits_[parent].is_certain());
      fits_.push_back(fit_alone(at));
    }
    doubt_longer_names();
    doubt_lone_numbers();
    doubt_rivals();
    doubt_second_accounts();
    // New IDs that differ only in case or Unicode form are one.
    std::map<std::string, std::string> spellings;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      Fit& fit = fits_[at];
      if (fit.is_certain() && !notes_[at].spelling.empty()) {
        fit.id = folder_name_of(*fit.entrants.begin());
      } else if (!fit.id.empty() && directory_.spellings_of(fit.id).empty()) {
        fit.id = spellings.emplace(comparable_id(fit.id), fit.id).first->second;
      }
    }
    return std::move(fits_);
  }

 private:
  struct Notes {
    // The outermost claim around it that has a label, if any.
    std::size_t download = no_claim;
    // Whether it lies within a claim that has an entrant.
    bool is_inner = false;
    // Those of NameMatch, if it was found by a name.
    std::string spelling;
    std::set<std::string> other_words;
  };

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
                                           : fit_label(at, claims_.label(at));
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

  Fit fit_label(std::size_t at, const std::string& label) {
    const Claim& claim = claims_[at];
    // An answer about one "answers.zip" says nothing of the next.
    for (const std::string& text : {claim.text, label, without_copy_number(label)}) {
      if (Fit fit = fit_id(directory_, entrant_id_for(text));
          !fit.entrants.empty() && !claim.names_work &&
          !(roster_.decisions().contains(fit.id) && gist_of(text).empty())) {
        return fit;
      }
    }
    Fit fit = fit_id(directory_, entrant_id_for(label));
    NameMatch match = directory_.names().match(claim.text);
    if (match.is_loose && directory_.stored().filed.contains(fit.id)) {
      match = {};
    }
    fit.entrants = std::move(match.entrants);
    fit.doubt = fit.entrants.size() > 1 ? fits_several : "";
    fit.is_loose = match.is_loose;
    notes_[at].spelling = std::move(match.spelling);
    notes_[at].other_words = std::move(match.other_words);
    return fit;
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
    Fit fit = fit_label(at, text);
    // A list may number its pupils otherwise, so the number counts only if the name agrees.
    if (Fit holder = fit_id(directory_, account.number); holder.is_certain()) {
      const RosterLine* line = roster_.find(*holder.entrants.begin());
      if (fit.entrants.contains(*holder.entrants.begin()) ||
          (fit.entrants.empty() && account.is_lasting && account.is_sure &&
           (line == nullptr || line->name.empty()))) {
        notes_[at].spelling.clear();
        notes_[at].other_words.clear();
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
    if (numbers_[{notes_[at].download, folded(text)}].size() > 1 ||
        holders > (account.is_lasting ? 0 : 1)) {
      fit.doubt = fmt::format("several pupils may be called \"{}\"", text);
    }
    fit.id = fit.doubt.empty() ? fit.id : numbered.id;
    return fit;
  }

  // Labels are side by side in one folder, or else anywhere outside one.
  [[nodiscard]] std::size_t folder_of(std::size_t at) const {
    const std::size_t parent = claims_[at].parent;
    return parent == no_claim || claims_[parent].text.empty() ? no_claim : parent;
  }

  // A word that most entrants' labels have is the platform's or the assignment's.
  void doubt_longer_names() {
    std::map<std::pair<std::size_t, std::string>, std::set<std::string>> users;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (fits_[at].entrants.size() == 1 && !claims_[at].is_of_mail() && !notes_[at].is_inner) {
        users[{folder_of(at), ""}].insert(*fits_[at].entrants.begin());
        for (const std::string& word : notes_[at].other_words) {
          users[{folder_of(at), word}].insert(*fits_[at].entrants.begin());
        }
      }
    }
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      for (const std::string& word : notes_[at].other_words) {
        const std::size_t count = users[{folder_of(at), word}].size();
        if (fits_[at].is_certain() &&
            (count < 2 || 2 * count <= users[{folder_of(at), ""}].size())) {
          doubt(at, fmt::format("\"{}\" may be part of a longer name", word));
        }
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
      const std::size_t outer = notes_[at].download;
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
      if (fits_[at].entrants.size() != 1 || notes_[at].is_inner) {
        continue;
      }
      if (claims_[at].is_of_mail() && is_address(claims_[at].text)) {
        senders.insert(*fits_[at].entrants.begin());
      } else {
        rivals_of(at).insert(fits_[at].is_loose ? notes_[at].spelling : "");
      }
    }
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      const std::size_t outer = notes_[at].download;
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
      const std::string& name =
          notes_[at].spelling.empty() ? claims_[at].text : notes_[at].spelling;
      return numbers[{notes_[at].download, *fits_[at].entrants.begin(), squashed(name)}];
    };
    std::vector<std::size_t> accounts;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (claims_[at].kind == Claim::Kind::account && fits_[at].is_certain()) {
        numbers_of(accounts.emplace_back(at)).insert(claims_[at].account.number);
      }
    }
    for (const std::size_t at : accounts) {
      if (!notes_[at].spelling.empty() && numbers_of(at).size() > 1) {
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
  const Roster& roster_;
  const Claims& claims_;
  std::vector<Notes> notes_;
  std::vector<Fit> fits_;
  // The account numbers that each name has in each download.
  std::map<std::pair<std::size_t, std::string>, std::set<std::string>> numbers_;
  // From earlier imports; the latter by an account's key without its number.
  std::map<std::string, std::string> id_of_account_;
  std::map<std::string, std::set<std::string>> holders_of_name_;
};

}  // namespace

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
