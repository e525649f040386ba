#include "generators/authoring/program_run.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>

#include "judge/system/atomic_write.hpp"
#include "judge/system/child_process.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/interpreter.hpp"
#include "judge/system/stopwatch.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Also writes what it reads to a file, if it has one, and notes when it ends.
class CopiedSource final : public ByteSource {
 public:
  CopiedSource(ByteSource& source, const Stopwatch& stopwatch)
      : source_(source), stopwatch_(stopwatch) {}

  std::size_t read(char* buffer, std::size_t capacity) override {
    const std::size_t count = source_.read(buffer, capacity);
    if (copy) {
      copy->write({buffer, count});
    }
    if (count == 0 && !seconds) {
      seconds = stopwatch_.seconds();
    }
    return count;
  }

  std::optional<Descriptor> copy;
  std::optional<double> seconds;

 private:
  ByteSource& source_;
  const Stopwatch& stopwatch_;
};

// As in "TypeError: x" or "Exception in thread", and not in a line of a stack or of quoted code.
bool names_an_exception(std::string_view line) {
  const std::string_view head = line.substr(0, line.find_first_of(": ["));
  return head.ends_with("Error") || head.ends_with("Exception") || line.starts_with("Caused by: ");
}

// Java and Node print a stack after the exception.
std::string last_words(const std::string& errors) {
  constexpr std::size_t longest = 200;
  const std::vector<std::string_view> lines = split(errors, "\r\n");
  if (lines.empty()) {
    return "";
  }
  const bool ends_with_a_stack = lines.back().find_first_of(" \t") == 0 ||
                                 lines.back().starts_with("Node.js v") || lines.back() == "}";
  auto named = ends_with_a_stack ? std::find_if(lines.rbegin(), lines.rend(), names_an_exception)
                                 : lines.rend();
  // Whatever else Node has thrown follows the line that points at the code.
  const auto caret = std::find_if(lines.rbegin(), lines.rend(),
                                  [](std::string_view line) { return trimmed(line) == "^"; });
  if (ends_with_a_stack && named == lines.rend() && caret != lines.rend() &&
      caret != lines.rbegin()) {
    named = caret - 1;
  }
  return ": " + printable((named == lines.rend() ? lines.back() : *named).substr(0, longest));
}

}  // namespace

void run_program(const ProgramOptions& options, const Contest& contest, const Test& test,
                 const Path& input_name, const Path& output_name, ProgramRun& run) {
  const Task& task = contest.task();
  const std::string input = task.input_text(test);
  check_interpreter(options.arguments.front());
  const Stopwatch stopwatch;
  ChildProcess program(options.arguments, input, [&] {
    return stopwatch.seconds() > options.time_limit ||
           (options.interrupt != nullptr && *options.interrupt);
  });
  CopiedSource output(program, stopwatch);
  if (!options.folder.empty()) {
    output.copy.emplace(options.folder / output_name, O_WRONLY | O_CREAT | O_TRUNC);
  }
  const Result result = task.judge(contest, test, output, Detail::verdicts);
  run.seconds = output.seconds.value_or(stopwatch.seconds());
  run.percent = run.best ? std::optional(Points()) : std::nullopt;
  const std::optional<std::string> failure = program.finish();
  if (!options.folder.empty()) {
    replace_quickly(options.folder / input_name, input, options.folder);
    replace_quickly(options.folder / (input_name.stem().string() + ".err"), program.errors(),
                    options.folder);
  }
  if (program.was_stopped()) {
    run.verdict = "time_limit";
    run.message =
        fmt::format("stopped after {} s; --time-limit gives it longer", options.time_limit);
  } else if (failure) {
    run.verdict = "crashed";
    run.message = *failure + last_words(program.errors());
  } else {
    run.verdict = result.verdict->code;
    run.message = (result.line > 0 ? fmt::format("line {}: ", result.line) : "") +
                  result.findings->for_coach();
    run.objective = result.objective;
    if (result.objective && run.best) {
      run.percent = task.percent(*result.objective, *run.best);
    } else if (result.is_unjudged()) {
      run.percent = std::nullopt;
    }
  }
}

}  // namespace leaf
