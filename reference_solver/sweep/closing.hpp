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
#include "reference_solver/sweep/excess_ahead.hpp"
#include "reference_solver/sweep/frontier_sets.hpp"

namespace leaf::solver {

class alignas(64) Closing {
 public:
  /// The frontier's edges are by rising reduced cost. Trees with `ceiling` or more of excess are of
  /// no interest. The other arguments must outlive it.
  Closing(const PricedGraph& priced, const Frontier& frontier, const FrontierSets& sets,
          const ExcessAhead& ahead, Amount ceiling, const Context& context);

  /// Offers what one of `forests` can grow into with less excess than `limit`, unless what is
  /// ahead of that would take it to the ceiling.
  void expand(const Forests& forests, std::size_t index, Amount limit, Offers& offers);

  /// The least excess of what it has not offered, though that was under the limit.
  [[nodiscard]] Amount least_dropped() const { return least_dropped_; }
  /// The forests and components that it has read, and the forests that it has offered.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Option {
    int edge;
    Amount reduced_cost;
    // Its cost, less what its merges earn.
    Amount net_cost;
    // In ends_.
    int first_end;
    int end_count;
  };

  // One of an option's other ends.
  struct End {
    unsigned seat;
    // The least that the ends after it add to the excess.
    Amount still_to_pay;
  };

  // The component of the vertex being closed, once some options are taken.
  struct Joined {
    // A flag for each of its seats, and then the sets that its other vertices meet.
    Word* words;
    Amount excess;
    unsigned leader;
    // The options' edges, in the offers.
    int added;
  };

  void add_ends(std::span<const int> seats);
  const Word* component_of(unsigned leader);
  void choose_from(int option, const Joined& joined);
  void try_option(int option, const Joined& joined);
  void close(const Joined& joined);

  const FrontierSets& sets_;
  const ExcessAhead& ahead_;
  const Amount ceiling_;
  const Context& context_;
  const int seat_words_;
  const unsigned own_seat_;
  // By seat.
  std::vector<int> places_;
  std::vector<Option> options_;
  std::vector<End> ends_;
  // The regret if no option is taken.
  Amount owed_ = 0;
  Amount least_dropped_ = endless_excess;
  std::int64_t work_ = 0;

  // Of the forest at hand.
  const Word* partition_ = nullptr;
  int edge_list_ = -1;
  int reach_ = 0;
  Amount limit_ = 0;
  Offers* offers_ = nullptr;
  std::int64_t first_work_ = 0;
  // The words of a Joined for each number of options taken.
  std::vector<Word> stack_;
  // By leader: the same words for its component, if known_at_ is the forest's first unit of work.
  std::vector<Word> components_;
  std::vector<std::int64_t> known_at_;
};

}  // namespace leaf::solver
