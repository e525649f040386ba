// contest.yaml and bounds.yaml are read, or refused with a JudgeError that names the file.
#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/bounds.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/contest/settings.hpp"
#include "tests/fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  try {
    const Settings settings = parse_settings(bytes_of(data, size), "file", leaf_blower());
    insist(settings.points.fits(settings.decimals));
  } catch (const JudgeError& error) {
    insist(std::string_view(error.what()).starts_with("file:"));
  }
  try {
    const Bounds bounds = parse_bounds(bytes_of(data, size), "file");
    for (const auto& [id, bound] : bounds) {
      insist(bound.lower_bound <= bound.moves);
    }
  } catch (const JudgeError& error) {
    insist(std::string_view(error.what()).starts_with("file:"));
  }
  return 0;
}
