// What became of one file, in any task.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "judge/base/archive_fault.hpp"
#include "judge/base/verdict_name.hpp"
#include "judge/task/objective.hpp"

namespace leaf {

/// Takes from an entrant's text what others must not see.
using Censor = std::function<std::string(std::string)>;

/// What a judge found beyond the verdict. Only that judge knows its form.
class Findings {
 public:
  virtual ~Findings() = default;

  [[nodiscard]] virtual Explanation explain(Language language) const = 0;
  /// The message, with whatever entrants are not to see.
  [[nodiscard]] virtual std::string for_coach() const { return explain(Language::en).message; }
  [[nodiscard]] virtual std::shared_ptr<const Findings> censored(const Censor& censor) const = 0;
};

struct Result {
  const VerdictName* verdict = &verdicts::missing;
  /// There is one exactly if the file is valid.
  std::optional<Objective> objective;
  /// Where the fault is; 0 if it is on no one line.
  std::uint64_t line = 0;
  /// Never null.
  std::shared_ptr<const Findings> findings;
  /// Whether it solves another test. Its first hint then says which.
  bool is_misnamed = false;
  /// For an unjudged file: whether it shows the task so unsound that no standings can be trusted.
  bool stops_scoring = false;

  [[nodiscard]] bool is_valid() const { return objective.has_value(); }
  /// Whether the judges' own program failed on it.
  [[nodiscard]] bool is_unjudged() const { return verdict == &verdicts::unjudged; }
  [[nodiscard]] Explanation explain(Language language = Language::en) const {
    return findings->explain(language);
  }
};

/// For a file that was in an archive that cannot be read.
struct ArchiveFindings final : Findings {
  explicit ArchiveFindings(ArchiveFault found) { fault = std::move(found); }

  [[nodiscard]] Explanation explain(Language language) const override;
  [[nodiscard]] std::shared_ptr<const Findings> censored(const Censor& censor) const override;

  ArchiveFault fault;
};

Result result_of(const ArchiveFault& fault);

}  // namespace leaf
