#include "reference_solver/simplex/dual_simplex.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver::simplex {
namespace {

// Reading the clock would be a large part of a short pivot.
constexpr int pivots_between_clocks = 16;
// How far a pivot may differ between its row and its column. Fresh factors are the best there are.
constexpr double most_drift = 1e-7;
constexpr double most_drift_when_fresh = 1e-3;
// With a shorter row of the inverse, handing work to another thread costs more than it saves.
constexpr int least_entries_for_threads = 20;
// Enough to pay for handing a job to another thread.
constexpr std::size_t weights_per_job = 64;
// Pivots leave small wrong signs on purpose; flipping those would undo them.
constexpr double least_cost_to_flip = 10 * dual_tolerance;

double squared_length(const SparseVector& vector) {
  double sum = 0;
  for (const Entry& entry : vector) {
    sum += entry.value * entry.value;
  }
  return sum;
}

}  // namespace

void DualSimplex::load(std::vector<Variable> variables, const Coefficients& rows,
                       std::vector<double> right_sides) {
  variables_ = std::move(variables);
  right_sides_ = std::move(right_sides);
  transpose(rows, variable_count(), columns_, [](int) { return true; });
}

int DualSimplex::solve(double limit, int most_pivots, const Deadline& deadline) {
  refactorize();
  return resume(limit, most_pivots, deadline);
}

void DualSimplex::fix(int variable, bool is_at_upper) {
  Variable& fixed = variables_[variable];
  if (!fixed.status.is_basic && fixed.status.is_at_upper != is_at_upper) {
    flip({&variable, 1});
    basics_.move(solved_.values, -1);
  }
  fixed.lower = fixed.upper = is_at_upper ? fixed.upper : fixed.lower;
  if (fixed.status.is_basic) {
    basics_.fix(variable, fixed.lower);
  } else {
    place(variable, is_at_upper, 0);
  }
}

int DualSimplex::resume(double limit, int most_pivots, const Deadline& deadline) {
  int pivots = 0;
  while (pivots < most_pivots && objective_ <= limit) {
    const int slot = basics_.choose_leaving();
    if (slot < 0 || (++pivots % pivots_between_clocks == 0 && deadline.has_passed())) {
      break;
    }
    const bool has_pivoted = pivot(slot);
    if (!has_pivoted && factors_.exchange_count() == 0) {
      break;
    }
    if (!has_pivoted || factors_.needs_refactorization()) {
      save_basics();
      refactorize();
    }
  }
  save_basics();
  compute_multipliers();
  return pivots;
}

void DualSimplex::refactorize() {
  std::vector<int> basis;
  for (int variable = 0; variable < variable_count(); ++variable) {
    if (variables_[variable].status.is_basic) {
      basis.push_back(variable);
    }
  }
  // A repeated column counts as singular, and is replaced.
  basis.resize(row_count(), variable_count() - 1);
  parallel_invoke([&] { basis = factors_.factorize(columns_, basis); },
                  [&] { ratio_test_.reset(columns_, variables_, row_count()); },
                  row_count() >= least_rows_for_threads);
  for (Variable& variable : variables_) {
    variable.status.is_basic = false;
  }
  compute_missing_weights(basis);
  basics_.reset(factors_.slot_limit());
  for (int slot = 0; slot < row_count(); ++slot) {
    variables_[basis[slot]].status.is_basic = true;
    basics_.insert(slot, basis[slot], variables_[basis[slot]], 0);
  }
  compute_multipliers();
  place_nonbasics();
  compute_values();
}

void DualSimplex::compute_missing_weights(const std::vector<int>& basis) {
  std::vector<Entry> units;
  for (int slot = 0; slot < row_count(); ++slot) {
    if (variables_[basis[slot]].status.weight == 0) {
      units.push_back({slot, 1});
    }
  }
  fork_join_ranges(units.size(), weights_per_job, [&](std::size_t first, std::size_t end) {
    BasisFactors::Solved row;
    for (const Entry& unit : std::span(units).subspan(first, end - first)) {
      factors_.solve_transposed({&unit, 1}, row);
      variables_[basis[unit.index]].status.weight = static_cast<float>(squared_length(row.values));
    }
  });
}

void DualSimplex::compute_multipliers() {
  given_.clear();
  for (int slot = 0; slot < std::ssize(basics_.all()); ++slot) {
    if (const int variable = basics_.all()[slot].variable; variable >= 0) {
      given_.push_back({slot, variables_[variable].cost});
    }
  }
  factors_.solve_transposed(given_, solved_);
  multipliers_.assign(row_count(), 0);
  for (const auto [row, value] : solved_.values) {
    multipliers_[row] = value;
  }
}

void DualSimplex::place_nonbasics() {
  values_.assign(variable_count(), 0);
  for (int variable = 0; variable < variable_count(); ++variable) {
    const BasisStatus status = variables_[variable].status;
    if (status.is_basic) {
      continue;
    }
    double cost = variables_[variable].cost;
    for (const auto [row, value] : columns_[variable]) {
      cost -= multipliers_[row] * value;
    }
    place(variable, std::abs(cost) > least_cost_to_flip ? cost < 0 : status.is_at_upper, cost);
  }
}

void DualSimplex::compute_values() {
  objective_ = 0;
  given_.clear();
  for (int row = 0; row < row_count(); ++row) {
    given_.push_back({row, right_sides_[row]});
  }
  for (int variable = 0; variable < variable_count(); ++variable) {
    if (const double value = values_[variable]; value != 0) {
      for (const auto [row, coefficient] : columns_[variable]) {
        given_[row].value -= coefficient * value;
      }
      objective_ += variables_[variable].cost * value;
    }
  }
  factors_.solve(given_, solved_);
  basics_.move(solved_.values, 1);
  for (const auto [slot, value] : solved_.values) {
    objective_ += variables_[basics_.all()[slot].variable].cost * value;
  }
}

void DualSimplex::save_basics() {
  for (const BasicValues::Basic& basic : basics_.all()) {
    if (basic.variable >= 0) {
      variables_[basic.variable].status.weight = static_cast<float>(basic.weight);
      values_[basic.variable] = basic.value;
    }
  }
}

void DualSimplex::place(int variable, bool is_at_upper, double reduced_cost) {
  Variable& placed = variables_[variable];
  placed.status = {false, is_at_upper};
  values_[variable] = is_at_upper ? placed.upper : placed.lower;
  ratio_test_.place(variable, placed, reduced_cost, columns_[variable]);
}

// False, with nothing changed, if no variable can enter or the factors have lost their accuracy.
bool DualSimplex::pivot(int slot) {
  const Entry unit{slot, 1};
  factors_.solve_transposed({&unit, 1}, inverse_row_);
  const BasicValues::Basic& leaving = basics_.all()[slot];
  const bool leaves_at_upper = leaving.excess() > 0;
  std::optional<Entry> entering;
  double reduced_cost = 0;
  const auto step_dual = [&] {
    if ((entering = find_entering(slot))) {
      flip(ratio_test_.flips());
      reduced_cost = ratio_test_.reduced_cost(entering->index);
      place(leaving.variable, leaves_at_upper, ratio_test_.take(*entering));
    }
  };
  parallel_invoke(
      step_dual, [&] { factors_.solve(inverse_row_.values, overlaps_); },
      std::ssize(inverse_row_.values) >= least_entries_for_threads);
  if (!entering) {
    return false;
  }
  const auto [variable, pivot] = *entering;
  const double weight = squared_length(inverse_row_.values);
  basics_.update_weights(column_.values, overlaps_.values, pivot, weight);
  basics_.move(solved_.values, -1);
  const double step = (leaving.value - values_[leaving.variable]) / pivot;
  objective_ += reduced_cost * step;
  basics_.move(column_.values, -step);
  basics_.remove(slot);
  variables_[variable].status = {true, false, static_cast<float>(weight / (pivot * pivot))};
  basics_.insert(factors_.exchange(slot, inverse_row_, column_, pivot), variable,
                 variables_[variable], values_[variable] + step);
  return true;
}

// The variable and its pivot, with its column solved.
std::optional<Entry> DualSimplex::find_entering(int slot) {
  const std::optional<Entry> entering =
      ratio_test_.choose(inverse_row_.values, basics_.all()[slot].excess());
  if (!entering) {
    return std::nullopt;
  }
  given_.clear();
  for (const auto [row, value] : columns_[entering->index]) {
    given_.push_back({row, static_cast<double>(value)});
  }
  factors_.solve(given_, column_);
  const auto own = std::ranges::find(column_.values, slot, &Entry::index);
  const double drift = factors_.exchange_count() == 0 ? most_drift_when_fresh : most_drift;
  if (own != column_.values.end() && std::abs(own->value / entering->value - 1) <= drift) {
    return Entry{entering->index, own->value};
  }
  return std::nullopt;
}

// Leaves in solved_ what the basic values must lose to make up for it.
void DualSimplex::flip(std::span<const int> variables) {
  given_.clear();
  for (const int variable : variables) {
    const double before = values_[variable];
    const double reduced_cost = ratio_test_.reduced_cost(variable);
    place(variable, !variables_[variable].status.is_at_upper, reduced_cost);
    const double change = values_[variable] - before;
    objective_ += reduced_cost * change;
    for (const auto [row, value] : columns_[variable]) {
      given_.push_back({row, value * change});
    }
  }
  solved_.values.clear();
  if (!given_.empty()) {
    factors_.solve(given_, solved_);
  }
}

}  // namespace leaf::solver::simplex
