#include "judge/identity/claims.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "judge/identity/labels.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::string Account::key(const std::string& name) const {
  return printable(platform + ' ' + name + ' ' + number);
}

std::size_t Claims::add(Claim claim) {
  if (claim.kind == Claim::Kind::account) {
    gists_.push_back(claim.account.is_sure ? claim.account.key(claim.text) : "");
  } else {
    gists_.push_back(claim.is_of_mail() || claim.names_work ? "" : gist_of(claim.text));
  }
  outermost_.push_back(claim.parent == no_claim ? no_claim : outermost_[claim.parent]);
  if (claim.parent != no_claim) {
    if (outermost_.back() == no_claim && !claims_[claim.parent].text.empty()) {
      outermost_.back() = claim.parent;
    }
    within_[claim.parent].push_back(size());
  }
  within_.emplace_back();
  claims_.push_back(std::move(claim));
  return size() - 1;
}

std::string Claims::label(std::size_t at) const {
  const Claim& claim = claims_[at];
  if (claim.kind == Claim::Kind::answer) {
    return without_ordinary_ends(claim.text);
  }
  return claim.kind == Claim::Kind::folder ? without_ordinary_fields(claim.text) : claim.text;
}

bool Claims::is_short_number(std::size_t at) const {
  return claims_[at].kind >= Claim::Kind::folder && gist(at).size() <= 3 && is_digits(gist(at));
}

Names Claims::names_within(std::size_t at) const {
  Names names;
  for (std::vector<std::size_t> above = {at};;) {
    std::vector<std::size_t> pending;
    for (const std::size_t each : above) {
      pending.insert(pending.end(), within(each).begin(), within(each).end());
    }
    bool has_nameless = std::ranges::any_of(above, [&](auto each) { return within(each).empty(); });
    std::vector<std::size_t> named;
    std::set<std::string> gists;
    for (std::size_t next = 0; next < pending.size(); ++next) {
      const std::size_t each = pending[next];
      if (gist(each).empty()) {
        has_nameless = has_nameless || within(each).empty();
        pending.insert(pending.end(), within(each).begin(), within(each).end());
      } else {
        named.push_back(each);
        gists.insert(gist(each));
      }
    }
    // One file may well have a word in its name that the others lack.
    const bool has_folder =
        std::ranges::any_of(named, [&](auto each) { return !within(each).empty(); });
    if (gists.size() > 1 || (has_nameless && has_folder)) {
      names.people = std::move(named);
      names.count = gists.size();
      return names;
    }
    if (named.empty() || has_nameless) {
      return names;
    }
    names.shared.push_back(named.front());
    above = std::move(named);
  }
}

std::string Claims::list(const Names& names) const {
  constexpr std::size_t most_named = 3;
  std::map<std::string, std::size_t> first;
  for (const std::size_t person : names.people) {
    first.emplace(gist(person), person);
  }
  std::string text;
  std::size_t count = 0;
  for (auto each = first.begin(); each != first.end() && count < most_named; ++each, ++count) {
    text += (count == 0 ? "\"" : ", \"") + label(each->second) + '"';
  }
  if (names.count > most_named) {
    return text + " and " + std::to_string(names.count - most_named) + " more";
  }
  return names.count == 1 ? text + ", and answers with no name" : text;
}

}  // namespace leaf
