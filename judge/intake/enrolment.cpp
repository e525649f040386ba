#include "judge/intake/enrolment.hpp"

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/identity/fits.hpp"
#include "judge/identity/later_lists.hpp"
#include "judge/identity/questions.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {
namespace {

// A private link must not go to somebody whose name is only alike.
std::string id_to_invite(const Directory& directory, const std::string& text) {
  const Fit fit = fit_typed(directory, text);
  return fit.is_loose ? text : fit.id;
}

std::string first_address(const RosterLine& line) {
  const auto address = std::ranges::find_if(line.also, is_address);
  return is_address(line.id) ? line.id : (address == line.also.end() ? "" : *address);
}

}  // namespace

std::vector<std::string> typed_ids(const ContestFolder& folder,
                                   const std::vector<std::string>& typed, Warnings& warnings) {
  const Roster roster = read_roster(folder, read_settings(folder));
  const Directory directory = read_directory(folder, roster, warnings);
  std::vector<std::string> ids;
  std::ranges::transform(typed, std::back_inserter(ids),
                         [&](const std::string& text) { return id_to_invite(directory, text); });
  return ids;
}

std::vector<Invited> enrol(const ContestFolder& folder, const std::vector<std::string>& typed,
                           const std::vector<RosterLine>& listed, Enrolment extent,
                           Warnings& warnings) {
  const Settings settings = read_settings(folder);
  const Roster roster = read_roster(folder, settings);
  const Directory directory = read_directory(folder, roster, warnings);
  std::vector<Invited> invited;
  for (const std::string& text : typed) {
    const std::string id = id_to_invite(directory, text);
    check_entrant_id(id);
    if (std::string slip = slip_warning(directory, id); !slip.empty()) {
      warnings.push_back(std::move(slip));
    }
    invited.push_back({id, "", is_address(text) ? text : ""});
  }
  const MergedList merged =
      merge_class_list(directory, read_learnt(folder), listed, folder.roster().string(), warnings);
  for (std::size_t row = 0; row < listed.size(); ++row) {
    invited.push_back({merged.ids[row], listed[row].name, first_address(listed[row])});
  }
  // Both throw if the contest would no longer open.
  const std::string text = learnt_text(folder, merged.lines);
  static_cast<void>(Roster(settings.entrants, merged.lines, roster.decisions()));
  if (extent == Enrolment::with_links) {
    std::vector<std::string> ids;
    std::ranges::transform(invited, std::back_inserter(ids), &Invited::id);
    const std::vector<std::string> tokens = invite(folder, ids);
    for (std::size_t index = 0; index < invited.size(); ++index) {
      invited[index].token = tokens[index];
    }
  }
  if (extent != Enrolment::dry_run && !listed.empty()) {
    write_if_changed(folder.roster(), text);
  }
  return invited;
}

void unlist(const ContestFolder& folder, const std::vector<std::string>& ids) {
  const Settings settings = read_settings(folder);
  std::vector<RosterLine> lines = read_learnt(folder);
  const Roster listed({}, lines);
  std::set<std::string> leaving;
  for (const std::string& id : ids) {
    if (!listed.knows(id)) {
      throw JudgeError(located(folder.roster().string(), 0,
                               "expected a listed pupil \"" + id + "\", found none"));
    }
    leaving.insert(listed.entrant_of(id));
  }
  std::erase_if(lines, [&](const RosterLine& line) { return leaving.contains(line.id); });
  static_cast<void>(Roster(settings.entrants, lines, decisions_of(settings)));
  write_atomically(folder.roster(), learnt_text(folder, lines));
}

}  // namespace leaf
