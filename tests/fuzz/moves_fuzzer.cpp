// No move file throws, the fast path agrees with the plain one, and every message is printable.
#include "judge/rules/explanation.hpp"
#include "judge/rules/judge.hpp"
#include "judge/system/text.hpp"
#include "tests/fuzz/fuzzing.hpp"
#include "tests/support/trickle.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  const Yard yard({{1, 2}, {2, 4}, {3, 5}, {5, 3}}, {500, 1000, 1500});
  MemorySource file(bytes_of(data, size));
  Trickle pipe(bytes_of(data, size));
  const Judgement fast = judge(yard, file);
  const Judgement plain = judge(yard, pipe);
  insist(fast.finding.fault == plain.finding.fault && fast.finding.line == plain.finding.line);
  insist(fast.moves == plain.moves && fast.piles_left == plain.piles_left);
  insist(!fast.is_valid() || fast.moves >= 8);
  for (const Language language : {Language::en, Language::fr}) {
    const std::string message = explain(fast, language).message;
    insist(printable(message) == message && message.size() < 1000);
  }
  return 0;
}
