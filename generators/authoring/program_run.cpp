#include "generators/authoring/program_run.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/child_process.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/stopwatch.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Also writes what it reads to a file, if it has one.
class CopiedSource final : public ByteSource {
 public:
  explicit CopiedSource(ByteSource& source) : source_(source) {}

  std::size_t read(char* buffer, std::size_t capacity) override {
    const std::size_t count = source_.read(buffer, capacity);
    if (copy) {
      copy->write({buffer, count});
    }
    return count;
  }

  std::optional<Descriptor> copy;

 private:
  ByteSource& source_;
};

std::string last_words(const std::string& errors) {
  constexpr std::size_t longest = 200;
  const std::vector<std::string_view> lines = split(errors, "\r\n");
  return lines.empty() ? "" : ": " + printable(lines.back().substr(0, longest));
}

}  // namespace

void run_program(const ProgramOptions& options, const Yard& yard, ProgramRun& run) {
  const auto kept = [&](const char* ending) {
    return options.folder / fmt::format("leaf.{}.{}", run.id, ending);
  };
  const std::string input = canonical_text(yard);
  const Stopwatch stopwatch;
  ChildProcess program(options.arguments, input, [&] {
    return stopwatch.seconds() > options.time_limit ||
           (options.interrupt != nullptr && *options.interrupt);
  });
  CopiedSource output(program);
  if (!options.folder.empty()) {
    output.copy.emplace(kept("out"), O_WRONLY | O_CREAT | O_TRUNC);
  }
  const Judgement judgement = judge(yard, output);
  run.seconds = stopwatch.seconds();
  const std::optional<std::string> failure = program.finish();
  if (!options.folder.empty()) {
    replace_quickly(kept("in"), input, options.folder);
    replace_quickly(kept("err"), program.errors(), options.folder);
  }
  if (program.was_stopped()) {
    run.verdict = "time_limit";
    run.message =
        fmt::format("stopped after {} s; --time-limit gives it longer", options.time_limit);
  } else if (failure) {
    run.verdict = "crashed";
    run.message = *failure + last_words(program.errors());
  } else {
    run.verdict = to_string(judgement.verdict());
    run.message =
        (judgement.finding.line > 0 ? fmt::format("line {}: ", judgement.finding.line) : "") +
        explain(judgement).message;
    if (judgement.is_valid()) {
      run.moves = judgement.moves;
      run.percent = score_percent(judgement.moves, run.best);
    }
  }
}

}  // namespace leaf
