// No move file throws, a pipe is judged as a file is, the scanner's two paths agree, and every
// message is printable.
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/system/text.hpp"
#include "tests/fuzz/fuzzing.hpp"
#include "tests/support/scanner_twin.hpp"
#include "tests/support/trickle.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  const Yard yard({{1, 2}, {2, 4}, {3, 5}, {5, 3}}, {500, 1000, 1500});
  MemorySource file(bytes_of(data, size));
  Trickle pipe(bytes_of(data, size));
  const Judgement whole = judge(yard, file);
  const Judgement piped = judge(yard, pipe);
  insist(fast_lines_if_agreed(bytes_of(data, size)).has_value());
  insist(whole.finding.fault == piped.finding.fault && whole.finding.line == piped.finding.line);
  insist(whole.moves == piped.moves && whole.piles_left == piped.piles_left);
  insist(!whole.is_valid() || whole.moves >= 8);
  for (const Language language : {Language::en, Language::fr}) {
    const std::string message = explain(whole, language).message;
    insist(printable(message) == message && message.size() < 1000);
  }
  return 0;
}
