// An exact decimal number of points.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace leaf {

constexpr int most_decimals = 6;
constexpr int percent_decimals = 3;

class Points {
 public:
  static constexpr std::int64_t largest_whole = 1'000'000;

  constexpr Points() = default;
  static constexpr Points whole(std::int64_t points) { return from_millionths(points * 1'000'000); }
  static constexpr Points from_millionths(std::int64_t millionths) {
    Points points;
    points.millionths_ = millionths;
    return points;
  }

  /// The value of one unit in the last of `decimals` places.
  static Points step(int decimals);

  /// Reads "10" or "12.5": from 0 to largest_whole, with at most most_decimals places.
  static std::optional<Points> parse(std::string_view text);

  [[nodiscard]] constexpr std::int64_t millionths() const { return millionths_; }

  /// Whether `decimals` places are enough to write this exactly.
  [[nodiscard]] bool fits(int decimals) const;

  /// With exactly `decimals` places, which must be enough.
  [[nodiscard]] std::string to_string(int decimals) const;

  constexpr Points& operator+=(Points other) {
    millionths_ += other.millionths_;
    return *this;
  }

 private:
  std::int64_t millionths_ = 0;
};

constexpr bool operator==(Points a, Points b) { return a.millionths() == b.millionths(); }
constexpr bool operator!=(Points a, Points b) { return !(a == b); }
constexpr bool operator<(Points a, Points b) { return a.millionths() < b.millionths(); }

}  // namespace leaf
