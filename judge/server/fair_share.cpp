#include "judge/server/fair_share.hpp"

#include <utility>

namespace leaf {

FairShare::Turn::Turn(FairShare& share, std::string entrant)
    : share_(share), entrant_(std::move(entrant)) {
  std::unique_lock lock(share_.mutex_);
  share_.waiting_.push_back(this);
  share_.admit();
  wake_.wait(lock, [&] { return has_come_; });
}

FairShare::Turn::~Turn() {
  const std::scoped_lock lock(share_.mutex_);
  share_.holders_.erase(entrant_);
  share_.admit();
}

bool FairShare::is_held_by(const std::string& entrant) {
  const std::scoped_lock lock(mutex_);
  return holders_.contains(entrant);
}

void FairShare::admit() {
  for (auto next = waiting_.begin(); next != waiting_.end() && holders_.size() < at_once_;) {
    if (holders_.insert((*next)->entrant_).second) {
      (*next)->has_come_ = true;
      (*next)->wake_.notify_one();
      next = waiting_.erase(next);
    } else {
      ++next;
    }
  }
}

}  // namespace leaf
