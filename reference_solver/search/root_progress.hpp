// How the bound of a block's root has risen, round by round, and what that says of further rounds.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace leaf {

class RootProgress {
 public:
  void record(double estimate) {
    rise_ = estimate - highest_.back();
    highest_.push_back(std::max(highest_.back(), estimate));
    stalled_rounds_ = rise_ > least_rise ? 0 : stalled_rounds_ + 1;
  }

  void count_cut_round() { ++cut_rounds_; }
  [[nodiscard]] int cut_rounds() const { return cut_rounds_; }

  /// The rounds in a row that have raised the bound by next to nothing.
  [[nodiscard]] int stalled_rounds() const { return stalled_rounds_; }

  /// Whether subtour constraints have done most of what they can, so that parity cuts may start.
  [[nodiscard]] bool has_settled() const {
    return cut_rounds_ > 0 || std::abs(rise_) < settled_share * highest_.back();
  }

  /// Whether cuts at their present pace would need very many rounds to reach `goal`.
  [[nodiscard]] bool is_slow(double goal) const {
    return cut_rounds_ >= paced_rounds &&
           (highest_.back() - highest_.rbegin()[paced_rounds]) * (slow_rounds / paced_rounds) <
               goal - highest_.back();
  }

 private:
  static constexpr double least_rise = 0.003;
  static constexpr double settled_share = 2e-4;
  static constexpr int paced_rounds = 4;
  static constexpr double slow_rounds = 40;

  std::vector<double> highest_ = {0};
  double rise_ = 0;
  int stalled_rounds_ = 0;
  int cut_rounds_ = 0;
};

}  // namespace leaf
