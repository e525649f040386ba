#include "judge/desk/changes.hpp"

#include <algorithm>
#include <span>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/class_lists/class_list.hpp"
#include "judge/class_lists/sheet.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/contest/site_address.hpp"
#include "judge/desk/qr_code.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/intake/answering.hpp"
#include "judge/intake/enrolment.hpp"
#include "judge/intake/rule_making.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

void require_unchanged(const ContestFolder& folder, const DeskForm& form, const Rulings& wanted) {
  const Settings settings = overrule(folder, read_written_settings(folder), read_rulings(folder));
  const Roster roster = read_roster(folder, settings);
  const std::optional<std::size_t> seen = parse_number<std::size_t>(form.text("seen"));
  const auto is_wanted = [&](const Ruling& later) {
    return std::ranges::any_of(wanted, [&](const Ruling& ruling) {
      return ruling.key == later.key &&
             (ruling.key == whose_key
                  ? ruling.entrant == later.entrant
                  : roster.entrant_of(ruling.entrant) == roster.entrant_of(later.entrant));
    });
  };
  if (!seen || *seen > settings.history.size() ||
      std::ranges::any_of(std::span(settings.history).subspan(*seen), is_wanted)) {
    throw Refusal(409, Text::changed_meanwhile);
  }
}

std::string roster_version(const ContestFolder& folder) {
  return sha256(entry_type(folder.roster()) == EntryType::absent ? "" : read_file(folder.roster()));
}

Json outline_json(const ListOutline& outline) {
  Json columns = Json::array();
  for (const std::string& heading : outline.columns) {
    columns.push_back(
        {{"letter", column_letters(columns.size())}, {"heading", printable(heading)}});
  }
  return {
      {"sheets", outline.sheets},
      {"columns", columns},
      {"taken", {{"name", outline.names}, {"address", outline.addresses}, {"id", outline.ids}}}};
}

// By ID, with their names. Each member of a team gets a slip of their own.
std::vector<std::pair<std::string, std::string>> expected_entrants(const ContestFolder& folder,
                                                                   const Roster& roster) {
  std::vector<std::pair<std::string, std::string>> expected;
  const std::vector<RosterLine> pupils = read_learnt(folder);
  std::map<std::string, int> members;
  for (const RosterLine& pupil : pupils) {
    ++members[roster.entrant_of(pupil.id)];
  }
  for (const RosterLine& pupil : pupils) {
    const std::string entrant = roster.entrant_of(pupil.id);
    expected.emplace_back(pupil.id, entrant != pupil.id || members[entrant] > 1 ? pupil.name : "");
  }
  const auto add = [&](const std::string& id) {
    if (members[roster.entrant_of(id)]++ == 0) {
      expected.emplace_back(id, "");
    }
  };
  for (const auto& [id, line] : roster.lines()) {
    // A line with only a ruling may be a slip of the pen.
    if (!line.name.empty() || roster.decisions().contains(id)) {
      add(id);
    }
  }
  for (const auto& [hash, id] : read_invitations(folder)) {
    add(id);
  }
  return expected;
}

}  // namespace

Response rule_from_desk(const ContestFolder& folder, const DeskForm& form) {
  const std::string entrant = form.text("entrant");
  Rulings typed;
  for (const std::string& key : ruling_keys(!entrant.empty())) {
    if (form.text("undo") == key) {
      typed.push_back({entrant, key, std::nullopt});
    } else if (form.has(key)) {
      const bool is_a_moment = takes_a_time(key) && form.text(key) != no_time;
      typed.push_back({entrant, key, is_a_moment ? form.moment(key) : form.text(key)});
    }
  }
  const FolderLock lock(folder.root());
  require_unchanged(folder, form, typed);
  Warnings warnings;
  make_rulings(folder, typed, warnings);
  return json_response({{"said", json_texts(warnings)}});
}

Response answer_from_desk(const ContestFolder& folder, const DeskForm& form) {
  using Kind = CoachsAnswer::Kind;
  static const std::map<std::string, Kind> kinds = {{"entrant", Kind::entrant},
                                                    {"new", Kind::somebody_new},
                                                    {"nobody", Kind::nobody},
                                                    {"undo", Kind::undo}};
  const auto kind = kinds.find(form.text("answer"));
  if (kind == kinds.end() || (kind->second == Kind::entrant && form.text("entrant").empty())) {
    throw JudgeError("expected an answer that says who it is, found none");
  }
  const FolderLock lock(folder.root());
  require_unchanged(folder, form, {{form.text("id"), whose_key, ""}});
  Warnings warnings;
  answer_question(folder, form.text("id"), {kind->second, form.text("entrant")}, warnings);
  return json_response({{"said", json_texts(warnings)}});
}

Response take_class_list(const ContestFolder& folder, const DeskForm& form) {
  if (form.files.size() != 1) {
    throw JudgeError("expected one class list, found " + std::to_string(form.files.size()));
  }
  const FolderLock lock(folder.root());
  const std::string version = roster_version(folder);
  if (form.has("confirm") && form.text("confirm") != version) {
    throw Refusal(409, Text::changed_meanwhile);
  }
  Json reading = {{"version", version}, {"pupils", Json::array()}, {"fault", nullptr}};
  ListOutline outline;
  Warnings said;
  try {
    const std::string& name = form.files.front();
    FileSource source((form.folder->path() / name).string());
    const ClassList list = parse_class_list(
        read_all(source, name, largest_small_file), name,
        {form.text("sheet"), form.texts("name"), form.texts("address"), form.texts("id")}, said,
        &outline);
    // The first note is on the columns, which the page shows in its own way.
    said.insert(said.end(), list.notes.begin() + (list.pupils.empty() ? 0 : 1), list.notes.end());
    const Enrolment extent = form.has("confirm") ? Enrolment::list_alone : Enrolment::dry_run;
    for (const Invited& pupil : enrol(folder, {}, list.pupils, extent, said)) {
      reading["pupils"].push_back(json_texts({pupil.name, pupil.address, pupil.id}));
    }
  } catch (const JudgeError& error) {
    reading["fault"] = printable(error.what());
  }
  reading.update(outline_json(outline));
  reading["said"] = json_texts(said);
  return json_response(reading);
}

Response make_slips(const ContestFolder& folder, const DeskForm& form) {
  constexpr std::size_t longest_url = 500;
  const std::string url(trimmed(form.text("url")));
  if ((!url.starts_with("http://") && !url.starts_with("https://")) || url != printable(url) ||
      url.find_first_of("#? ") != std::string::npos || url.size() > longest_url) {
    throw JudgeError("expected the site's address, such as http://192.168.1.20:8080/, found " +
                     quote(url));
  }
  const FolderLock lock(folder.root());
  const Settings settings = read_settings(folder);
  const Roster roster = read_roster(folder, settings);
  std::vector<std::pair<std::string, std::string>> pupils;
  for (const std::string& id : form.texts("entrant")) {
    pupils.emplace_back(id, "");
  }
  if (pupils.empty()) {
    pupils = expected_entrants(folder, roster);
  }
  std::vector<std::string> ids;
  std::ranges::transform(pupils, std::back_inserter(ids),
                         [](const auto& pupil) { return folder_name_of(pupil.first); });
  if (!is_local_url(url)) {
    write_site_url(folder, url);
  }
  const std::vector<std::string> tokens = invite(folder, ids);
  Json slips = Json::array();
  for (const auto& [id, own_name] : pupils) {
    const std::string entrant = roster.entrant_of(id);
    const RosterLine* line = roster.find(entrant);
    const std::string name = own_name.empty() && line != nullptr ? line->name : own_name;
    const std::string link = link_of(url, tokens[slips.size()]);
    const QrCode code = qr_code(link);
    slips.push_back({{"id", printable(id)},
                     {"name", printable(name.empty() ? id : name)},
                     {"link", link},
                     {"times", times_text(settings, roster, entrant)},
                     {"side", code.side},
                     {"path", code.path}});
  }
  return json_response({{"title", printable(settings.title)},
                        {"language", code_of(settings.language)},
                        {"advice", translated(Text::slip, settings.language)},
                        {"slips", slips}});
}

}  // namespace leaf
