#include "checker_options.hpp"

#include <array>
#include <charconv>

#include "built_in_flags.hpp"
#include "built_in_room.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "score_curve.hpp"

namespace leaf {
namespace {

// `leaf export` also writes here in a finished program, so the compiler may not assume the content.
std::array<volatile char, built_in_marker.size() + built_in_room> built_in = {
    "leaf built-in flags:" LEAF_BUILT_IN_FLAGS};

std::vector<std::string> built_in_words() {
  std::vector<std::string> words;
  const volatile char* at = built_in.data() + built_in_marker.size();
  for (char previous = ' '; *at != 0; previous = *at++) {
    if (previous == ' ') {
      words.emplace_back();
    }
    words.back().append(*at == ' ' ? 0 : 1, *at);
  }
  return words;
}

[[noreturn]] void refuse_flag(const std::string& flag, const std::string& expected,
                              const std::string& value) {
  throw JudgeError(flag + ": expected " + expected + ", found " + quote(value));
}

template <typename Number>
Number flag_number(const std::string& flag, const std::string& value, Number least, Number most) {
  Number number = 0;
  const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), number);
  if (error != std::errc() || end != value.data() + value.size() || number < least ||
      number > most) {
    refuse_flag(flag,
                "a whole number from " + std::to_string(least) + " to " + std::to_string(most),
                value);
  }
  return number;
}

void apply_flag(const std::string& flag, const std::string& value, CheckerOptions& options) {
  // Some values may start with a yard's key and a colon.
  const std::size_t start = value.find(':') + 1;
  const std::string key = value.substr(0, start == 0 ? 0 : start - 1);
  if (flag == "--protocol") {
    options.protocol = value;
  } else if (flag == "--language") {
    options.language = value == "fr" ? Language::fr : Language::en;
    if (value != code_of(options.language)) {
      refuse_flag(flag, "en or fr", value);
    }
  } else if (flag == "--points") {
    const std::optional<Points> points = Points::parse(value.substr(start));
    if (!points) {
      refuse_flag(flag, "a number of points", value);
    }
    options.points[key] = *points;
  } else if (flag == "--best") {
    options.bests[key] = flag_number(flag, value.substr(start), Length{1}, most_moves);
  } else if (flag == "--decimals") {
    options.decimals = flag_number(flag, value, 0, most_decimals);
  } else if (flag == "--max-piles") {
    options.limits.max_piles = flag_number(flag, value, fewest_piles, largest_max_piles);
  } else if (flag == "--yard-size") {
    options.limits.yard_size = flag_number(flag, value, smallest_yard_size, largest_yard_size);
  } else if (flag == "--max-file-size") {
    options.limits.max_file_size =
        flag_number(flag, value, std::uint64_t{1}, largest_max_file_size);
  } else if (flag != "--testset" && flag != "--group") {  // testlib's, which change nothing here.
    throw JudgeError("expected a known flag, found " + quote(flag));
  }
}

}  // namespace

void parse_checker_options(int argc, const char* const* argv, CheckerOptions& options) {
  std::vector<std::string> words = built_in_words();
  words.insert(words.end(), argv + 1, argv + argc);
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string& word = words[index];
    if (word == "--help" || word == "-h") {
      options.wants_help = true;
    } else if (word.rfind("--", 0) != 0) {
      options.files.push_back(word);
    } else if (const std::size_t equals = word.find('='); equals != std::string::npos) {
      apply_flag(word.substr(0, equals), word.substr(equals + 1), options);
    } else {
      apply_flag(word, ++index < words.size() ? words[index] : "", options);
    }
  }
  for (const auto& [key, points] : options.points) {
    if (!points.fits(options.decimals)) {
      throw JudgeError("expected --points with at most --decimals places, found more");
    }
  }
}

}  // namespace leaf
