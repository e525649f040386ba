#pragma once

#include <string>
#include <vector>

#include "cell.hpp"
#include "limits.hpp"

namespace leaf {

/// The piles of one test. A Yard that exists is legal.
class Yard {
 public:
  /// Throws InvalidInput on too few or too many piles, or one that is outside or repeated.
  explicit Yard(std::vector<Cell> piles, const Limits& limits = {});

  [[nodiscard]] const std::vector<Cell>& piles() const { return piles_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }

 private:
  std::vector<Cell> piles_;
  Limits limits_;
};

/// The input file in its canonical bytes: ASCII, single spaces, and LF after every line.
std::string canonical_text(const Yard& yard);

}  // namespace leaf
