#include "judge/identity/directory.hpp"

#include <algorithm>
#include <utility>

#include "judge/identity/comparable_id.hpp"
#include "judge/identity/safe_names.hpp"

namespace leaf {
namespace {

// Every ID, address and name of the declared entrants. What the coach has answered holds for that
// very claim, and is no name to look for in others.
template <typename Take>
void for_each_declared(const Directory& directory, Take take) {
  const Roster& roster = directory.roster();
  for (const auto& [entrant, line] : roster.lines()) {
    for (const std::string& id : roster.ids_of(entrant)) {
      if (id == entrant ? !directory.is_only_ruled_on(id)
                        : is_address(id) || !roster.decisions().contains(id)) {
        take(id, entrant);
      }
    }
  }
  for (const auto& [name, entrant] : roster.names()) {
    take(name, entrant);
  }
  for (const std::string& id : directory.invited()) {
    take(id, roster.entrant_of(id));
  }
}

}  // namespace

Directory::Directory(const Roster& roster, std::set<std::string> invited, StoredIds stored)
    : roster_(roster), invited_(std::move(invited)), stored_(std::move(stored)) {
  const auto add = [&](const std::string& id) {
    by_comparable_id_[comparable_id(folder_name_of(id))].insert(folder_name_of(id));
  };
  std::set<std::string> people = invited_;
  for (const auto& [entrant, line] : roster.lines()) {
    std::ranges::for_each(roster.ids_of(entrant), add);
    if (!line.name.empty()) {
      people.insert(entrant);
    }
  }
  std::ranges::for_each(invited_, add);
  for (const auto& [id, files] : stored_.filed) {
    add(id);
  }
  expects_known_people_ = roster.has_class_list() || people.size() > 1;
}

bool Directory::is_only_ruled_on(const std::string& id) const {
  const RosterLine* line = roster_.find(id);
  return roster_.has_class_list() && line != nullptr && line->name.empty() && line->also.empty() &&
         !roster_.is_listed(id) && !invited_.contains(id) && !roster_.decisions().contains(id);
}

std::vector<std::string> Directory::spellings_of(const std::string& id) const {
  const auto alike = by_comparable_id_.find(comparable_id(id));
  if (alike == by_comparable_id_.end()) {
    return {};
  }
  if (alike->second.contains(id)) {
    return {id};
  }
  std::vector<std::string> spellings;
  std::set<std::string> entrants;
  for (const std::string& spelling : alike->second) {
    if (entrants.insert(roster_.entrant_of(spelling)).second) {
      spellings.push_back(spelling);
    }
  }
  return spellings;
}

const NameIndex& Directory::names() const {
  if (!names_) {
    NameIndex& all = names_.emplace();
    for_each_declared(*this,
                      [&](const auto& name, const auto& entrant) { all.add(name, entrant); });
  }
  return *names_;
}

const Lookalikes& Directory::lookalikes() const {
  if (!lookalikes_) {
    Lookalikes& all = lookalikes_.emplace();
    for_each_declared(*this,
                      [&](const auto& name, const auto& entrant) { all.add_name(name, entrant); });
    for (const auto& [comparable, ids] : by_comparable_id_) {
      std::ranges::for_each(ids, [&](const std::string& id) { all.add_id(id); });
    }
  }
  return *lookalikes_;
}

std::set<std::string> Directory::called(const std::string& name) const {
  NameMatch match = names().match(name);
  return match.other_words.empty() ? std::move(match.entrants) : std::set<std::string>();
}

std::vector<std::string> Directory::likeliest(const std::string& id,
                                              const std::string& name) const {
  std::set<std::string> entrants = called(name);
  entrants.merge(called(local_part(id)));
  std::set<std::string> close = entrants.empty() ? lookalikes().slips_of(id) : entrants;
  const std::vector<std::string> twins = lookalikes().twins_of(id);
  close.insert(twins.begin(), twins.end());
  for (const std::string& other : close) {
    if (is_declared(other)) {
      entrants.insert(roster_.entrant_of(other));
    }
  }
  entrants.erase(roster_.entrant_of(id));
  std::vector<std::string> likely(entrants.begin(), entrants.end());
  likely = likely.empty() ? lookalikes().sharing_words(id, name) : likely;
  std::erase(likely, roster_.entrant_of(id));
  return likely;
}

std::string Directory::describe(const std::string& entrant) const {
  const RosterLine* line = roster_.find(entrant);
  return line == nullptr || line->name.empty() || line->name == entrant
             ? entrant
             : line->name + " (" + entrant + ')';
}

}  // namespace leaf
