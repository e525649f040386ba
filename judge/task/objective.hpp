// What a valid answer achieves: an exact decimal, to six places.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace leaf {

/// It has no operator <, as only its Task knows which of two is better.
struct Objective {
  /// Rounded down, so -1.25 is -2 and 750,000 millionths. Its size is below 10^18.
  std::int64_t whole = 0;
  std::int64_t millionths = 0;

  bool operator==(const Objective&) const = default;
};

inline bool is_smaller(Objective one, Objective other) {
  return one.whole != other.whole ? one.whole < other.whole : one.millionths < other.millionths;
}

/// Never negative.
Objective distance(Objective one, Objective other);

inline double to_double(Objective objective) {
  return static_cast<double>(objective.whole) + static_cast<double>(objective.millionths) / 1e6;
}

/// With no needless zeros.
std::string to_string(Objective objective);

/// Reads all of "-12", "4.5", "1.5e-3" or "176,877", rounded to six places. Commas must group
/// digits in threes.
std::optional<Objective> parse_objective(std::string_view text);

}  // namespace leaf
