// The sizes that a contest allows. The defaults are the task's.
#pragma once

#include <cstdint>

#include "cell.hpp"
#include "judge/base/size_text.hpp"

namespace leaf {

constexpr int fewest_piles = 2;
constexpr int largest_max_piles = 10'000;
constexpr int smallest_yard_size = 2;
constexpr int largest_yard_size = 100'000;

struct Limits {
  int max_piles = 500;
  int yard_size = 1000;
  std::uint64_t max_file_size = default_max_file_size;
};

constexpr bool is_inside(Cell cell, int yard_size) {
  return cell.x >= 1 && cell.x <= yard_size && cell.y >= 1 && cell.y <= yard_size;
}

}  // namespace leaf
