#include "points.hpp"

#include <algorithm>

namespace leaf {

Points Points::step(int decimals) {
  std::int64_t millionths = 1;
  for (int place = decimals; place < most_decimals; ++place) {
    millionths *= 10;
  }
  return from_millionths(millionths);
}

std::optional<Points> Points::parse(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  if (point == 0 || fraction.size() > most_decimals) {
    return std::nullopt;
  }
  std::string digits = std::string(text.substr(0, point)).append(fraction);
  digits.append(most_decimals - fraction.size(), '0');
  std::int64_t millionths = 0;
  for (const char digit : digits) {
    millionths = millionths * 10 + (digit - '0');
    if (digit < '0' || digit > '9' || millionths > whole(largest_whole).millionths()) {
      return std::nullopt;
    }
  }
  return from_millionths(millionths);
}

bool Points::fits(int decimals) const { return millionths_ % step(decimals).millionths() == 0; }

std::string Points::to_string(int decimals) const {
  constexpr std::int64_t one = whole(1).millionths();
  std::string text = std::to_string(millionths_ / one);
  if (decimals > 0) {
    text += '.';
    text += std::to_string(one + millionths_ % one).substr(1, static_cast<std::size_t>(decimals));
  }
  return text;
}

}  // namespace leaf
