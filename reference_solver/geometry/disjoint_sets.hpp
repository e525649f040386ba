// Union-find with union by size and path halving.
#pragma once

#include <utility>
#include <vector>

namespace leaf::solver {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_or_size_(count, -1) {}

  int find(int item) {
    while (parent_or_size_[item] >= 0) {
      const int parent = parent_or_size_[item];
      if (parent_or_size_[parent] < 0) {
        return parent;
      }
      item = parent_or_size_[item] = parent_or_size_[parent];
    }
    return item;
  }

  /// False if the two were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) {
      return false;
    }
    if (parent_or_size_[a] > parent_or_size_[b]) {
      std::swap(a, b);
    }
    parent_or_size_[a] += parent_or_size_[b];
    parent_or_size_[b] = a;
    return true;
  }

 private:
  // A root holds the negated size of its set.
  std::vector<int> parent_or_size_;
};

}  // namespace leaf::solver
