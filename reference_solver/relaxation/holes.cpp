#include "reference_solver/relaxation/holes.hpp"

namespace leaf::solver {
namespace {

// A smaller set surrounds too little for its holes to be worth a flood.
constexpr int least_size_with_holes = 16;

}  // namespace

Subtours HoleFinder::without_holes(std::span<const int> set) {
  const int count = neighbours_.count();
  if (std::ssize(set) < least_size_with_holes) {
    return {std::make_shared<const Subtour>(count, set, false)};
  }
  for (const int vertex : set) {
    floods_[vertex] = inside;
  }
  reached_.clear();
  for (const int vertex : set) {
    for (const int near : neighbours_[vertex]) {
      if (floods_[near] == dry) {
        floods_[near] = static_cast<int>(reached_.size());
        reached_.push_back(near);
      }
    }
  }
  DisjointSets joined(reached_.size());
  const std::vector<int> waiting = spread(joined);

  std::vector<std::vector<int>> holes(waiting.size());
  std::vector<int> filled(set.begin(), set.end());
  for (const int vertex : reached_) {
    if (const int flood = joined.find(std::exchange(floods_[vertex], dry)); waiting[flood] == 0) {
      holes[flood].push_back(vertex);
      filled.push_back(vertex);
    }
  }
  for (const int vertex : set) {
    floods_[vertex] = dry;
  }
  Subtours sets;
  for (const std::vector<int>& hole : holes) {
    if (hole.size() > 1) {
      sets.push_back(std::make_shared<const Subtour>(count, hole, true));
    }
  }
  if (count - std::ssize(filled) > 1) {
    sets.push_back(std::make_shared<const Subtour>(count, filled, false));
  }
  return sets;
}

std::vector<int> HoleFinder::spread(DisjointSets& joined) {
  std::vector<int> waiting(reached_.size(), 1);
  std::size_t spreading = reached_.size();
  for (std::size_t next = 0; spreading > 1; ++next) {
    const int vertex = reached_[next];
    int flood = joined.find(floods_[vertex]);
    for (const int near : neighbours_[vertex]) {
      if (floods_[near] == dry) {
        floods_[near] = flood;
        reached_.push_back(near);
        ++waiting[flood];
      } else if (floods_[near] != inside && floods_[near] != flood) {
        if (const int other = floods_[near] = joined.find(floods_[near]);
            joined.unite(flood, other)) {
          const int both = waiting[flood] + waiting[other];
          flood = joined.find(flood);
          waiting[flood] = both;
          --spreading;
        }
      }
    }
    spreading -= --waiting[flood] == 0 ? 1 : 0;
  }
  return waiting;
}

}  // namespace leaf::solver
