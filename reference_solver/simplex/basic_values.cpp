#include "reference_solver/simplex/basic_values.hpp"

namespace leaf {
namespace {

constexpr double primal_tolerance = 1e-7;
constexpr double least_weight = 1e-4;
// Weights outlive changes to the rows, so they are only estimates. This keeps an update that
// subtracts too much from making a long row look short.
constexpr double least_share_of_added_weight = 0.1;

}  // namespace

void BasicValues::reset(int slots) {
  basics_.assign(slots, {});
  strays_.clear();
  merits_.clear();
}

void BasicValues::seat(int slot, int variable, const Variable& seated, double value) {
  basics_[slot] = {variable,
                   -1,
                   value,
                   std::max<double>(seated.status.weight, least_weight),
                   static_cast<float>(seated.lower),
                   static_cast<float>(seated.upper)};
  review(slot);
}

void BasicValues::vacate(int slot) {
  basics_[slot] = {.stray = basics_[slot].stray};
  review(slot);
}

void BasicValues::fix(int variable, double value) {
  const auto basic = std::ranges::find(basics_, variable, &Basic::variable);
  basic->lower = basic->upper = static_cast<float>(value);
  review(static_cast<int>(basic - basics_.begin()));
}

inline void BasicValues::review(int slot) {
  Basic& basic = basics_[slot];
  const double excess = basic.excess();
  if (std::abs(excess) > primal_tolerance) {
    if (basic.stray < 0) {
      basic.stray = static_cast<int>(strays_.size());
      strays_.push_back(slot);
      merits_.emplace_back();
    }
    merits_[basic.stray] = static_cast<float>(excess * excess / basic.weight);
  } else if (basic.stray >= 0) {
    strays_[basic.stray] = strays_.back();
    merits_[basic.stray] = merits_.back();
    basics_[strays_.back()].stray = basic.stray;
    basic.stray = -1;
    strays_.pop_back();
    merits_.pop_back();
  }
}

void BasicValues::move(const SparseVector& change, double factor) {
  for (const auto [slot, value] : change) {
    basics_[slot].value += factor * value;
    review(slot);
  }
}

void BasicValues::reweigh(const SparseVector& column, const SparseVector& overlaps, double pivot,
                          double weight) {
  auto overlap = overlaps.begin();
  for (const auto [slot, value] : column) {
    while (overlap != overlaps.end() && overlap->index > slot) {
      ++overlap;
    }
    const double shared = overlap != overlaps.end() && overlap->index == slot ? overlap->value : 0;
    const double ratio = value / pivot;
    double& updated = basics_[slot].weight;
    updated = std::max({updated + ratio * (ratio * weight - 2 * shared), least_weight,
                        least_share_of_added_weight * ratio * ratio});
  }
}

int BasicValues::choose_leaving() const {
  float best = -1;
  int slot = -1;
  for (std::size_t stray = 0; stray < merits_.size(); ++stray) {
    if (merits_[stray] > best) [[unlikely]] {
      best = merits_[stray];
      slot = strays_[stray];
    }
  }
  return slot;
}

}  // namespace leaf
