// One step of a sweep: every way in which a forest can take some of a vertex's undecided edges,
// after which that vertex is closed.
//
// A forest's excess is the regret of the decided edges, and the slack that it leaves for good. New
// merges in a set S can only join the components that have an open vertex in S, where a vertex with
// no edge yet is a component. So S gains a unit of slack whenever their number falls without a
// merge within S: when an edge joins two of them from outside, or one's last vertex in S is closed
// while others are left. Two forests that connect the frontier alike thus differ in excess exactly
// as they do in cost, and the excess never falls.
#pragma once

#include <span>
#include <vector>

#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/sweep/beam.hpp"
#include "reference_solver/sweep/frontier_sets.hpp"

namespace leaf::solver {

class Closing {
 public:
  /// Closes the vertex at `place`, which is the first end of `edges`. They are by rising reduced
  /// cost.
  Closing(const PricedGraph& priced, std::span<const int> places, int place,
          std::span<const int> edges, FrontierSets sets, Beam& beam, const Context& context);

  void expand(const Forests::Forest& forest, std::span<const Follower> followers);

  /// The edges that it has tried, and the followers that it has read and written.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Option {
    int edge;
    Amount reduced_cost;
    // Its cost, less what its merges earn.
    Amount net_cost;
  };

  void choose_from(int option, Amount excess);
  void try_option(int option, Amount excess);
  void close(Amount excess);

  const FrontierSets sets_;
  const std::size_t words_;
  const int place_;
  Beam& beam_;
  const Context& context_;
  std::vector<Option> options_;
  // Here and below, a vertex is its place less place_. The options' ends, but for vertex 0.
  IndexLists ends_;
  // The regret if no option is taken.
  Amount owed_ = 0;
  std::int64_t work_ = 0;

  // The forest at hand. By vertex: its leader; and for a leader, the sets that its component meets
  // and whether it is joined to vertex 0.
  std::span<const Follower> followers_;
  int edge_list_ = -1;
  std::int64_t most_work_ = 0;
  std::vector<int> leaders_;
  std::vector<std::uint64_t> met_;
  std::vector<std::uint8_t> is_joined_;
  // The options taken so far, and the leaders joined. After each number of options: the sets that
  // the joined components meet, without vertex 0.
  std::vector<int> taken_;
  std::vector<int> joined_;
  std::vector<std::uint64_t> met_by_joined_;
  std::vector<Follower> new_followers_;
};

}  // namespace leaf::solver
