#include "generators/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/blower/rules/limits.hpp"

namespace leaf {
namespace {

constexpr int draws_per_pile = 64;

}  // namespace

Plot::Plot(Recipe recipe, int side)
    : recipe_(std::move(recipe)), side_(side), random_(recipe_.seed) {
  require_room(std::int64_t{side} * side, fmt::format("a {0} x {0} yard", side));
}

int Plot::parameter(const std::string& name) const {
  return static_cast<int>(recipe_.parameters.at(name));
}

void Plot::require_room(std::int64_t cells, const std::string& where) const {
  if (count() > cells) {
    throw JudgeError(
        fmt::format("expected at most {} piles in {}, found {}", cells, where, count()));
  }
}

bool Plot::add(Cell cell) {
  if (is_full() || !is_inside(cell, side_) || !taken_.insert(cell).second) {
    return false;
  }
  piles_.push_back(cell);
  return true;
}

void Plot::fill(const std::function<Cell()>& draw) {
  for (int failures = 0; !is_full();) {
    const Cell cell = draw();
    if (add(cell)) {
      failures = 0;
    } else if (++failures == draws_per_pile) {
      add_near({std::clamp(cell.x, 1, side_), std::clamp(cell.y, 1, side_)});
      failures = 0;
    }
  }
}

void Plot::add_near(Cell cell) {
  for (int radius = 0;; ++radius) {
    for (int dx = -radius; dx <= radius; ++dx) {
      const int dy = radius - std::abs(dx);
      if (add({cell.x + dx, cell.y + dy}) || add({cell.x + dx, cell.y - dy})) {
        return;
      }
    }
  }
}

}  // namespace leaf
