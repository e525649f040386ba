// What one entrant has handed in, and how it was judged.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "../rules/judgement.hpp"
#include "../rules/language.hpp"
#include "../rules/released.hpp"
#include "judge/system/files.hpp"
#include "judge/system/time.hpp"

namespace leaf {

struct PackedTrace;

LEAF_RELEASED {
  /// How much judging keeps of each file. Only the answers that count keep their `traces`.
  /// `shapes` are traces without their runs. For `records`, a file is read only while it may yet
  /// set p.
  enum class Detail { verdicts, traces, shapes, records };

  /// A file on disk, or one within an archive there.
  struct Place {
    Path file;
    /// The Member's index and inner path.
    int member = 0;
    std::string inner_path;
    /// Where `file` is within its attempt: the name that the entrant knows it by.
    std::string own_path;

    [[nodiscard]] std::string for_coach() const { return file.string() + inner_path; }
    [[nodiscard]] std::string for_entrant() const { return own_path + inner_path; }
  };

  /// A file for one test. If the verdict is `missing`, it has no place.
  struct Answer {
    Place place;
    Judgement judgement;
    /// That of its attempt, once it has been chosen to count.
    std::optional<Time> time = std::nullopt;
    /// Beyond Detail::verdicts, for a file that could be read.
    std::shared_ptr<const PackedTrace> trace = nullptr;

    [[nodiscard]] bool is_missing() const { return judgement.verdict() == Verdict::missing; }

    /// A valid answer beats any other, and then fewer moves win.
    [[nodiscard]] bool beats(const Answer& other) const {
      return judgement.is_valid() &&
             (!other.judgement.is_valid() || judgement.moves < other.judgement.moves);
    }
  };

  /// Why a file was not used.
  struct Notice {
    enum class Kind {
      unknown_name,
      unknown_test,
      not_a_file,
      not_an_input,
      outdone,
      empty_archive,
      bad_archive,
      more,
      not_moves
    };

    Kind kind = Kind::unknown_name;
    Place place;
    /// For bad_archive; and for more, the count.
    Finding finding;
  };

  std::string describe(const Notice& notice, Language language);

  enum class Timing { on_time, early, late };

  struct Attempt {
    /// The name of its folder; empty for the files that are in no dated one.
    std::string name;
    std::optional<Time> time;
    Timing timing = Timing::on_time;
    /// For each of the contest's tests, in order.
    std::vector<Answer> answers;
    std::vector<Notice> notices;
  };

  struct Entrant {
    std::string id;
    /// The name on their latest e-mail, if any.
    std::string claimed_name;
    /// The undated one first, and then from the oldest.
    std::vector<Attempt> attempts;
    /// For each test, the answer that counts.
    std::vector<Answer> answers;
  };

}  // namespace released
}  // namespace leaf
