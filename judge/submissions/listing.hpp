// Who has handed in what under submissions/, from the names alone.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

/// Files that `leaf import` keeps in an attempt, beside those that were handed in.
constexpr std::string_view receipt_name = ".receipt";
constexpr std::string_view message_name = ".message.eml";

/// Where an imported attempt came from.
struct Receipt {
  /// Equal for two imports of the same thing.
  std::string digest;
  std::string sender_name;
};

std::string receipt_text(const Receipt& receipt);

/// Empty if the attempt has none.
Receipt read_receipt(const Path& attempt);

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

/// Each entrant's folder and archives, by ID. With `only`, just those whose names start with it.
std::map<std::string, std::vector<Path>> find_entrants(const ContestFolder& folder,
                                                       Warnings& warnings,
                                                       const std::string& only = "");

ListedEntrant list_entrant(const std::string& id, const std::vector<Path>& paths);

}  // namespace leaf
