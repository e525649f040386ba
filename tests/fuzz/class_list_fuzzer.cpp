// A class list gives usable IDs, or is refused with a JudgeError that names the file.
#include "judge/class_lists/class_list.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "tests/fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  try {
    Warnings warnings;
    for (const RosterLine& pupil : parse_class_list(bytes_of(data, size), "file", warnings)) {
      insist(is_entrant_id(pupil.id));
    }
  } catch (const JudgeError& error) {
    insist(std::string_view(error.what()).starts_with("file:"));
  }
  return 0;
}
