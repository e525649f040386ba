// Grows the combs of hwang_trees.hpp tooth by tooth, in one direction. What becomes of them is left
// to a subclass. Growth stops by four rules.
//
// Bottleneck: each edge between two piles of a tree is shorter than their bottleneck in the minimum
//   spanning tree. Otherwise a spanning edge replaces it, which on a tie makes one more piece.
// Diamond: no pile is strictly nearer to both ends of a straight edge than they are to each other.
//   Otherwise a shorter edge from that pile replaces it.
// Rectangle: no pile is strictly inside the rectangle of two edges that meet at a right angle. It
//   would give a shorter tree or, on the diagonal of a cross, one as short with more pieces.
// Spanning: a part of a tree is no longer than it takes to rejoin its piles by their bottlenecks.
#pragma once

#include <array>
#include <initializer_list>
#include <optional>
#include <utility>
#include <vector>

#include "reference_solver/candidates/views.hpp"
#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/scheduling/deadline.hpp"

namespace leaf::solver {

class CombGrower {
 public:
  /// It grows combs of up to `most_piles`. The references must outlive it.
  CombGrower(const std::array<View, directions>& views, int direction,
             const Bottlenecks& bottlenecks, std::size_t most_piles, const Deadline& deadline);
  CombGrower(const CombGrower&) = delete;
  CombGrower& operator=(const CombGrower&) = delete;
  virtual ~CombGrower() = default;

 protected:
  /// The root, or a pile on a leg.
  struct Tooth {
    int pile;
    int x;
    /// The signed length of the leg, and the length of the spine since the tooth before.
    int leg;
    int step;
  };

  /// The last tooth has passed the rules. It is at `spot` of the view, and the comb has `length`.
  virtual void on_tooth(int spot, int length) = 0;
  /// The teeth and `ends` make a comb of `length`. With two ends, `fork` is their junction.
  virtual void on_comb(std::initializer_list<int> ends, std::optional<Cell> fork, int length) = 0;

  [[nodiscard]] int root_count() const { return static_cast<int>(spots_.size()); }
  void start_at(int root);
  /// Tries every next pile for the comb whose last tooth is at the spot `last`.
  void extend(int last, int length);

  std::vector<Tooth>& teeth() { return teeth_; }
  /// In the yard.
  [[nodiscard]] Cell junction_of(const Tooth& tooth) const {
    return turn_left({tooth.x, spine_y_}, direction_);
  }

  /// Growth also gives up at the deadline.
  void give_up() { has_given_up_ = true; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  int pass(int spot, int opposite, int length, std::array<int, 2>& nearest);
  [[nodiscard]] int next_within(int spot, int low, int high, int from_x, int& last_x) const;
  [[nodiscard]] int column_end(int spot) const;
  [[nodiscard]] std::pair<int, int> around_spine(int first) const;
  [[nodiscard]] int reach_to_spine(const Spot& spot) const;
  [[nodiscard]] bool passes_bottlenecks(int pile, int longest) const;
  void try_leg(int index, int opposite, int length);
  void try_tip(int index, int length);
  void try_cross(int index, const Spot& opposite, int length);
  void try_forks(int index, int length);
  Length rejoining_cost(std::initializer_list<int> more);
  void try_ends(std::initializer_list<int> ends, std::optional<Cell> fork, int length);

  const std::array<View, directions>& views_;
  int direction_;
  const std::vector<Spot>& spots_;
  const Bottlenecks& bottlenecks_;
  int longest_edge_;
  std::size_t most_piles_;
  const Deadline& deadline_;

  int spine_y_ = 0;
  std::vector<Tooth> teeth_;
  std::vector<int> members_;
  std::size_t steps_ = 0;
  bool has_given_up_ = false;
};

}  // namespace leaf::solver
