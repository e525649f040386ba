#include "reference_solver/simplex/ratio_test.hpp"

#include <algorithm>

namespace leaf::solver::simplex {
namespace {

// A smaller pivot would make the next basis nearly singular.
constexpr double least_rate = 1e-7;
// As for the basic values: less than this is within bounds.
constexpr double least_excess_left = 1e-7;
// Stands for infinity, and can still be multiplied by a rate.
constexpr double longest_step = 1e100;
// Most pivots pass a breakpoint or two, but some pass thousands.
constexpr int most_unsorted_groups = 24;

}  // namespace

void RatioTest::reset(const Coefficients& columns, const std::vector<Variable>& variables,
                      int row_count) {
  prices_.assign(variables.size(), {});
  sums_.resize(variables.size());
  pivot_row_.resize(variables.size() + 1);
  breakpoints_.resize(variables.size() + 1);
  for (std::size_t index = 0; index < variables.size(); ++index) {
    const Variable& variable = variables[index];
    prices_[index].is_in_rows = !variable.status.is_basic && variable.lower < variable.upper;
  }
  transpose(columns, row_count, rows_, [&](int variable) { return prices_[variable].is_in_rows; });
}

void RatioTest::place(int variable, const Variable& placed, double reduced_cost,
                      std::span<const Coefficient> column) {
  Price& price = prices_[variable];
  price.reduced_cost = reduced_cost;
  if (placed.lower == placed.upper) {
    price.direction = 0;
    return;
  }
  price.range = static_cast<float>(placed.upper - placed.lower);
  price.direction = placed.status.is_at_upper ? -1 : 1;
  if (!std::exchange(price.is_in_rows, true)) {
    for (const auto [row, value] : column) {
      rows_.add(row, {variable, value});
    }
  }
}

void RatioTest::compute_pivot_row(const SparseVector& inverse_row) {
  double* const sums = sums_.data();
  std::size_t terms = 0;
  for (const auto [row, factor] : inverse_row) {
    terms += rows_.size(row);
    for (const auto [variable, value] : rows_[row]) {
      sums[variable] += factor * value;
    }
  }
  std::size_t size = 0;
  const auto collect = [&, out = pivot_row_.data()](int variable) {
    const double sum = std::exchange(sums[variable], 0);
    out[size] = {variable, sum};
    size += std::abs(sum) > negligible ? 1 : 0;
  };
  if (terms < sums_.size()) {
    for (const Entry& entry : inverse_row) {
      for (const Coefficient term : rows_[entry.index]) {
        collect(term.index);
      }
    }
  } else {
    for (int variable = 0; variable < std::ssize(sums_); ++variable) {
      collect(variable);
    }
  }
  pivot_row_size_ = size;
}

std::optional<Entry> RatioTest::choose(const SparseVector& inverse_row, double excess) {
  compute_pivot_row(inverse_row);
  const double sign = excess > 0 ? 1 : -1;
  auto end = breakpoints_.begin();
  for (const auto [variable, value] : std::span(pivot_row_).first(pivot_row_size_)) {
    const Price& price = prices_[variable];
    const double rate = value * sign * price.direction;
    *end = {variable, price.range, rate, std::max(price.reduced_cost * price.direction, 0.0), 0};
    end += rate > least_rate ? 1 : 0;
  }
  flips_.clear();
  excess *= sign;
  std::span<Breakpoint> points(breakpoints_.begin(), end);
  for (int groups = 0;; ++groups) {
    if (groups == most_unsorted_groups) {
      for (Breakpoint& point : points) {
        point.ratio = point.room / point.rate;
      }
      std::ranges::sort(points, {}, [](const Breakpoint& point) {
        return std::pair(point.ratio, point.variable);
      });
    }
    const std::span<Breakpoint> group = nearest_group(points, groups >= most_unsorted_groups);
    for (const Breakpoint& point : group) {
      excess -= point.rate * point.range;
    }
    if (group.empty()) {
      return std::nullopt;
    }
    if (excess <= least_excess_left) {
      const Breakpoint& chosen = *std::ranges::max_element(group, {}, &Breakpoint::rate);
      return Entry{chosen.variable, chosen.rate * sign * prices_[chosen.variable].direction};
    }
    for (const Breakpoint& point : group) {
      flips_.push_back(point.variable);
    }
    points = points.subspan(group.size());
  }
}

// Brings to the front those that a step reaches before any other is passed by the tolerance.
std::span<RatioTest::Breakpoint> RatioTest::nearest_group(std::span<Breakpoint> points,
                                                          bool is_sorted) {
  double step = longest_step;
  std::size_t seen = 0;
  for (const Breakpoint& point : points) {
    if (point.room + dual_tolerance < step * point.rate) [[unlikely]] {
      step = (point.room + dual_tolerance) / point.rate;
    } else if (is_sorted && point.room > step * point.rate) {
      break;
    }
    ++seen;
  }
  std::size_t count = 0;
  for (Breakpoint& point : points.first(seen)) {
    if (point.room <= step * point.rate) {
      std::swap(points[count++], point);
    }
  }
  return points.first(count);
}

// A reduced cost that is a little on the wrong side counts as zero, so no step goes backwards.
double RatioTest::take(Entry entering) {
  Price& price = prices_[entering.index];
  const double step =
      price.reduced_cost * price.direction > 0 ? price.reduced_cost / entering.value : 0;
  price.direction = 0;
  for (const auto [variable, value] :
       std::span(pivot_row_).first(step == 0 ? 0 : pivot_row_size_)) {
    prices_[variable].reduced_cost -= step * value;
  }
  return -step;
}

}  // namespace leaf::solver::simplex
