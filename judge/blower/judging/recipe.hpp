#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace leaf {

/// How to generate an input. With the yard's size, it fixes every byte, in every version of leaf.
struct Recipe {
  std::string family;
  /// 0 is the family's default, which for most is as many as the limits allow.
  int piles = 0;
  std::uint64_t seed = 1;
  /// The family's own parameters, where they are not the default.
  std::map<std::string, std::int64_t> parameters;
};

}  // namespace leaf
