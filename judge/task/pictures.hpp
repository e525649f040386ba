// The part that a task may go without: pictures of tests, and replays of answers with advice.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/files.hpp"
#include "judge/task/test.hpp"

namespace leaf {

struct ChartEntry {
  std::string name;
  Objective objective;
};

/// What an answer to one test is measured against, and what may be said of it.
struct Scoring {
  /// Nothing if it is unknown or secret.
  std::optional<Objective> best;
  Points full;
  int decimals = 0;
  bool gives_hints = false;
};

struct ScoredResult {
  int test;
  const Result* result;
  Scoring scoring;
};

class Pictures {
 public:
  virtual ~Pictures() = default;

  /// An SVG file. `solution` may be null.
  [[nodiscard]] virtual std::string draw(const Test& test, ByteSource* solution,
                                         const std::string& title) const = 0;

  /// Further values for the page of a test, and for a valid result's row on an entrant's page.
  [[nodiscard]] virtual Json test_figures(const Test& test, std::optional<Objective> best,
                                          const std::vector<ChartEntry>& entries) const = 0;
  [[nodiscard]] virtual Json result_figures(const Result& result) const = 0;

  [[nodiscard]] virtual bool has_replay(const Result& result) const = 0;
  /// The result as if its file had been judged with Detail::traces.
  [[nodiscard]] virtual Result traced(const Test& test, const Result& result,
                                      ByteSource& content) const = 0;

  /// What the player loads. Results must be traced, and `reference` may be null. `name` is whose
  /// the answer is, and `score` a line about its points.
  [[nodiscard]] virtual Json test_replay(const Test& test, const Result* reference,
                                         const std::string& label) const = 0;
  [[nodiscard]] virtual Json answer_replay(const Result& result, const std::string& name,
                                           const std::string& score, const Scoring& scoring,
                                           Language language) const = 0;

  /// For a reply: what would win most points on these valid, traced results, as paragraphs. There
  /// may be none.
  [[nodiscard]] virtual std::vector<std::string> lesson(const std::vector<ScoredResult>& results,
                                                        Language language) const = 0;

  /// The path of the template of the player's page, and the files that the page refers to.
  [[nodiscard]] virtual std::string player_template() const = 0;
  [[nodiscard]] virtual Files player_files() const = 0;
};

}  // namespace leaf
