// An input is refused with a printable message, or gives a yard that survives a round trip.
#include "judge/base/judge_error.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/system/text.hpp"
#include "tests/fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  std::optional<Yard> yard;
  try {
    MemorySource source(bytes_of(data, size));
    yard = parse_input(source, "in");
    parse_canonical_input(bytes_of(data, size), "in");
  } catch (const InvalidInput& error) {
    insist(printable(error.what()) == error.what());
  }
  insist(!yard || parse_canonical_input(canonical_text(*yard), "in").piles() == yard->piles());
  return 0;
}
