#include "reference_solver/candidates/hwang_trees.hpp"

#include <algorithm>
#include <iterator>

#include "reference_solver/candidates/comb_grower.hpp"
#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

class CombLister final : public CombGrower {
 public:
  using CombGrower::CombGrower;

  std::optional<std::vector<FullTree>> list(const Context& context) {
    room_ = context.tuning.grown_piles.of(root_count());
    for (int root = 0; root < root_count() && !has_given_up(); ++root) {
      start_at(root);
      extend(root, 0);
    }
    context.reaches(Cap::grown_piles, room_ < 0);
    return has_given_up() ? std::nullopt : std::optional(std::move(trees_));
  }

 private:
  void on_tooth(int spot, int length) override { extend(spot, length); }

  void on_comb(std::initializer_list<int> ends, std::optional<Cell> fork, int length) override {
    FullTree& tree = trees_.emplace_back(FullTree{{}, {}, length});
    tree.piles.reserve(teeth().size() + ends.size());
    tree.junctions.reserve(teeth().size() + ends.size() - 2);
    for (const Tooth& tooth : teeth()) {
      tree.piles.push_back(tooth.pile);
      if (tooth.leg != 0) {
        tree.junctions.push_back(junction_of(tooth));
      }
    }
    tree.piles.insert(tree.piles.end(), ends);
    if (fork) {
      tree.junctions.push_back(*fork);
    }
    room_ -= std::ssize(tree.piles);
    if (room_ < 0) {
      give_up();
    }
  }

  std::vector<FullTree> trees_;
  // In piles.
  std::int64_t room_ = 0;
};

}  // namespace

std::optional<std::vector<FullTree>> grow_hwang_trees(const std::vector<Cell>& piles,
                                                      const Bottlenecks& bottlenecks,
                                                      std::size_t most_piles,

                                                      const Context& context) {
  const std::array<View, directions> views = views_of(piles);
  std::array<std::optional<std::vector<FullTree>>, directions> grown;
  fork_join(directions, [&](std::size_t direction) {
    grown[direction] =
        CombLister(views, static_cast<int>(direction), bottlenecks, most_piles, context.deadline)
            .list(context);
  });
  std::vector<FullTree> trees;
  for (auto& some : grown) {
    if (!some) {
      return std::nullopt;
    }
    std::ranges::move(*some, std::back_inserter(trees));
  }
  return shortest_of_each_set(std::move(trees));
}

}  // namespace leaf::solver
