#include "judge/submissions/listing.hpp"

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

// Deeper folders are reported as a whole, before their paths grow too long to open.
constexpr std::size_t longest_own_path = 2000;

void list_into(const Path& path, const std::string& own_path, std::vector<ListedFile>& files) {
  const EntryType type = entry_type(path);
  if (type != EntryType::folder || own_path.size() > longest_own_path) {
    files.push_back({{path, 0, "", own_path}, type});
    return;
  }
  for (const Path& entry : list_folder(path)) {
    list_into(entry, (own_path.empty() ? "" : own_path + '/') + entry.filename().string(), files);
  }
}

void list_entrant_folder(const Path& folder, ListedEntrant& entrant,
                         const std::function<bool(const Path&)>& is_known) {
  for (const Path& path : list_folder(folder)) {
    if (is_known && is_known(path)) {
      continue;
    }
    if (std::optional<ListedAttempt> attempt = dated_attempt(path)) {
      entrant.attempts.push_back(std::move(*attempt));
    } else {
      list_into(path, path.filename().string(), entrant.attempts.front().files);
      if (parse_time(path.filename().string().substr(0, 10) + "T0000Z") &&
          entry_type(path) == EntryType::folder) {
        entrant.misdated.push_back(path);
      }
    }
  }
}

}  // namespace

std::optional<ListedAttempt> dated_attempt(const Path& path) {
  const std::string name = path.filename().string();
  const std::size_t end = name.find('Z') + 1;
  const std::optional<Time> time = parse_time(name.substr(0, end));
  const std::optional<int> sequence =
      end == name.size() ? 1 : parse_number<int>(name.substr(end + 1));
  if (!time || !sequence || entry_type(path) != EntryType::folder) {
    return std::nullopt;
  }
  ListedAttempt attempt{name, time, *sequence, list_files(path), path};
  std::erase_if(attempt.files, [](const ListedFile& file) {
    return file.place.own_path == receipt_name || file.place.own_path == message_name;
  });
  return attempt;
}

std::string attempt_name(Time time, int sequence) {
  std::string name = iso_time(time);
  std::erase(name, ':');
  return sequence == 1 ? name : name + '-' + std::to_string(sequence);
}

std::vector<ListedFile> list_files(const Path& folder) {
  std::vector<ListedFile> files;
  for (const Path& entry : list_folder(folder)) {
    list_into(entry, entry.filename().string(), files);
  }
  return files;
}

std::string id_in_archive_name(const std::string& name) {
  const std::string shorter = Path(name).stem().string();
  return archive_stem(name).value_or(
      archive_stem(shorter).value_or(lower_case(name).ends_with(".txt") ? shorter : name));
}

std::optional<EntrantFolder> entrant_folder_at(const ContestFolder& folder, const Path& path,
                                               Warnings& warnings) {
  const std::string name = path.filename().string();
  const std::string stem = id_in_archive_name(name);
  // NFS gives such a name to a draft's lock between its removal and its closing.
  const bool is_passing = is_draft(path) || name.starts_with(".nfs");
  const EntryType type = is_passing ? EntryType::absent : entry_type(path);
  if (type == EntryType::absent || is_clutter(type == EntryType::folder ? name + '/' : name)) {
    return std::nullopt;
  }
  if (name.starts_with('.')) {
    warnings.push_back(located(path.string(), 0, "not judged: it is hidden"));
    return std::nullopt;
  }
  if (type == EntryType::folder) {
    return EntrantFolder{path, name, path.parent_path().filename() == folder.held().filename()};
  }
  if (type == EntryType::file && !stem.empty() &&
      (archive_stem(name) ||
       (!folder.task().test_named_by(name, {}) &&
        is_archive(&folder.task(), name, stored_file(path).slice(0, PeekedSource::head_size))))) {
    return EntrantFolder{path, stem};
  }
  warnings.push_back(located(path.string(), 0,
                             "not judged: expected an entrant's folder or archive; \"leaf "
                             "import\" files other things"));
  return std::nullopt;
}

std::vector<EntrantFolder> list_entrant_folders(const ContestFolder& folder, const Roster& roster,
                                                Warnings& warnings) {
  std::vector<EntrantFolder> folders;
  for (const Path& shelf : {folder.submissions(), folder.held()}) {
    for (const Path& path : list_folder(shelf)) {
      if (std::optional<EntrantFolder> found = entrant_folder_at(folder, path, warnings);
          found && found->counts(roster)) {
        folders.push_back(std::move(*found));
      }
    }
  }
  return folders;
}

std::map<std::string, std::vector<Path>> find_entrants(const ContestFolder& folder,
                                                       const Roster& roster, Warnings& warnings) {
  std::map<std::string, std::vector<Path>> paths;
  for (const auto& [id, own] :
       group_by_entrant(list_entrant_folders(folder, roster, warnings), roster)) {
    std::ranges::transform(own, std::back_inserter(paths[id]), &EntrantFolder::path);
  }
  return paths;
}

std::string sender_name_of(const ListedAttempt& attempt) {
  return attempt.time ? read_receipt(attempt.folder).sender_name : "";
}

ListedEntrant list_entrant(const std::string& id, const std::vector<Path>& paths,
                           const std::function<bool(const Path&)>& is_known) {
  ListedEntrant entrant{id, "", {ListedAttempt()}};
  for (const Path& path : paths) {
    if (entry_type(path) == EntryType::folder) {
      list_entrant_folder(path, entrant, is_known);
    } else {
      list_into(path, path.filename().string(), entrant.attempts.front().files);
    }
  }
  std::ranges::sort(entrant.attempts, is_older<ListedAttempt>);
  if (!is_known) {
    entrant.claimed_name = latest_name(entrant.attempts, sender_name_of);
  }
  if (entrant.attempts.front().files.empty()) {
    entrant.attempts.erase(entrant.attempts.begin());
  }
  return entrant;
}

}  // namespace leaf
