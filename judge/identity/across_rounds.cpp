#include "judge/identity/across_rounds.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "judge/identity/comparable_id.hpp"
#include "judge/identity/roster.hpp"
#include "judge/system/folding.hpp"

namespace leaf {
namespace {

// The appearances that have each key.
using Holders = std::map<std::string, std::vector<std::size_t>>;

std::string in_order(const std::string& name) {
  return fmt::format("{}", fmt::join(plain_words(name), " "));
}

std::string in_any_order(const std::string& name) {
  std::vector<std::string> words = plain_words(name);
  std::ranges::sort(words);
  return fmt::format("{}", fmt::join(words, " "));
}

// The sets of a union-find structure, each named by its first member.
std::size_t first_of(std::vector<std::size_t>& earlier, std::size_t at) {
  while (earlier[at] != at) {
    at = earlier[at] = earlier[earlier[at]];
  }
  return at;
}

class RoundMatcher {
 public:
  explicit RoundMatcher(const std::vector<Appearance>& appearances) : appearances_(appearances) {
    people_.person_of.resize(appearances.size());
    std::iota(people_.person_of.begin(), people_.person_of.end(), 0);
  }

  // Surer keys go first, so that a doubt about one ID does not undo what another settles.
  People match() {
    Holders same_id_and_name;
    Holders any_id_and_name;
    Holders own_id;
    Holders any_id;
    Holders names;
    for (std::size_t at = 0; at < appearances_.size(); ++at) {
      const auto& [round, ids, name, is_name_claimed] = appearances_[at];
      same_id_and_name[ids.front() + '\n' + in_order(name)].push_back(at);
      own_id[comparable_id(ids.front())].push_back(at);
      for (const std::string& id : ids) {
        any_id[comparable_id(id)].push_back(at);
        if (!name.empty()) {
          any_id_and_name[comparable_id(id) + '\n' + in_order(name)].push_back(at);
        }
      }
      names[in_any_order(name.empty() && !is_address(ids.front()) ? ids.front() : name)].push_back(
          at);
    }
    names.erase("");
    for (const Holders& holders :
         {same_id_and_name, any_id_and_name, own_id, any_id, ids_that_are_names()}) {
      join(holders);
    }
    note_doubts(any_id, true);
    note_doubts(names, false);
    return std::move(people_);
  }

 private:
  [[nodiscard]] Holders ids_that_are_names() const {
    Holders holders;
    for (std::size_t at = 0; at < appearances_.size(); ++at) {
      if (const Appearance& each = appearances_[at];
          each.name.empty() || each.name == each.ids.front()) {
        holders[folded(each.ids.front())].push_back(at);
      }
    }
    for (std::size_t at = 0; at < appearances_.size(); ++at) {
      if (const auto id = holders.find(folded(appearances_[at].name));
          id != holders.end() && !appearances_[at].is_name_claimed) {
        id->second.push_back(at);
      }
    }
    return holders;
  }

  [[nodiscard]] bool have_one_name(const std::vector<std::size_t>& group, bool is_any_order) const {
    std::set<std::string> names;
    for (const std::size_t at : group) {
      names.insert((is_any_order ? in_any_order : in_order)(appearances_[at].name));
    }
    return names.size() - names.count("") <= 1;
  }

  [[nodiscard]] bool may_be_one(const std::vector<std::size_t>& group) const {
    std::set<std::size_t> rounds;
    for (const std::size_t at : group) {
      rounds.insert(appearances_[at].round);
    }
    return rounds.size() == group.size() && have_one_name(group, true);
  }

  // Of all that these keys would join into one person, either everything is joined or nothing.
  void join(const Holders& holders) {
    std::vector<std::size_t> earlier = people_.person_of;
    for (const auto& [key, group] : holders) {
      // One class's "1, Martin Thomas" is not another's "1, Thomas Martin".
      if (group.size() < 2 || !have_one_name(group, is_address(key))) {
        continue;
      }
      for (const std::size_t at : group) {
        const std::size_t one = first_of(earlier, group.front());
        const std::size_t other = first_of(earlier, at);
        earlier[std::max(one, other)] = std::min(one, other);
      }
    }
    std::map<std::size_t, std::vector<std::size_t>> joined;
    for (std::size_t at = 0; at < earlier.size(); ++at) {
      joined[first_of(earlier, at)].push_back(at);
    }
    for (const auto& [first, group] : joined) {
      if (group.size() > 1 && may_be_one(group)) {
        for (const std::size_t at : group) {
          people_.person_of[at] = first;
        }
      }
    }
  }

  // Namesakes who meet in one contest are plainly two people.
  void note_doubts(const Holders& holders, bool shares_an_id) {
    const std::vector<std::size_t>& person_of = people_.person_of;
    for (const auto& [key, group] : holders) {
      std::set<std::pair<std::size_t, std::size_t>> present;
      for (const std::size_t at : group) {
        present.emplace(person_of[at], appearances_[at].round);
      }
      const std::size_t one = group.front();
      for (const std::size_t other : group) {
        const bool are_in_both = present.contains({person_of[one], appearances_[other].round}) &&
                                 present.contains({person_of[other], appearances_[one].round});
        if (person_of[one] != person_of[other] && !are_in_both &&
            appearances_[one].round != appearances_[other].round &&
            doubted_.insert(std::minmax(person_of[one], person_of[other])).second) {
          people_.doubts.push_back({one, other, shares_an_id});
        }
      }
    }
  }

  const std::vector<Appearance>& appearances_;
  People people_;
  std::set<std::pair<std::size_t, std::size_t>> doubted_;
};

}  // namespace

People match_rounds(const std::vector<Appearance>& appearances) {
  return RoundMatcher(appearances).match();
}

}  // namespace leaf
