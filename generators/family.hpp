// A kind of yard that leaf can generate.
#pragma once

#include <string>
#include <vector>

#include "generators/plot.hpp"

namespace leaf {

struct Parameter {
  std::string name;
  int fallback = 0;
  int least = 0;
  int most = 0;
  std::string meaning;
};

struct Family {
  std::string name;
  std::string summary;
  std::vector<Parameter> parameters;
  /// Adds every pile to the plot, or throws JudgeError at once if they cannot fit.
  void (*place)(Plot& plot) = nullptr;
  /// 0 is as many as the limits allow.
  int default_piles = 0;
};

}  // namespace leaf
