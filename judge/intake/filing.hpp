// The books of one import: what the contest holds already, and what becomes of each arrival.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "judge/intake/division.hpp"
#include "judge/intake/importer.hpp"
#include "judge/submissions/listing.hpp"

namespace leaf {

constexpr std::string_view no_answer = "no answer was found in it";

/// One attempt, ready to be filed.
struct Handover {
  std::string source;
  ArrivedFiles files;
  std::string id = {};
  /// Nothing for the present.
  std::optional<Time> time = {};
  /// See digest_of().
  std::string mark = {};
  /// For an e-mail: who its sender says they are, and its bytes.
  std::string sender_name = {};
  std::string_view message = {};
  std::string account = {};
  /// As in Receipt, for a part of an e-mail.
  std::string origin = {};
};

class Filing {
 public:
  Filing(const ContestFolder& folder, const ImportOptions& options, const ImportLog& log);

  [[nodiscard]] const ImportOptions& options() const { return options_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Roster& roster() const { return roster_; }
  [[nodiscard]] const KnownEntrants& known() const { return known_; }
  [[nodiscard]] const ContentsReader& surveyor() const { return surveyor_; }
  [[nodiscard]] const ImportSummary& summary() const { return summary_; }

  [[nodiscard]] int arrivals_with_answers() const { return reported_ + summary_.errors; }
  [[nodiscard]] int new_attempts() const { return new_attempts_; }

  /// The ID for an address or a name from outside.
  [[nodiscard]] std::string id_for(const std::string& identity) const;
  [[nodiscard]] bool has_attempts(const std::string& id) const;

  /// Each share's ID. Namesakes in a course's download get their numbers.
  std::vector<std::string> ids_for(const std::vector<Share>& shares);

  /// `survey` is that of its files. It is not filed if it has no answer, or if its entrant has it.
  void file(const Handover& handover, const Contents& survey);

  /// Whether it is filed under its ID or, with no ID, under anybody; if so, it is reported.
  bool report_if_filed(const Handover& handover, const Contents& survey);

  /// `kind` is what the summary counts it as.
  void pass_over(const std::string& source, const std::string& reason,
                 const std::string& kind = {});
  void report_no_answer(const std::string& source, const Contents& survey);
  void remark_on(const Contents& survey);
  void warn(const std::string& source, const std::string& message) const;
  void error(const std::string& message);

  /// A JudgeError from `step` is reported, and the import goes on.
  void guarded(const std::function<void()>& step);

  /// "leaf import CONTEST `arguments`", to be typed.
  [[nodiscard]] std::string command(const std::string& arguments) const;

 private:
  struct Filed {
    std::string id;
    std::string attempt;
  };

  [[nodiscard]] std::string mark_of(const Handover& handover) const;
  [[nodiscard]] const Filed* find(const std::string& digest, const std::string& id) const;
  void read_receipts();
  std::string write(const Handover& handover, const Receipt& receipt, Time time);
  void report(const Handover& handover, const Contents& survey, const Filed& filed, bool is_new);
  void warn_if_outdated(const Handover& handover, const Filed& filed) const;
  [[nodiscard]] std::string id_of_owner(const std::string& owner) const;
  std::string id_in_course(const CourseName& course, bool has_namesake);

  const ContestFolder& folder_;
  const ImportOptions& options_;
  const ImportLog& log_;
  Warnings warnings_;
  Settings settings_;
  Roster roster_;
  KnownEntrants known_;
  ContentsReader surveyor_;
  Time now_ = current_time();
  std::multimap<std::string, Filed> by_digest_;
  std::map<std::string, std::string> id_of_account_;
  std::set<std::string> entrants_with_attempts_;
  ImportSummary summary_;
  int new_attempts_ = 0;
  int reported_ = 0;
};

}  // namespace leaf
