// Who has handed in what under submissions/, from the names alone.
#pragma once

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

/// Each entrant's folders and archives, as the roster joins them.
std::map<std::string, std::vector<Path>> find_entrants(const ContestFolder& folder,
                                                       const Roster& roster, Warnings& warnings);

/// Nothing unless `path` is a folder with the name of a dated attempt.
std::optional<ListedAttempt> dated_attempt(const Path& path);

/// With `is_known`, the attempts whose folders it accepts are left out, and so is the claimed name.
ListedEntrant list_entrant(const std::string& id, const std::vector<Path>& paths,
                           const std::function<bool(const Path&)>& is_known = {});

}  // namespace leaf
