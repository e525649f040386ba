// The simplex method needs no twin: values and multipliers that are feasible and have one objective
// prove each other optimal, and plain dense arithmetic checks that.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "generators/random.hpp"
#include "reference_solver/simplex/dual_simplex.hpp"

namespace leaf::solver::simplex {
namespace {

constexpr double no_limit = 1e18;
constexpr int ample_pivots = 100'000;

struct DenseProgram {
  std::vector<Variable> variables;
  std::vector<std::vector<int>> matrix;
  std::vector<double> right_sides;

  [[nodiscard]] DualSimplex loaded() const {
    Coefficients rows;
    for (const std::vector<int>& row : matrix) {
      std::vector<Coefficient> entries;
      for (int column = 0; column < std::ssize(row); ++column) {
        if (row[column] != 0) {
          entries.push_back({column, row[column]});
        }
      }
      rows.add_list(entries);
    }
    DualSimplex simplex;
    simplex.load(variables, rows, right_sides);
    return simplex;
  }

  // What the multipliers prove, whatever they are.
  [[nodiscard]] double bound(const std::vector<double>& multipliers) const {
    double total = 0;
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      total += multipliers[row] * right_sides[row];
    }
    for (std::size_t column = 0; column < variables.size(); ++column) {
      double cost = variables[column].cost;
      for (std::size_t row = 0; row < matrix.size(); ++row) {
        cost -= multipliers[row] * matrix[row][column];
      }
      total += cost * (cost < 0 ? variables[column].upper : variables[column].lower);
    }
    return total;
  }

  void expect_optimal(const DualSimplex& simplex) const {
    const std::vector<double>& values = simplex.values();
    double cost = 0;
    double worst_error = 0;
    for (std::size_t column = 0; column < variables.size(); ++column) {
      const Variable& variable = variables[column];
      cost += variable.cost * values[column];
      worst_error =
          std::max({worst_error, variable.lower - values[column], values[column] - variable.upper});
    }
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      double rest = right_sides[row];
      for (std::size_t column = 0; column < variables.size(); ++column) {
        rest -= matrix[row][column] * values[column];
      }
      worst_error = std::max(worst_error, std::abs(rest));
    }
    EXPECT_LT(worst_error, 1e-6);
    EXPECT_NEAR(bound(simplex.multipliers()), cost, 1e-4);
  }
};

// `corner` satisfies it. Small whole numbers make it degenerate, and a third of the rows are
// equations.
DenseProgram random_program(Random& random, int rows, std::vector<int>& corner) {
  const int columns = rows + random.between(1, 2 * rows);
  DenseProgram program;
  corner.clear();
  for (int column = 0; column < columns; ++column) {
    program.variables.push_back({1.0 * random.between(-3, 6), 0, 1, {}});
    corner.push_back(random.between(0, 1));
  }
  for (int row = 0; row < rows; ++row) {
    std::vector<int>& entries = program.matrix.emplace_back(columns + rows);
    for (int count = random.between(2, 6); count > 0; --count) {
      const int column = random.between(0, columns - 1);
      entries[column] = random.between(-2, 3);
    }
    const bool is_equation = random.between(0, 2) == 0;
    int used = is_equation ? 0 : random.between(0, 1);
    for (int column = 0; column < columns; ++column) {
      used += entries[column] * corner[column];
    }
    entries[columns + row] = 1;
    program.right_sides.push_back(used);
    program.variables.push_back({0, 0, is_equation ? 0.0 : 50.0, {.is_basic = true}});
  }
  return program;
}

TEST(Simplex, FindsTheOptimumFromTheRowsOwnVariables) {
  Random random(30);
  std::vector<int> corner;
  int most_pivots = 0;
  for (int round = 0; round < 400; ++round) {
    const DenseProgram program =
        random_program(random, round == 0 ? 1000 : random.between(1, 30), corner);
    DualSimplex simplex = program.loaded();
    most_pivots = std::max(most_pivots, simplex.solve(no_limit, ample_pivots, {}));
    program.expect_optimal(simplex);
    ASSERT_EQ(simplex.solve(no_limit, ample_pivots, {}), 0);
  }
  // Enough to have worn out the first factors.
  EXPECT_GT(most_pivots, 400);
}

TEST(Simplex, MendsStatusesThatMakeNoBasis) {
  Random random(31);
  std::vector<int> corner;
  for (int round = 0; round < 400; ++round) {
    DenseProgram program = random_program(random, random.between(1, 30), corner);
    const int percent_basic = random.between(0, 100);
    for (Variable& variable : program.variables) {
      variable.status = {random.between(1, 100) <= percent_basic, random.between(0, 1) == 0};
    }
    DualSimplex simplex = program.loaded();
    simplex.solve(no_limit, ample_pivots, {});
    program.expect_optimal(simplex);
  }
}

TEST(Simplex, ResumesAfterVariablesAreFixed) {
  Random random(32);
  std::vector<int> corner;
  int pivots = 0;
  for (int round = 0; round < 200; ++round) {
    DenseProgram program = random_program(random, random.between(5, 30), corner);
    DualSimplex simplex = program.loaded();
    simplex.solve(no_limit, ample_pivots, {});
    for (int column = 0; column < 5; ++column) {
      program.variables[column].lower = program.variables[column].upper = corner[column];
      simplex.fix(column, corner[column] == 1);
      pivots += simplex.resume(no_limit, ample_pivots, {});
      program.expect_optimal(simplex);
    }
  }
  EXPECT_GT(pivots, 200);
}

TEST(Simplex, StopsEarlyWithMultipliersThatPassTheLimit) {
  Random random(33);
  std::vector<int> corner;
  int pivots_saved = 0;
  for (int round = 0; round < 100; ++round) {
    const DenseProgram program = random_program(random, 30, corner);
    DualSimplex whole = program.loaded();
    pivots_saved += whole.solve(no_limit, ample_pivots, {});
    const double limit = program.bound(whole.multipliers()) - 2;
    DualSimplex early = program.loaded();
    pivots_saved -= early.solve(limit, ample_pivots, {});
    ASSERT_GT(program.bound(early.multipliers()), limit - 1e-5);
    ASSERT_EQ(program.loaded().solve(no_limit, 3, {}), 3);
  }
  EXPECT_GT(pivots_saved, 200);
}

TEST(Simplex, GivesUpOnAProgramWithNoSolution) {
  const DenseProgram program{{{1, 0, 1, {}}, {0, 0, 0, {.is_basic = true}}}, {{1, 1}}, {2}};
  EXPECT_EQ(program.loaded().solve(no_limit, ample_pivots, {}), 1);
}

}  // namespace
}  // namespace leaf::solver::simplex
