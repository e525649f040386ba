// The search for a cheapest spanning tree: reduce the graph, and search its blocks in turns.
//
// A search goes forward in short steps, so its caller can show progress, stop it, or give it a
// budget. No decision depends on the clock or on the number of threads.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reference_solver/relaxation/separator.hpp"
#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/selection/reduction.hpp"

namespace leaf::solver {

class BlockSearch;

enum class Role {
  /// The search whose result is wanted.
  main,
  /// What is left of a main search once many edges are decided.
  remainder,
  /// A search for a good tree in a small part of the graph; it starts no more of its kind.
  neighbourhood,
};

class SplitSearch {
 public:
  /// Searches the trees that agree with `choices`. `hints` are constraints that were useful on
  /// `graph`, which need not outlive the call.
  SplitSearch(const Hypergraph& graph, const Choices& choices, const Subtours& hints, Role role,
              const Context& context);
  SplitSearch(const SplitSearch&) = delete;
  SplitSearch& operator=(const SplitSearch&) = delete;
  ~SplitSearch();

  /// Takes one step. Trees that cost `cutoff` or more are of no interest; it must never rise.
  void advance(Length cutoff);

  /// Whether best() is optimal, or no tree is cheaper than `cutoff`.
  [[nodiscard]] bool is_finished(Length cutoff) const {
    return bound() >= std::min(cutoff, best_cost());
  }

  /// No tree costs less.
  [[nodiscard]] Length bound() const;
  [[nodiscard]] Length best_cost() const;
  [[nodiscard]] Selection best() const;
  [[nodiscard]] std::int64_t work() const;

 private:
  std::optional<Reduction> reduction_;
  std::vector<std::unique_ptr<BlockSearch>> searches_;
};

}  // namespace leaf::solver
