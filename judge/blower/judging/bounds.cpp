#include "judge/blower/judging/bounds.hpp"

#include <fmt/format.h>

#include "judge/blower/rules/score_curve.hpp"
#include "judge/contest/settings.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {

namespace {

std::string checksum_of(int id, const Bound& bound) {
  return sha256(fmt::format("{} {} {} {} {}", id, bound.input_sha256, bound.reference_sha256,
                            bound.lower_bound, bound.moves))
      .substr(0, 16);
}

}  // namespace

std::string fingerprint(const Yard& yard) { return sha256(canonical_text(yard)); }

Bounds parse_bounds(std::string_view bytes, const std::string& name) {
  const YamlValue root = YamlValue::parse(bytes, name);
  static_cast<void>(root.require("format").choice({std::to_string(contest_format)}));
  root.allow_keys({"format", "tests"});
  Bounds bounds;
  for (const YamlValue& item : root.require("tests").items()) {
    item.allow_keys({"id", "input_sha256", "reference_sha256", "lower_bound", "moves",
                     "searched_ms", "checksum"});
    Bound bound;
    bound.line = item.line();
    const YamlValue hash = item.require("input_sha256");
    bound.input_sha256 = hash.text();
    if (bound.input_sha256.size() != 64 ||
        bound.input_sha256.find_first_not_of("0123456789abcdef") != std::string::npos) {
      hash.refuse("64 hexadecimal digits");
    }
    bound.moves = item.require("moves").integer(1, most_moves);
    bound.lower_bound = item.require("lower_bound").integer(0, bound.moves);
    if (const auto value = item.find("reference_sha256")) {
      bound.reference_sha256 = value->text();
    }
    if (const auto value = item.find("searched_ms")) {
      bound.searched_ms = value->integer(0, std::int64_t{1} << 40);
    }
    const YamlValue id = item.require("id");
    const auto test = static_cast<int>(id.integer(0, largest_test_id));
    const auto checksum = item.find("checksum");
    if (!checksum || checksum->text() != checksum_of(test, bound)) {
      bound.checksum = checksum ? Bound::Checksum::wrong : Bound::Checksum::absent;
    }
    if (!bounds.emplace(test, bound).second) {
      id.refuse("a test that is not listed yet");
    }
  }
  return bounds;
}

Bounds read_bounds(const ContestFolder& folder) {
  if (entry_type(folder.bounds()) == EntryType::absent) {
    return {};
  }
  return parse_bounds(read_file(folder.bounds()), folder.bounds().string());
}

std::string bounds_text(const Bounds& bounds) {
  std::string text = fmt::format(
      "# Written by leaf. A reference is optimal where moves equals lower_bound.\n"
      "format: {}\ntests:\n",
      contest_format);
  for (const auto& [id, bound] : bounds) {
    text += fmt::format("  - id: {}\n    lower_bound: {}\n    moves: {}\n", id, bound.lower_bound,
                        bound.moves);
    if (bound.searched_ms > 0) {
      text += fmt::format("    searched_ms: {}\n", bound.searched_ms);
    }
    text += fmt::format(
        "    input_sha256: \"{}\"\n    reference_sha256: \"{}\"\n    checksum: \"{}\"\n",
        bound.input_sha256, bound.reference_sha256, checksum_of(id, bound));
  }
  return text;
}

}  // namespace leaf
