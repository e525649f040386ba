// Files what a coach has received as dated attempts, and accounts for all of it.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "judge/contest/contest.hpp"

namespace leaf {

struct ImportOptions {
  /// Overrides the sender, or the name of the archive or folder.
  std::string entrant;
  /// Overrides an e-mail's time, or the present.
  std::optional<Time> time;
  /// Takes only this message of a mailbox, from 1, even if it would be passed over.
  std::optional<int> message;
  /// Takes the names of folders and files for those of entrants.
  bool splits = false;
  bool is_dry_run = false;
};

struct Imported {
  std::string source;
  /// The folder, which the roster may join to another ID.
  std::string id;
  /// Empty for a new one in a dry run.
  std::string attempt;
  bool is_new = true;
};

struct ImportLog {
  std::function<void(const Imported&)> on_imported;
  std::function<void(const std::string&)> on_warning;
  /// Something that was not filed, and that the coach must see to. The rest is filed all the same.
  std::function<void(const std::string&)> on_error;
};

struct ImportSummary {
  struct Row {
    std::string name;
    int new_attempts = 0;
    int old_attempts = 0;
    std::set<int> tests;
  };

  /// By entrant.
  std::map<std::string, Row> entrants;
  /// The number of arrivals that were not filed, by reason.
  std::map<std::string, int> passed_over;
  int errors = 0;
};

/// docs/arrivals.md says whose each kind of arrival is.
ImportSummary import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                           const ImportOptions& options, const ImportLog& log);

}  // namespace leaf
