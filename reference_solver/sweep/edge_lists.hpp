#pragma once

#include <span>
#include <vector>

#include "reference_solver/sweep/forests.hpp"

namespace leaf::solver {

/// Lists of edges that share their beginnings. -1 is the empty one.
class EdgeLists {
 public:
  int extend(int edge_list, int edge) {
    links_.push_back({edge, edge_list});
    return static_cast<int>(links_.size()) - 1;
  }

  template <typename Visit>
  void for_each(int edge_list, Visit visit) const {
    for (; edge_list >= 0; edge_list = links_[edge_list].before) {
      visit(links_[edge_list].edge);
    }
  }

  void clear() { links_.clear(); }

  /// Now and then, frees those that none of `forests` has.
  void tidy(std::span<Forests::Forest> forests);

  [[nodiscard]] std::size_t bytes() const { return links_.size() * sizeof(Link); }

 private:
  struct Link {
    int edge;
    int before;
  };

  std::vector<Link> links_;
  std::size_t size_when_tidied_ = 0;
};

}  // namespace leaf::solver
