// A yard while a family fills it.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "generators/random.hpp"
#include "judge/blower/judging/recipe.hpp"
#include "judge/blower/rules/cell.hpp"

namespace leaf {

class Plot {
 public:
  /// `recipe` has a value for each of its family's parameters.
  Plot(Recipe recipe, int side);

  /// The number of piles that are wanted, and the largest coordinate.
  [[nodiscard]] int count() const { return recipe_.piles; }
  [[nodiscard]] int side() const { return side_; }
  [[nodiscard]] int parameter(const std::string& name) const;
  Random& random() { return random_; }

  /// Throws JudgeError if the piles do not fit in `cells`, which the message calls `where`.
  void require_room(std::int64_t cells, const std::string& where) const;

  /// False if the cell is taken or outside the yard, or if no more piles are wanted.
  bool add(Cell cell);

  /// Adds the remaining piles where `draw` says. When it keeps naming cells that cannot be used,
  /// the pile goes to the nearest free one, so this always ends.
  void fill(const std::function<Cell()>& draw);

  [[nodiscard]] bool is_full() const { return std::ssize(piles_) == count(); }
  [[nodiscard]] const std::vector<Cell>& piles() const { return piles_; }

 private:
  void add_near(Cell cell);

  Recipe recipe_;
  int side_;
  Random random_;
  std::vector<Cell> piles_;
  std::set<Cell> taken_;
};

}  // namespace leaf
