// A task's settings, an entrant's file, and what a checker prints about it.
#include "judge/base/judge_error.hpp"
#include "judge/checker_task/checker_output.hpp"
#include "judge/checker_task/protocols.hpp"
#include "judge/checker_task/tidy.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/text.hpp"
#include "tests/fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  const std::string bytes(bytes_of(data, size));
  TaskSettings settings;
  try {
    settings = read_task_settings(YamlValue::parse(bytes, "file").require("task"));
  } catch (const JudgeError& error) {
    insist(std::string_view(error.what()).starts_with("file:"));
  }
  const std::string tidy = tidied(bytes);
  insist(!contains(tidy, "\r") && !contains(tidy, " \n") && !tidy.ends_with("\n\n"));
  for (const auto& [protocol, code] : {std::pair(Protocol::plain, 0),
                                       {Protocol::plain, 1},
                                       {Protocol::testlib, 7},
                                       {Protocol::cms, 0},
                                       {Protocol::kattis, 42}}) {
    settings.protocol = protocol;
    const Outcome outcome =
        outcome_of(settings, {ProgramEnd::Kind::exited, code, as_plain_output(bytes), bytes},
                   {bytes, "", ""}, "");
    insist(outcome.message == printable(outcome.message));
    insist(parse_objective(to_string(outcome.objective)) == outcome.objective);
  }
  return 0;
}
