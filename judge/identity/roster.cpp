#include "judge/identity/roster.hpp"

#include <fmt/format.h>

#include "judge/identity/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/folding.hpp"

namespace leaf {
namespace {

// An address is one mailbox in any case. Two other IDs may be two people.
std::string alias_key(const std::string& id) { return is_address(id) ? folded(id) : id; }

}  // namespace

bool is_address(std::string_view id) {
  const std::size_t at = id.find('@');
  return at != std::string_view::npos && at > 0 && at + 1 < id.size() && at == id.rfind('@') &&
         id.find_first_of(" <>,;") == std::string_view::npos;
}

Roster::Roster(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt) {
  for (const RosterLine& line : own) {
    lines_[line.id] = line;
    names_.emplace_back(line.name, line.id);
  }
  for (const RosterLine& line : own) {
    for (const std::string& alias : line.also) {
      if (const std::string* holder = holder_of(alias); holder != nullptr && *holder != line.id) {
        throw JudgeError(located(line.file, line.line,
                                 fmt::format("expected \"{}\" to be one entrant, found it here and "
                                             "on line {}; keep one of the two",
                                             alias, lines_.at(*holder).line)));
      }
      add_alias(alias, line.id);
    }
  }
  learn(learnt);
  // Their files are in a folder with another spelling.
  for (const auto& [id, line] : lines_) {
    if (entrant_id_for(id) != id) {
      entrant_of_alias_.emplace(alias_key(entrant_id_for(id)), id);
    }
  }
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
    if (line.name.empty() && listed.size() == 1) {
      line.name = listed[0]->name;
    }
  }
  for (const RosterLine& line : learnt) {
    const std::string entrant = entrant_of(line.id);
    names_.emplace_back(line.name, entrant);
    for (const std::string& alias : line.also) {
      if (holder_of(alias) == nullptr) {
        add_alias(alias, entrant);
        lines_.at(entrant).also.push_back(alias);
      }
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

std::string Roster::entrant_of(const std::string& id) const {
  const std::string* holder = holder_of(id);
  return holder == nullptr ? id : *holder;
}

std::vector<std::string> Roster::ids_of(const std::string& entrant) const {
  std::vector<std::string> ids = {entrant};
  if (const RosterLine* line = find(entrant)) {
    ids.insert(ids.end(), line->also.begin(), line->also.end());
  }
  return ids;
}

const RosterLine* Roster::find(const std::string& entrant) const {
  const auto line = lines_.find(entrant);
  return line == lines_.end() ? nullptr : &line->second;
}

}  // namespace leaf
