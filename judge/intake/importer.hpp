// Files what a coach has received as dated attempts, and accounts for all of it.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "judge/contest/contest.hpp"
#include "judge/identity/questions.hpp"

namespace leaf {

struct ImportOptions {
  /// An ID, address or name. It overrides whatever the files claim.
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
  bool is_held = false;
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
  /// Each label that fits only without accents, spaces or the order of its words, and whom.
  std::map<std::string, std::string> loose_matches;
  int held = 0;
  int errors = 0;
  /// All that are open now, from this import or not.
  std::vector<Question> questions;
};

/// docs/arrivals.md says whose each kind of arrival is.
ImportSummary import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                           const ImportOptions& options, const ImportLog& log);

}  // namespace leaf
