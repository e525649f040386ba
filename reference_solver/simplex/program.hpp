// A linear program  min c x  with  A x = b  and finite bounds on every variable, and its basis.
#pragma once

#include "reference_solver/simplex/pooled_lists.hpp"

namespace leaf::solver::simplex {

/// Where a variable stands in a basis.
struct BasisStatus {
  bool is_basic = false;
  /// If it is not basic.
  bool is_at_upper = false;
  /// If it is: about the squared length of its row of the basis's inverse, or 0 if that is not
  /// known.
  float weight = 0;
};

struct Variable {
  double cost = 0;
  double lower = 0;
  double upper = 0;
  BasisStatus status;
};

/// An entry of A. They are whole numbers, and the simplex method spends its time reading them.
struct Coefficient {
  int index;
  int value;
};

/// The rows of A, or its columns.
using Coefficients = PooledLists<Coefficient>;

}  // namespace leaf::solver::simplex
