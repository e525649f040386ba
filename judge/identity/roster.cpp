#include "judge/identity/roster.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/identity/comparable_id.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/folding.hpp"

namespace leaf {
namespace {

// An address is one mailbox in any case. Two other IDs may be two people.
std::string alias_key(const std::string& id) { return is_address(id) ? comparable_id(id) : id; }

// The pupils of the class lists, and those whom contest.yaml names, by all that a key may call
// them.
class Pupils {
 public:
  Pupils(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt) {
    for (const RosterLine& line : learnt) {
      ids_.insert(line.id);
      by_id_[comparable_id(line.id)].insert(line.id);
      for (const std::string& alias : line.also) {
        by_id_[comparable_id(alias)].insert(line.id);
      }
      by_name_[name_key(line.name)].insert(line.id);
    }
    for (const RosterLine& line : own) {
      by_name_[name_key(line.name)].insert(called(line.id));
    }
    by_name_.erase("");
  }

  [[nodiscard]] bool has(const std::string& id) const { return ids_.contains(id); }

  // The text itself, unless it is exactly one pupil's.
  [[nodiscard]] std::string called(const std::string& text) const {
    if (has(text)) {
      return text;
    }
    if (const auto found = by_id_.find(comparable_id(text)); found != by_id_.end()) {
      return found->second.size() == 1 ? *found->second.begin() : text;
    }
    const auto found = by_name_.find(name_key(text));
    return found != by_name_.end() && found->second.size() == 1 ? *found->second.begin() : text;
  }

 private:
  static std::string name_key(const std::string& name) {
    return folded(fmt::format("{}", fmt::join(split_words(name), " ")));
  }

  std::set<std::string> ids_;
  std::map<std::string, std::set<std::string>> by_id_;
  std::map<std::string, std::set<std::string>> by_name_;
};

}  // namespace

bool is_address(std::string_view id) {
  const std::size_t at = id.find('@');
  return at != std::string_view::npos && at > 0 && at + 1 < id.size() && at == id.rfind('@') &&
         id.find_first_of(" <>,;") == std::string_view::npos;
}

Roster::Roster(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt,
               Decisions decisions)
    : decisions_(std::move(decisions)) {
  add_own(own, learnt);
  for (const auto& [id, entrant] : decisions_) {
    if (!entrant.empty() && decided(id) != id) {
      join(id, entrant_of(decided(id)));
    }
  }
  learn(learnt);
  for (const auto& [id, entrant] : decisions_) {
    if (entrant == id && !knows(id)) {
      lines_[id] = {id, ""};
    }
  }
  // Their files may be in a folder with another spelling.
  for (const auto& [id, line] : lines_) {
    add_alias(id, id);
  }
}

void Roster::add_own(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt) {
  const Pupils pupils(own, learnt);
  std::vector<const RosterLine*> by_id;
  std::vector<const RosterLine*> by_other_means;
  for (const RosterLine& line : own) {
    if (decided(pupils.called(line.id)) == line.id) {
      lines_[line.id] = *by_id.emplace_back(&line);
      names_.emplace_back(line.name, line.id);
    } else {
      by_other_means.push_back(&line);
    }
  }
  for (const RosterLine* line : by_id) {
    add_own_aliases(*line, line->id);
  }
  // A team may give its members by address or name. A pupil's line takes only the address.
  for (const RosterLine* line : by_id) {
    for (const std::string& alias : line->also) {
      join(pupils.has(line->id) ? alias : pupils.called(alias), line->id);
    }
  }
  for (const RosterLine* line : by_other_means) {
    merge(*line, entrant_of(knows(line->id) ? line->id : decided(pupils.called(line->id))));
  }
}

void Roster::add_own_aliases(const RosterLine& line, const std::string& entrant) {
  for (const std::string& alias : line.also) {
    if (const std::string* holder = holder_of(alias); holder != nullptr && *holder != entrant) {
      throw JudgeError(located(line.file, line.line,
                               fmt::format("expected \"{}\" to be one entrant, found it here and "
                                           "on line {}; keep one of the two",
                                           alias, lines_.at(*holder).line)));
    }
    add_alias(alias, entrant);
  }
}

void Roster::merge(const RosterLine& line, const std::string& entrant) {
  RosterLine& kept =
      lines_.try_emplace(entrant, RosterLine{entrant, "", {}, line.file, line.line}).first->second;
  if (kept.closes && line.closes && kept.closes != line.closes) {
    throw JudgeError(located(line.file, line.line,
                             fmt::format("expected one deadline for \"{}\", found one here and "
                                         "another on line {}; keep one of the two",
                                         entrant, kept.line)));
  }
  kept.closes = line.closes ? line.closes : kept.closes;
  kept.is_ranked = kept.is_ranked && line.is_ranked;
  kept.name = kept.name.empty() ? line.name : kept.name;
  kept.also.insert(kept.also.end(), line.also.begin(), line.also.end());
  names_.emplace_back(line.name, entrant);
  add_own_aliases(line, entrant);
  join(line.id, entrant);
}

// Unless somebody has that ID already.
void Roster::join(const std::string& id, const std::string& entrant) {
  if (!knows(id)) {
    add_alias(id, entrant);
    lines_.try_emplace(entrant, RosterLine{entrant, ""}).first->second.also.push_back(id);
  }
}

// The entrant of one decision may be the subject of a later one.
std::string Roster::decided(std::string id) const {
  for (std::size_t steps = 0; steps < decisions_.size(); ++steps) {
    const auto next = decisions_.find(id);
    if (next == decisions_.end() || next->second.empty() || next->second == id) {
      break;
    }
    id = next->second;
  }
  return id;
}

void Roster::learn(const std::vector<RosterLine>& learnt) {
  std::map<std::string, std::vector<const RosterLine*>> members;
  for (const RosterLine& line : learnt) {
    members[entrant_of(line.id)].push_back(&line);
  }
  for (const auto& [entrant, listed] : members) {
    RosterLine& line =
        lines_.try_emplace(entrant, RosterLine{entrant, "", {}, listed[0]->file, listed[0]->line})
            .first->second;
    const auto is_named_alike = [&name = listed[0]->name](const RosterLine* member) {
      return member->name == name;
    };
    const auto is_joined_by_answer = [&](const RosterLine* member) {
      return decided(member->id) != member->id;
    };
    if (line.name.empty() && std::ranges::all_of(listed, is_named_alike)) {
      line.name = listed[0]->name;
    } else if (line.name.empty() && std::ranges::any_of(listed, is_joined_by_answer)) {
      for (const RosterLine* member : listed) {
        line.name +=
            (line.name.empty() ? "" : " + ") + (member->name.empty() ? member->id : member->name);
      }
    }
    listed_.insert(entrant);
  }
  for (const RosterLine& line : learnt) {
    const std::string entrant = entrant_of(line.id);
    names_.emplace_back(line.name, entrant);
    listed_texts_.insert({comparable_id(line.id), comparable_id(line.name)});
    for (const std::string& alias : line.also) {
      listed_texts_.insert(comparable_id(alias));
      join(alias, entrant);
    }
  }
}

void Roster::add_alias(const std::string& alias, const std::string& entrant) {
  entrant_of_alias_.emplace(alias_key(alias), entrant);
  entrant_of_alias_.emplace(alias_key(entrant_id_for(alias)), entrant);
}

const std::string* Roster::holder_of(const std::string& id) const {
  if (const RosterLine* line = find(id)) {
    return &line->id;
  }
  const auto alias = entrant_of_alias_.find(alias_key(id));
  return alias == entrant_of_alias_.end() ? nullptr : &alias->second;
}

bool Roster::lists(const std::string& text) const {
  return listed_texts_.contains(comparable_id(text));
}

std::string Roster::entrant_of(const std::string& id) const {
  const std::string* holder = holder_of(id);
  return holder == nullptr ? id : *holder;
}

std::vector<std::string> Roster::ids_of(const std::string& entrant) const {
  std::vector<std::string> ids = {entrant};
  if (const RosterLine* line = find(entrant)) {
    ids.insert(ids.end(), line->also.begin(), line->also.end());
    // Letters go to the first address, which should be the class list's.
    std::stable_partition(ids.begin() + 1, ids.end(),
                          [&](const std::string& id) { return !decisions_.contains(id); });
  }
  return ids;
}

std::optional<Time> Roster::closes_of(const std::string& entrant) const {
  if (const auto ruled = closes_.find(entrant); ruled != closes_.end()) {
    return ruled->second;
  }
  const RosterLine* line = find(entrant);
  return line == nullptr ? std::nullopt : line->closes;
}

bool Roster::is_ranked(const std::string& entrant) const {
  if (const auto ruled = ranked_.find(entrant); ruled != ranked_.end()) {
    return ruled->second;
  }
  const RosterLine* line = find(entrant);
  return line == nullptr || line->is_ranked;
}

std::optional<Time> Roster::last_close() const {
  std::optional<Time> last;
  for (const auto& [entrant, line] : lines_) {
    last = std::max(last, closes_of(entrant));
  }
  for (const auto& [entrant, closes] : closes_) {
    last = std::max(last, closes);
  }
  return last;
}

const RosterLine* Roster::find(const std::string& entrant) const {
  const auto line = lines_.find(entrant);
  return line == lines_.end() ? nullptr : &line->second;
}

}  // namespace leaf
