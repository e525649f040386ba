#pragma once

#include <numeric>
#include <span>
#include <vector>

namespace leaf::solver {

/// Many short lists of indexes, stored end to end.
class IndexLists {
 public:
  void add(std::span<const int> list) {
    items_.insert(items_.end(), list.begin(), list.end());
    starts_.push_back(static_cast<int>(items_.size()));
  }

  [[nodiscard]] int count() const { return static_cast<int>(starts_.size()) - 1; }

  [[nodiscard]] std::span<const int> operator[](int list) const {
    return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
  }

  /// For each index below `item_count`, the lists that hold it, rising.
  [[nodiscard]] IndexLists transposed(int item_count) const {
    IndexLists result;
    result.starts_.assign(item_count + 1, 0);
    for (const int item : items_) {
      ++result.starts_[item];
    }
    std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
    result.items_.resize(items_.size());
    for (int list = count() - 1; list >= 0; --list) {
      for (const int item : (*this)[list]) {
        result.items_[--result.starts_[item]] = list;
      }
    }
    return result;
  }

 private:
  std::vector<int> starts_ = {0};
  std::vector<int> items_;
};

}  // namespace leaf::solver
