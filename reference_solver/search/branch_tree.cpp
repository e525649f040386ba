#include "reference_solver/search/branch_tree.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// Each has a linear program of its own. The number is fixed, so that threads do not change the
// moves.
constexpr std::size_t most_branchers = 2;

void put_in_order(std::vector<Node>& nodes, Node node) {
  const auto place =
      std::ranges::upper_bound(nodes, node.estimate, std::greater(), &Node::estimate);
  nodes.insert(place, std::move(node));
}

}  // namespace

BranchTree::BranchTree(const Hypergraph& graph, const Relaxation& root, const Context& context)
    : context_(context) {
  branchers_.push_back(std::make_unique<Brancher>(graph, root, context));
  open_.push_back({nullptr, root.last().bound.whole(), root.last().bound.approximate()});
}

void BranchTree::advance(const Choices& root, Length cutoff, Selection& best) {
  cutoff = std::min(cutoff, best.cost);
  std::erase_if(open_, [&](const Node& node) { return node.bound >= cutoff; });
  if (open_.size() > branchers_.size() && branchers_.size() < most_branchers) {
    branchers_.push_back(std::make_unique<Brancher>(*branchers_.front()));
  }
  const std::size_t lanes = std::min(branchers_.size(), open_.size());
  std::vector<std::vector<Node>> shares(lanes);
  for (std::size_t index = 0; index < open_.size(); ++index) {
    shares[index % lanes].push_back(std::move(open_[index]));
  }
  const std::int64_t allowance = std::min(work() / context_.tuning.past_work_per_round_work,
                                          context_.tuning.most_work_per_round);
  std::vector<Selection> found(lanes, {{}, cutoff});
  fork_join(lanes, [&](std::size_t lane) {
    Brancher& brancher = *branchers_[lane];
    std::vector<Node>& nodes = shares[lane];
    const std::int64_t limit = brancher.work() + allowance;
    while (!nodes.empty() && brancher.work() <= limit && !context_.deadline.has_passed()) {
      const Node node = std::move(nodes.back());
      nodes.pop_back();
      if (node.bound < found[lane].cost) {
        for (Node& child : brancher.expand(node, root, cutoff, found[lane])) {
          put_in_order(nodes, std::move(child));
        }
      }
    }
  });
  open_.clear();
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    const auto middle = std::ssize(open_);
    std::ranges::move(shares[lane], std::back_inserter(open_));
    std::ranges::inplace_merge(open_, open_.begin() + middle, std::greater(), &Node::estimate);
    if (!found[lane].edges.empty()) {
      best.keep_better(std::move(found[lane]));
    }
  }
}

Length BranchTree::bound() const {
  Length least = unreachable;
  for (const Node& node : open_) {
    least = std::min(least, node.bound);
  }
  return least;
}

std::int64_t BranchTree::work() const {
  std::int64_t total = 0;
  for (const auto& brancher : branchers_) {
    total += brancher->work();
  }
  return total;
}

}  // namespace leaf::solver
