// A lower bound that owes nothing to floating point.
//
// Give each row any multiplier at all. Every tree satisfies the rows, so its cost equals
//
//   sum of multiplier × right side  +  sum of reduced cost × value, over edges and slacks,
//
// and putting each variable at the end of its range that its reduced cost favours can only lower
// that. The linear program merely suggests good multipliers. They are rounded to multiples of
// 2^-32, and the sum is then taken in 128-bit integers, so a wrong suggestion weakens the bound and
// cannot falsify it.
#pragma once

#include <span>
#include <vector>

#include "reference_solver/relaxation/subtour_rows.hpp"

namespace leaf::solver {

class ExactBound {
 public:
  ExactBound() = default;
  ExactBound(const Hypergraph& graph, const std::vector<SubtourRow>& rows,
             std::span<const double> multipliers, const Choices& choices);

  /// No tree that agrees with the choices costs less.
  [[nodiscard]] Length whole() const { return round_up(value_); }

  /// The choice that every such tree cheaper than `cutoff` makes about an open edge, if any.
  [[nodiscard]] Choice implied_choice(int edge, Length cutoff) const;

  /// For guiding the search only.
  [[nodiscard]] double approximate() const { return to_double(value_); }
  [[nodiscard]] double reduced_cost(int edge) const { return to_double(reduced_costs_[edge]); }

 private:
  __extension__ using Fixed = __int128;
  static constexpr Fixed one = Fixed{1} << 32;

  static Length round_up(Fixed value);
  static double to_double(Fixed value) { return static_cast<double>(value) / 0x1p32; }

  Fixed value_ = 0;
  std::vector<Fixed> reduced_costs_;
};

}  // namespace leaf::solver
