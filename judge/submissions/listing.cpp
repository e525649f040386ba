#include "judge/submissions/listing.hpp"

#include <algorithm>

#include "judge/rules/judge_error.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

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

std::map<std::string, std::vector<Path>> find_entrants(const ContestFolder& folder,
                                                       const Roster& roster, Warnings& warnings) {
  std::map<std::string, std::vector<Path>> by_id;
  for (const Path& path : list_folder(folder.submissions())) {
    const std::string name = path.filename().string();
    const std::string stem = id_in_archive_name(name);
    const EntryType type = is_draft(path) ? EntryType::absent : entry_type(path);
    if (type == EntryType::absent || is_clutter(type == EntryType::folder ? name + '/' : name)) {
      continue;
    }
    if (name.starts_with('.')) {
      warnings.push_back(located(path.string(), 0, "not judged: it is hidden"));
    } else if (type == EntryType::folder) {
      by_id[roster.entrant_of(name)].push_back(path);
    } else if (type == EntryType::file && !stem.empty() &&
               (archive_stem(name) ||
                (!test_named_by(name, {}) &&
                 is_archive(name, stored_file(path).slice(0, PeekedSource::head_size))))) {
      by_id[roster.entrant_of(stem)].push_back(path);
    } else {
      warnings.push_back(located(path.string(), 0,
                                 "not judged: expected an entrant's folder or archive; \"leaf "
                                 "import\" files other things"));
    }
  }
  return by_id;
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
  std::ranges::stable_sort(entrant.attempts, {}, [](const ListedAttempt& attempt) {
    return std::pair(attempt.time, attempt.sequence);
  });
  for (std::size_t index = entrant.attempts.size() - 1;
       !is_known && index > 0 && entrant.claimed_name.empty(); --index) {
    entrant.claimed_name = read_receipt(entrant.attempts[index].folder).sender_name;
  }
  if (entrant.attempts.front().files.empty()) {
    entrant.attempts.erase(entrant.attempts.begin());
  }
  return entrant;
}

}  // namespace leaf
