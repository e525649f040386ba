#include "reference_solver/simplex/basic_values.hpp"

namespace leaf::solver::simplex {
namespace {

// A value that is out of bounds by less counts as within them.
constexpr double primal_tolerance = 1e-7;
// Weights divide, so none may come near zero.
constexpr double least_weight = 1e-4;
// Weights outlive changes to the rows, so they are only estimates. This keeps an update that
// subtracts too much from making a long row look short.
constexpr double least_share_of_added_weight = 0.1;

}  // namespace

void BasicValues::reset(int slots) {
  basics_.assign(slots, {});
  infeasible_slots_.clear();
  merits_.clear();
}

void BasicValues::insert(int slot, int variable, const Variable& inserted, double value) {
  basics_[slot] = {variable,
                   -1,
                   value,
                   std::max<double>(inserted.status.weight, least_weight),
                   static_cast<float>(inserted.lower),
                   static_cast<float>(inserted.upper)};
  update_infeasibility(slot);
}

void BasicValues::remove(int slot) {
  basics_[slot] = {.infeasible_index = basics_[slot].infeasible_index};
  update_infeasibility(slot);
}

void BasicValues::fix(int variable, double value) {
  const auto basic = std::ranges::find(basics_, variable, &Basic::variable);
  basic->lower = basic->upper = static_cast<float>(value);
  update_infeasibility(static_cast<int>(basic - basics_.begin()));
}

inline void BasicValues::update_infeasibility(int slot) {
  Basic& basic = basics_[slot];
  const double excess = basic.excess();
  if (std::abs(excess) > primal_tolerance) {
    if (basic.infeasible_index < 0) {
      basic.infeasible_index = static_cast<int>(infeasible_slots_.size());
      infeasible_slots_.push_back(slot);
      merits_.emplace_back();
    }
    merits_[basic.infeasible_index] = static_cast<float>(excess * excess / basic.weight);
  } else if (basic.infeasible_index >= 0) {
    infeasible_slots_[basic.infeasible_index] = infeasible_slots_.back();
    merits_[basic.infeasible_index] = merits_.back();
    basics_[infeasible_slots_.back()].infeasible_index = basic.infeasible_index;
    basic.infeasible_index = -1;
    infeasible_slots_.pop_back();
    merits_.pop_back();
  }
}

void BasicValues::move(const SparseVector& change, double factor) {
  for (const auto [slot, value] : change) {
    basics_[slot].value += factor * value;
    update_infeasibility(slot);
  }
}

void BasicValues::update_weights(const SparseVector& column, const SparseVector& overlaps,
                                 double pivot, double weight) {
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
  for (std::size_t index = 0; index < merits_.size(); ++index) {
    if (merits_[index] > best) [[unlikely]] {
      best = merits_[index];
      slot = infeasible_slots_[index];
    }
  }
  return slot;
}

}  // namespace leaf::solver::simplex
