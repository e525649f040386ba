// Works through nodes of the branch-and-cut tree on one linear program: bounds a node, and splits
// it on the edge that promises most, by reliability branching (Achterberg, Koch and Martin, 2005):
// strong branching until an edge has pseudocosts, and those from then on.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "reference_solver/relaxation/relaxation.hpp"
#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/selection/greedy_tree.hpp"

namespace leaf::solver {

struct Decision {
  int edge;
  Choice choice;
};

/// The decisions on the way to a node, shared with its relatives.
struct DecisionPath {
  std::shared_ptr<const DecisionPath> before;
  std::vector<Decision> decisions;
};

struct Node {
  std::shared_ptr<const DecisionPath> path;
  /// No tree within this node costs less.
  Length bound = 0;
  /// The bound before rounding; the node with the least goes first.
  double estimate = 0;
  /// The parent's bound, and how far the last decision moves its edge's value, for pseudocosts.
  double parent_estimate = 0;
  double shift = 0;
};

class Brancher {
 public:
  Brancher(const Hypergraph& graph, const Relaxation& relaxation, const Context& context);

  /// The nodes that hold every tree of `node` that is cheaper than both `cutoff` and `best`, which
  /// it may improve. `root` holds in every node.
  std::vector<Node> expand(const Node& node, const Choices& root, Length cutoff, Selection& best);

  [[nodiscard]] std::int64_t work() const { return relaxation_.program().work(); }

 private:
  // The mean rise of the bound for each unit that an edge's value is moved, on one side.
  struct Pseudocost {
    double total = 0;
    int count = 0;
  };

  struct Split {
    int edge = -1;
    double score = -1;
    // For banning the edge, and for taking it.
    std::array<Length, 2> bounds{};
    std::array<double, 2> estimates{};
  };

  bool restore_choices(const Node& node, const Choices& root);
  bool bound_node(Length& cutoff, Selection& best);
  Split choose_split(Length cutoff);
  Split strong_branch(int edge, Length cutoff);
  [[nodiscard]] double pseudocost_score(int edge) const;
  void update_pseudocosts(int edge, int side, double rise, double shift);

  const Hypergraph& graph_;
  const Context& context_;
  Relaxation relaxation_;
  GreedyTree greedy_;
  Choices choices_;
  std::vector<std::array<Pseudocost, 2>> pseudocosts_;
  std::array<Pseudocost, 2> mean_pseudocosts_;
};

}  // namespace leaf::solver
