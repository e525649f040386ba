// Who has handed in what under submissions/, from the names alone.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/submissions/entrant.hpp"
#include "judge/submissions/receipt.hpp"

namespace leaf {

/// "2026-03-01T101500Z", and "-2" and so on for further attempts in the same second.
std::string attempt_name(Time time, int sequence);

struct ListedFile {
  Place place;
  EntryType type = EntryType::file;
};

struct ListedAttempt {
  std::string name;
  std::optional<Time> time;
  int sequence = 1;
  std::vector<ListedFile> files;
  /// Empty for the undated one.
  Path folder = {};
};

struct ListedEntrant {
  std::string id;
  std::string claimed_name;
  /// The undated one first, and then from the oldest.
  std::vector<ListedAttempt> attempts;
  /// Folders that start with a date, and yet are not dated attempts.
  std::vector<Path> misdated = {};
};

/// Everything but folders under `folder`, at any depth, in a fixed order. Links are not followed.
std::vector<ListedFile> list_files(const Path& folder);

/// The ID that an archive's name gives: "a" for "a.tar.gz", and for "a.zip.txt".
std::string id_in_archive_name(const std::string& name);

/// A folder in submissions/, or an archive there that stands for one.
struct EntrantFolder {
  Path path;
  /// The one in its name. Only the roster can say whose that is.
  std::string id;
  /// Whether it is in held/, where it counts only while the roster knows its ID.
  bool is_held = false;

  [[nodiscard]] bool counts(const Roster& roster) const { return !is_held || roster.knows(id); }
  bool operator==(const EntrantFolder&) const = default;
};

/// Nothing if what is at `path` is not judged.
std::optional<EntrantFolder> entrant_folder_at(const ContestFolder& folder, const Path& path,
                                               Warnings& warnings);

/// Those that count.
std::vector<EntrantFolder> list_entrant_folders(const ContestFolder& folder, const Roster& roster,
                                                Warnings& warnings);

/// Gives EntrantFolders, or what is known of them, to their entrants. Each one's are in order of
/// their paths.
template <typename Folder>
std::map<std::string, std::vector<Folder>> group_by_entrant(std::vector<Folder> folders,
                                                            const Roster& roster) {
  std::ranges::sort(folders, [](const EntrantFolder& a, const EntrantFolder& b) {
    return a.path.native() < b.path.native();
  });
  std::map<std::string, std::vector<Folder>> by_entrant;
  for (Folder& folder : folders) {
    if (folder.counts(roster)) {
      by_entrant[roster.entrant_of(folder.id)].push_back(std::move(folder));
    }
  }
  return by_entrant;
}

/// Each entrant's folders and archives, as the roster joins them.
std::map<std::string, std::vector<Path>> find_entrants(const ContestFolder& folder,
                                                       const Roster& roster, Warnings& warnings);

/// Nothing unless `path` is a folder with the name of a dated attempt.
std::optional<ListedAttempt> dated_attempt(const Path& path);

/// The order of an entrant's attempts, listed or judged. Joined folders may have some of the very
/// same second.
template <typename Dated>
bool is_older(const Dated& a, const Dated& b) {
  if (a.time != b.time || a.sequence != b.sequence) {
    return std::pair(a.time, a.sequence) < std::pair(b.time, b.sequence);
  }
  return std::pair(a.folder.parent_path().string(), a.folder.string()) <
         std::pair(b.folder.parent_path().string(), b.folder.string());
}

/// The name that an entrant claims: the last that `name_on` finds on one of their attempts.
template <typename Attempts, typename NameOn>
std::string latest_name(const Attempts& attempts, NameOn name_on) {
  std::string name;
  for (auto attempt = attempts.rbegin(); attempt != attempts.rend() && name.empty(); ++attempt) {
    name = name_on(*attempt);
  }
  return name;
}

/// Empty unless it came by e-mail.
std::string sender_name_of(const ListedAttempt& attempt);

/// With `is_known`, the attempts whose folders it accepts are left out, and so is the claimed name.
ListedEntrant list_entrant(const std::string& id, const std::vector<Path>& paths,
                           const std::function<bool(const Path&)>& is_known = {});

}  // namespace leaf
