#include "judge/identity/attribution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "judge/identity/fits.hpp"
#include "judge/identity/labels.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/identity/unknown_senders.hpp"
#include "judge/system/folding.hpp"

namespace leaf {
namespace {

constexpr const char* exists_already =
    "this entrant exists already, and a file's name does not prove whose it is";

bool overlap(const std::set<std::string>& a, const std::set<std::string>& b) {
  return std::ranges::any_of(a, [&](const std::string& each) { return b.contains(each); });
}

// Whose the files within a claim are, unless a claim further in says otherwise.
struct Owner {
  std::shared_ptr<const Attribution> attribution;
  // Whether another name within is a disagreement. If not, they may only be passing files on.
  bool is_firm = false;
  // The names within that agree with it.
  std::set<std::string> entrants = {};
  bool is_entrant = false;
};

class Attributor {
 public:
  Attributor(const Directory& directory, const Claims& claims, bool splits)
      : directory_(directory),
        claims_(claims),
        fits_(fit_claims(directory, claims)),
        splits_(splits),
        named_within_(claims.size()),
        has_named_child_(claims.size()),
        result_(claims.size()) {
    for (std::size_t at = claims.size(); at-- > 0;) {
      if (const std::size_t parent = claims[at].parent; parent != no_claim) {
        note_names(at, parent);
      }
    }
    for (std::size_t at = 0; at < claims.size(); ++at) {
      if (claims[at].kind == Kind::sender && fits_[at].entrants.empty()) {
        note_sender(strangers_, directory, claims, fits_, at, !named_within_[at].empty());
      }
    }
  }

  std::vector<std::shared_ptr<const Attribution>> run() {
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (claims_[at].parent == no_claim) {
        visit(at, {});
      }
    }
    return std::move(result_);
  }

 private:
  using Kind = Claim::Kind;

  // Whether it is surely about a person, known or not.
  [[nodiscard]] bool is_name(std::size_t at) const {
    const Claim& claim = claims_[at];
    return !claim.is_of_mail() && (!fits_[at].entrants.empty() || claim.kind == Kind::user ||
                                   (claim.kind == Kind::account && claim.account.is_sure));
  }

  void note_names(std::size_t at, std::size_t parent) {
    std::set<std::string>& names = named_within_[parent];
    if (is_name(at)) {
      has_named_child_[parent] = true;
      names.insert(fits_[at].entrants.empty() ? fits_[at].id : *fits_[at].entrants.begin());
    }
    if (!is_name(at) || named_within_[at].size() > 1) {
      names.insert(named_within_[at].begin(), named_within_[at].end());
    }
    while (names.size() > 2) {
      names.erase(names.begin());
    }
  }

  void visit(std::size_t at, Owner owner) {
    const Claim& claim = claims_[at];
    if (claim.is_of_mail()) {
      owner = behind_address(at, std::move(owner));
    } else if (is_name(at)) {
      owner = behind_name(at, std::move(owner));
    } else if (!owner.is_firm) {
      const bool is_outermost = claim.parent == no_claim || claims_[claim.parent].is_of_mail();
      if (is_outermost && named_within_[at].empty()) {
        settle_nameless(at, owner);
        return;
      }
      owner = is_outermost ? owner : beside_names(at, owner);
    }
    if (claim.kind == Kind::answer) {
      result_[at] = owner.is_firm ? owner.attribution : unnamed(at).attribution;
    }
    for (const std::size_t inner : claims_.within(at)) {
      visit(inner, owner);
    }
  }

  Owner behind_address(std::size_t at, Owner outer) {
    const Claim& claim = claims_[at];
    const Fit& fit = fits_[at];
    const bool is_same = outer.attribution &&
                         (fit.id == outer.attribution->id || overlap(fit.entrants, outer.entrants));
    if (claim.kind == Kind::reply_to) {
      if (!fit.is_certain() || outer.is_entrant) {
        return outer;
      }
      return outer.is_firm && !is_same && !splits_ ? disagreement(at, outer) : taken(at);
    }
    if (outer.attribution && !(is_same && fit.is_certain() && !outer.is_entrant) &&
        (is_same || fit.id.empty() ||
         (fit.entrants.empty() && overlap(fit.namesakes, outer.entrants)))) {
      return outer;
    }
    if (outer.is_firm && !is_same && !splits_) {
      return disagreement(at, outer);
    }
    // Text cannot show whether the files were forwarded with it, or added to it.
    if (claim.kind == Kind::quoted_sender && !fit.is_certain() && !splits_) {
      Owner owner = disagreement(at, outer);
      owner.is_firm = named_within_[at].empty();
      return owner;
    }
    return sender(at);
  }

  Owner sender(std::size_t at) {
    const Claim& claim = claims_[at];
    const Fit& fit = fits_[at];
    if (fit.id.empty()) {
      Owner unknown = held(
          at, "",
          "expected an e-mail with one sender in its From header, or behind its mailing list", {});
      unknown.is_firm = false;
      return unknown;
    }
    if (!fit.doubt.empty()) {
      return held(at, fit.id, fit.doubt, fit.entrants);
    }
    if (is_shared_address(at)) {
      std::set<std::string> likely = fit.namesakes;
      likely.insert(fit.entrants.begin(), fit.entrants.end());
      return held(at, entrant_id_for(claim.name + via + claim.text),
                  fmt::format("{} also writes under another name", claim.text), likely);
    }
    Owner owner = taken(at);
    if (!fit.is_certain()) {
      // A stranger who has a pupil's name may call their own files by it, and may not be the pupil.
      owner.entrants = fit.namesakes;
      owner.is_firm = !fit.namesakes.empty() && named_within_[at].size() < 2;
    }
    return owner;
  }

  // Brothers and sisters may share an address.
  [[nodiscard]] bool is_shared_address(std::size_t at) const {
    const Fit& fit = fits_[at];
    if (!fit.is_certain()) {
      const auto stranger = strangers_.find(fit.id);
      return !fit.namesakes.empty() && stranger != strangers_.end() &&
             stranger->second.namesakes.size() > 1;
    }
    // The coach's answer was about the names that it had written under.
    const auto stored = directory_.stored().filed.find(fit.id);
    const std::string name = squashed(claims_[at].name);
    const bool has_new_name = directory_.roster().decisions().contains(fit.id) &&
                              stored != directory_.stored().filed.end() && !name.empty() &&
                              !stored->second.names.empty() &&
                              std::ranges::count(stored->second.names, name, squashed) == 0;
    return !overlap(fit.namesakes, fit.entrants) && (has_new_name || !fit.namesakes.empty());
  }

  Owner behind_name(std::size_t at, Owner outer) {
    const Fit& fit = fits_[at];
    if (outer.is_firm) {
      if (overlap(fit.entrants, outer.entrants) || claims_.is_short_number(at)) {
        return outer;
      }
      if (!splits_ || !claims_[outer.attribution->claim].is_of_mail()) {
        return disagreement(at, outer);
      }
    }
    if (fit.entrants.empty() || fit.is_certain()) {
      return taken(at);
    }
    // Around several people, it is only a title.
    const bool is_title = claims_[at].kind == Kind::folder && named_within_[at].size() > 1;
    return is_title ? outer : held(at, fit.id, fit.doubt, fit.entrants);
  }

  // A label that fits nobody, in a folder that has other people's files.
  Owner beside_names(std::size_t at, const Owner& outer) {
    const bool is_at_their_level = has_named_child_[claims_[at].parent];
    const Names names = claims_.names_within(at);
    const bool is_person = !claims_.gist(at).empty() &&
                           (is_at_their_level ? named_within_[at].size() <= 1
                                              : named_within_[at].empty() && names.people.empty() &&
                                                    names.shared.empty());
    return is_person ? taken(at) : outer;
  }

  // Nothing within this folder or e-mail fits anybody.
  void settle_nameless(std::size_t at, const Owner& outer) {
    const Names names = claims_.names_within(at);
    const bool is_mail = outer.attribution != nullptr;
    const bool is_class = (splits_ && !names.people.empty()) ||
                          (names.count > 1 && !is_mail && directory_.expects_known_people());
    if (is_class) {
      give_to_each(at, names, [&](std::size_t person) { return taken(person); });
    } else if (names.count > 1 ||
               (names.count == 1 && !is_mail && !directory_.expects_known_people())) {
      const std::string doubt =
          "expected one entrant's files, found answers in several folders or under "
          "several names (" +
          claims_.list(names) + ')';
      give_to_each(at, names, [&](std::size_t person) {
        return held(person, fits_[person].id, doubt, {}, Hold::until_split);
      });
    } else if (is_mail) {
      give(at, from_stranger(names, outer).attribution);
    } else if (splits_ && names.shared.empty() && claims_.gist(at).empty() && has_folders(at)) {
      give_to_each(at, names, [&](std::size_t person) { return taken(person); });
    } else {
      give(at, by_own_name(at, names).attribution);
    }
  }

  // A teacher may pass on one pupil's files in each message.
  Owner from_stranger(const Names& names, const Owner& sender) {
    const auto stranger = strangers_.find(sender.attribution->id);
    if (stranger != strangers_.end() && !names.shared.empty() &&
        directory_.expects_known_people() &&
        (stranger->second.passes_files_on || stranger->second.labels.size() > 1)) {
      return disagreement(names.shared.front(), sender);
    }
    return sender;
  }

  // A name proves nothing, so the entrant must be new.
  Owner by_own_name(std::size_t at, const Names& names) {
    const bool looks_within =
        splits_ || (directory_.expects_known_people() && claims_.gist(at).empty());
    const std::size_t named = looks_within && !names.shared.empty()
                                  ? (splits_ ? names.shared.back() : names.shared.front())
                                  : at;
    const std::string& id = fits_[named].id;
    if (id.empty()) {
      return {std::make_shared<const Attribution>(Attribution{at, "", true})};
    }
    const bool is_taken = !own_names_.insert(id).second || directory_.stored().filed.contains(id);
    if (is_taken && !splits_) {
      return held(named, id, exists_already, {directory_.roster().entrant_of(id)}, Hold::shared_id);
    }
    return taken(named);
  }

  // The first claim within this one that holds several.
  [[nodiscard]] std::size_t fork_of(std::size_t at) const {
    while (claims_.within(at).size() == 1) {
      at = claims_.within(at).front();
    }
    return at;
  }

  [[nodiscard]] bool has_folders(std::size_t at) const {
    return std::ranges::any_of(claims_.within(fork_of(at)), [&](std::size_t inner) {
      return claims_[inner].kind == Kind::folder;
    });
  }

  template <typename Decide>
  void give_to_each(std::size_t at, const Names& names, Decide decide) {
    // One pupil's files may be called "Zoé 1.out" and "Zoé final 2.out".
    std::map<std::string, std::string> id_of_gist;
    for (const std::size_t person : names.people) {
      Attribution own = *decide(person).attribution;
      if (claims_[person].kind == Kind::answer) {
        own.id = id_of_gist.emplace(claims_.gist(person), own.id).first->second;
      }
      give(person, std::make_shared<const Attribution>(std::move(own)));
    }
    // Beside people, a folder is somebody's whatever it is called.
    for (const std::size_t inner : claims_.within(fork_of(at))) {
      const bool is_folder = claims_[inner].kind == Kind::folder && !fits_[inner].id.empty() &&
                             !claims_[inner].names_work;
      give(inner, is_folder ? decide(inner).attribution : nullptr);
    }
  }

  // To every answer within that has none yet. Null says that nobody is named.
  void give(std::size_t at, const std::shared_ptr<const Attribution>& attribution) {
    if (claims_[at].kind == Kind::answer && !result_[at]) {
      result_[at] = attribution ? attribution : unnamed(at).attribution;
    }
    for (const std::size_t inner : claims_.within(at)) {
      give(inner, attribution);
    }
  }

  // Around one pupil's files, it may be a title or a classmate.
  [[nodiscard]] bool looks_like_a_name(std::size_t at) const {
    const std::string& gist = claims_.gist(at);
    return claims_[at].kind == Kind::folder && !is_name(at) && named_within_[at].size() == 1 &&
           gist.find(' ') != std::string::npos &&
           gist.find_first_of("0123456789") == std::string::npos;
  }

  // For its entrant if it is certain, and else for an entrant of its own.
  [[nodiscard]] Owner taken(std::size_t at) const {
    const Fit& fit = fits_[at];
    if (!fit.is_certain() && directory_.is_declared(fit.id)) {
      return held(at, fit.id, exists_already, {directory_.roster().entrant_of(fit.id)},
                  Hold::shared_id);
    }
    Attribution result{at, fit.id, false, false, fit.doubt};
    result.loose_label = fit.is_certain() && fit.is_loose ? claims_.label(at) : "";
    if (!fit.is_certain() && result.doubt.empty()) {
      result.doubt = doubt_about_stranger(fit.id);
    }
    const bool is_sender = claims_[at].is_of_mail();
    if (const std::size_t outer = claims_.outermost(at);
        fit.is_certain() && outer != no_claim && looks_like_a_name(outer)) {
      result.remark = fmt::format("lies within \"{}\", and counts for {} all the same",
                                  claims_.label(outer), fit.id);
    }
    if (const Names names = claims_.names_within(at);
        !names.people.empty() && named_within_[at].size() <= fit.entrants.size() &&
        (fit.is_certain() || !is_sender || names.count == 1)) {
      result.remark = fmt::format("has answers under several names ({}), and all count for {}",
                                  claims_.list(names), fit.id);
    }
    return {std::make_shared<const Attribution>(std::move(result)), fit.is_certain() || !is_sender,
            fit.entrants, fit.is_certain()};
  }

  [[nodiscard]] std::string doubt_about_stranger(const std::string& id) const {
    const auto stranger = strangers_.find(id);
    if (stranger != strangers_.end() && stranger->second.has_several_names()) {
      return "it has sent answers under several names. If those are several people, remove its "
             "folder, and import each message with --entrant";
    }
    return directory_.expects_known_people() ? std::string(not_on_the_list) : "";
  }

  enum class Hold { plain, shared_id, until_split };

  [[nodiscard]] Owner held(std::size_t at, const std::string& id, const std::string& doubt,
                           const std::set<std::string>& likely, Hold hold = Hold::plain) const {
    Attribution result{at,    id.empty() ? "unnamed" : id,   true, false,
                       doubt, {likely.begin(), likely.end()}};
    // Under an ID that the roster knows, the files would count at once.
    result.is_id_shared = hold == Hold::shared_id || id.empty() ||
                          (directory_.is_declared(id) &&
                           (gist_of(id).empty() || !directory_.roster().decisions().contains(id)));
    result.can_split = hold == Hold::until_split;
    return {std::make_shared<const Attribution>(std::move(result)), true, likely};
  }

  [[nodiscard]] Owner disagreement(std::size_t at, const Owner& outer) const {
    std::set<std::string> likely = outer.entrants;
    for (const auto* more : {&fits_[at].entrants, &fits_[at].namesakes}) {
      likely.insert(more->begin(), more->end());
    }
    const std::string inner = claims_.label(at);
    const std::string& id = outer.attribution->id;
    return held(at, entrant_id_for(inner + via + id),
                fmt::format("{}{} sends answers in the name of {}",
                            outer.is_entrant ? "the entrant " : "", id, inner),
                likely,
                claims_[outer.attribution->claim].is_of_mail() ? Hold::until_split : Hold::plain);
  }

  // Those of one folder are asked about together.
  [[nodiscard]] Owner unnamed(std::size_t at) const {
    const std::size_t folder = claims_[at].parent;
    return held(at, fits_[folder].id, "it lies among other people's answers, and names nobody", {},
                Hold::shared_id);
  }

  const Directory& directory_;
  const Claims& claims_;
  std::vector<Fit> fits_;
  bool splits_;
  // By claim: up to two of the people who are named within it.
  std::vector<std::set<std::string>> named_within_;
  std::vector<bool> has_named_child_;
  UnknownSenders strangers_;
  std::set<std::string> own_names_;
  std::vector<std::shared_ptr<const Attribution>> result_;
};

}  // namespace

std::vector<std::shared_ptr<const Attribution>> attribute(const Directory& directory,
                                                          const Claims& claims, bool splits) {
  return Attributor(directory, claims, splits).run();
}

}  // namespace leaf
