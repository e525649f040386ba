#include "judge/intake/enrolment.hpp"

#include <fmt/format.h>

#include "judge/contest/invitations.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/known_entrants.hpp"

namespace leaf {
namespace {

void settle_id(RosterLine& pupil, const Roster& roster, const KnownEntrants& known,
               Warnings& warnings) {
  pupil.id = known.spelling_of(pupil.id);
  for (const std::string& address : pupil.also) {
    const std::string holder = roster.entrant_of(known.spelling_of(entrant_id_for(address)));
    if (roster.find(holder) != nullptr && holder != roster.entrant_of(pupil.id)) {
      warnings.push_back(located(pupil.file, pupil.line,
                                 fmt::format("{} was listed for \"{}\" before", address, holder)));
    }
  }
}

}  // namespace

std::vector<Invited> enrol(const ContestFolder& folder, const std::vector<std::string>& typed,
                           std::vector<RosterLine> listed, Warnings& warnings) {
  const Roster roster = read_roster(folder, read_settings(folder));
  KnownEntrants known(folder, roster, warnings);
  std::vector<std::string> ids;
  for (const std::string& id : typed) {
    check_entrant_id(id);
    ids.push_back(known.spelling_of(id));
  }
  for (RosterLine& pupil : listed) {
    settle_id(pupil, roster, known, warnings);
    ids.push_back(pupil.id);
  }
  for (std::size_t index = 0; index < ids.size(); ++index) {
    if (const std::optional<std::string> doubt = known.add(ids[index], index < typed.size())) {
      warnings.push_back(*doubt);
    }
  }
  const std::vector<std::string> tokens = invite(folder, ids);
  if (!listed.empty()) {
    add_to_roster(folder, listed);
  }
  std::vector<Invited> invited;
  invited.reserve(ids.size());
  for (std::size_t index = 0; index < ids.size(); ++index) {
    invited.push_back({ids[index], tokens[index]});
  }
  return invited;
}

}  // namespace leaf
