#include "score_curve.hpp"

namespace leaf {
namespace {

struct Share {
  std::int64_t numerator;
  std::int64_t denominator;
};

Share share_of(Length moves, Length best) {
  if (moves <= best) {
    return {1, 1};
  }
  if (10 * moves <= 11 * best) {
    return {6 * best - 5 * moves, best};
  }
  if (moves <= 2 * best) {
    return {89 * best - 40 * moves, 90 * best};
  }
  return {1, 10};
}

// Long multiplication, one bit of `amount` at a time: the full product can exceed 64 bits.
std::int64_t times_rounded(std::int64_t amount, Share share) {
  std::int64_t quotient = 0;
  std::int64_t remainder = 0;
  int bit = 0;
  while (amount >> bit > 1) {
    ++bit;
  }
  for (; bit >= 0; --bit) {
    remainder = 2 * remainder + ((amount >> bit) & 1) * share.numerator;
    quotient = 2 * quotient + remainder / share.denominator;
    remainder %= share.denominator;
  }
  return 2 * remainder >= share.denominator ? quotient + 1 : quotient;
}

}  // namespace

Points score(Length moves, Length best, Points full, int decimals) {
  const std::int64_t step = Points::step(decimals).millionths();
  return Points::from_millionths(step *
                                 times_rounded(full.millionths() / step, share_of(moves, best)));
}

}  // namespace leaf
