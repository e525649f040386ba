#include "judge/task/objective.hpp"

#include <algorithm>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::int64_t million = 1'000'000;
constexpr std::int64_t most_whole_digits = 18;

Objective minus(Objective one, Objective other) {
  const std::int64_t borrow = one.millionths < other.millionths ? 1 : 0;
  return {one.whole - other.whole - borrow, one.millionths - other.millionths + borrow * million};
}

std::optional<std::string> without_commas(std::string_view whole) {
  std::string digits(whole);
  if (!contains(whole, ",")) {
    return digits;
  }
  for (std::size_t at = 0; at < whole.size(); ++at) {
    if ((whole[at] == ',') != ((whole.size() - at) % 4 == 0)) {
      return std::nullopt;
    }
  }
  std::erase(digits, ',');
  return whole.find_first_of("0,") == 0 ? std::nullopt : std::optional(digits);
}

// The decimal point comes after `point` digits, which may be more than there are, or negative.
std::optional<Objective> rounded(std::string digits, std::int64_t point) {
  const std::size_t zeros = std::min(digits.find_first_not_of('0'), digits.size());
  digits.erase(0, zeros);
  point = digits.empty() ? 0 : point - static_cast<std::int64_t>(zeros);
  if (point > most_whole_digits) {
    return std::nullopt;
  }
  const auto between = [&](std::int64_t first, std::int64_t end) {
    std::int64_t number = 0;
    for (std::int64_t at = first; at < end; ++at) {
      number = number * 10 + (at >= 0 && at < std::ssize(digits) ? digits[at] - '0' : 0);
    }
    return number;
  };
  const std::int64_t fraction = (between(point, point + 7) + 5) / 10;
  const Objective size{between(0, point) + fraction / million, fraction % million};
  return size.whole < million * million * million ? std::optional(size) : std::nullopt;
}

}  // namespace

Objective distance(Objective one, Objective other) {
  return is_smaller(one, other) ? minus(other, one) : minus(one, other);
}

std::string to_string(Objective objective) {
  const Objective size = distance(objective, {});
  std::string text = (objective.whole < 0 ? "-" : "") + std::to_string(size.whole);
  if (size.millionths > 0) {
    text += '.' + std::to_string(million + size.millionths).substr(1);
    text.erase(text.find_last_not_of('0') + 1);
  }
  return text;
}

std::optional<Objective> parse_objective(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative || text.starts_with('+') ? 1 : 0);
  const std::size_t mark = text.find_first_of("eE");
  const std::optional<int> exponent =
      mark == std::string_view::npos ? 0 : parse_number<int>(text.substr(mark + 1));
  text = text.substr(0, mark);
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::optional<std::string> whole = without_commas(text.substr(0, point));
  const std::string digits =
      whole.value_or("") + std::string(text.substr(std::min(point + 1, text.size())));
  if (!exponent || !whole || !is_digits(digits)) {
    return std::nullopt;
  }
  const std::optional<Objective> size = rounded(digits, std::ssize(*whole) + *exponent);
  return size && is_negative ? minus({}, *size) : size;
}

}  // namespace leaf
