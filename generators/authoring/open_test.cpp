#include "generators/authoring/open_test.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/blower/rules/score_curve.hpp"

namespace leaf {

Points most_loss(Length moves, Length lower_bound, Points full, int decimals) {
  const Length least = std::max<Length>(lower_bound, 1);
  std::int64_t most = 0;
  // Shorter answers lose less than the reference, and the curve is flat from twice its length.
  for (Length answer = moves; answer <= 2 * moves; ++answer) {
    most = std::max(most, score(answer, moves, full, decimals).millionths() -
                              score(answer, least, full, decimals).millionths());
  }
  return Points::from_millionths(most);
}

std::string describe_loss(Length moves, Length lower_bound, Points full, int decimals) {
  return fmt::format("a score on it can still lose up to {} of its {} points",
                     most_loss(moves, lower_bound, full, decimals).to_string(decimals),
                     full.to_string(decimals));
}

}  // namespace leaf
