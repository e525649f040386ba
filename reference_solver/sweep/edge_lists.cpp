#include "reference_solver/sweep/edge_lists.hpp"

namespace leaf::solver {

void EdgeLists::tidy(std::span<Forests::Forest> forests) {
  if (links_.size() < 2 * size_when_tidied_) {
    return;
  }
  // By index plus one: first whether a link is wanted, and then its new index plus one. Which links
  // are wanted follows no pattern, so no branch depends on it.
  std::vector<int> moved(links_.size() + 1);
  for (const Forests::Forest& forest : forests) {
    moved[forest.edge_list + 1] = 1;
  }
  for (std::size_t end = links_.size(); end > 0; --end) {
    moved[links_[end - 1].before + 1] |= moved[end];
  }
  moved[0] = 0;
  int kept = 0;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    links_[kept] = {links_[link].edge, moved[links_[link].before + 1] - 1};
    moved[link + 1] = kept += moved[link + 1];
  }
  links_.resize(size_when_tidied_ = kept);
  for (Forests::Forest& forest : forests) {
    forest.edge_list = moved[forest.edge_list + 1] - 1;
  }
}

}  // namespace leaf::solver
