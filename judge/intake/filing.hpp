// The books of one import: what the contest holds already, and what has become of each arrival.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "judge/identity/attribution.hpp"
#include "judge/intake/contents.hpp"
#include "judge/intake/importer.hpp"
#include "judge/submissions/receipt.hpp"

namespace leaf {

constexpr std::string_view no_answer = "no answer was found in it";

/// One attempt, ready to be filed.
struct NewAttempt {
  std::string source;
  ArrivedFiles files;
  /// With no ID, it may be anybody's.
  Attribution owner = {};
  /// Nothing for the present.
  std::optional<Time> time = {};
  /// See digest_of().
  std::string mark = {};
  /// For an e-mail: who its sender says they are, and its bytes.
  std::string sender_name = {};
  std::optional<ArrivedFile> message = {};
  /// As in Receipt.
  std::string account = {};
  std::string origin = {};
  std::string arrival = {};
};

class Filing {
 public:
  Filing(const ContestFolder& folder, const ImportOptions& options, const ImportLog& log);

  [[nodiscard]] const ImportOptions& options() const { return options_; }
  /// As the contest was before this import.
  [[nodiscard]] const Directory& directory() const { return directory_; }
  [[nodiscard]] const Task& task() const { return folder_.task(); }
  [[nodiscard]] const ContentsReader& reader() const { return reader_; }
  [[nodiscard]] int errors() const { return summary_.errors; }

  enum class Outcome { filed, held, nothing_new };

  /// It is not filed if it has no answer, or if its entrant has it.
  Outcome file(const NewAttempt& attempt);

  /// Whether its owner has it already; if so, it is reported.
  bool report_if_filed(const NewAttempt& attempt);

  /// Whether an earlier import has held files that still wait.
  [[nodiscard]] bool has_waiting() const { return !waiting_.empty(); }

  /// Removes the held copies of an arrival's files that this import has not held again.
  void stop_holding(const std::string& arrival);

  /// `kind` is what the summary counts it as.
  void pass_over(const std::string& source, const std::string& reason,
                 const std::string& kind = {});
  void report_no_answer(const std::string& source, const Contents& contents);
  void remark_on(const Contents& contents);
  void warn(const std::string& source, const std::string& message) const;
  void error(const std::string& message);
  /// Only the first few are shown, as the questions follow.
  void error_for_held(const std::string& message);

  /// A JudgeError from `step` is reported, and the import goes on. Says whether there was none.
  bool guarded(const std::function<void()>& step);

  /// "leaf import CONTEST `arguments`", to be typed.
  [[nodiscard]] std::string command(const std::string& arguments) const;

  ImportSummary finish();

 private:
  struct Filed {
    std::string id;
    std::string attempt;
    bool is_held = false;
  };

  Directory read_books();
  void index(const std::string& digest, const Filed& filed, const Directory& directory);
  [[nodiscard]] std::string mark_of(const NewAttempt& attempt) const;
  [[nodiscard]] bool waits(const Filed& filed) const;
  [[nodiscard]] const Filed* find(const std::string& digest, const std::string& id,
                                  bool is_held) const;
  Filed store(const NewAttempt& attempt, const std::string& id, const std::string& digest);
  void report(const NewAttempt& attempt, const Contents& contents, const Filed& filed, bool is_new);
  void warn_if_order_is_unknown(const NewAttempt& attempt, const Filed& filed, Time time);
  void warn_if_outdated(const NewAttempt& attempt, const Filed& filed) const;

  const ContestFolder& folder_;
  const ImportOptions& options_;
  const ImportLog& log_;
  Settings settings_;
  Roster roster_;
  ContentsReader reader_;
  Time now_ = current_time();
  // By digest, and by whose it is. A whole class may hand in the same bytes.
  std::map<std::pair<std::string, std::string>, Filed> by_digest_;
  // The held attempts of earlier imports that nobody has answered for, by Receipt::arrival.
  std::map<std::string, std::set<Path>> waiting_;
  std::map<std::string, int> held_attempts_;
  // The source of what this import has filed, by entrant and time.
  std::map<std::pair<std::string, Time>, std::string> sources_;
  Directory directory_;
  // With what this import adds.
  StoredIds stored_;
  ImportSummary summary_;
  int errors_for_held_ = 0;
};

}  // namespace leaf
