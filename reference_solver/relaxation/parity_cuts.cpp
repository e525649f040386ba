#include "reference_solver/relaxation/parity_cuts.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <cmath>
#include <optional>

#include "reference_solver/relaxation/support.hpp"

namespace leaf {
namespace {

using Bits = boost::dynamic_bitset<>;

// A cut is violated by (1 - loss) / 2.
constexpr double most_loss = 0.6;

// A sum of constraints, modulo 2. An edge whose value is over a half is counted from 1 downwards.
struct Sum {
  Bits odd_edges;
  bool is_odd = false;
  Bits members;
};

// Calls `take(edge, coefficient)` for the constraint of a set, and returns its right side. A large
// set's is given less that of all vertices, which every tree meets exactly.
template <typename Take>
int read_constraint(const Hypergraph& graph, const Subtour& set, std::vector<int>& hits,
                    Take take) {
  const std::vector<int>& side = set.smaller_side();
  if (side.empty()) {
    for (int edge = 0; edge < graph.edge_count(); ++edge) {
      take(edge, graph.rank(edge));
    }
    return set.size() - 1;
  }
  for (const int vertex : side) {
    for (const int edge : graph.edges_at(vertex)) {
      ++hits[edge];
    }
  }
  for (const int vertex : side) {
    for (const int edge : graph.edges_at(vertex)) {
      if (const int count = std::exchange(hits[edge], 0); count > 0) {
        take(edge, set.is_large() ? -std::min(count, graph.rank(edge)) : count - 1);
      }
    }
  }
  return set.is_large() ? -static_cast<int>(side.size()) : set.size() - 1;
}

class ParitySearch {
 public:
  ParitySearch(const Hypergraph& graph, const std::vector<double>& values)
      : graph_(graph),
        values_(values),
        support_(graph, values),
        hits_(graph.edge_count()),
        column_of_(support_.graph().edge_count(), -1) {
    // The edges that are furthest from whole are eliminated first.
    std::vector<std::pair<double, int>> fractional;
    for (int edge = 0; edge < std::ssize(column_of_); ++edge) {
      if (support_.value(edge) < 1) {
        fractional.emplace_back(std::abs(support_.value(edge) - 0.5), edge);
      }
    }
    std::ranges::sort(fractional);
    for (const auto& [from_half, edge] : fractional) {
      column_of_[edge] = static_cast<int>(losses_.size());
      losses_.push_back(0.5 - from_half);
    }
    pivots_.resize(losses_.size());
  }

  std::vector<SubtourRow> run(const std::vector<const Subtour*>& sets) {
    std::vector<SubtourRow> cuts;
    for (std::size_t index = 0; index < sets.size(); ++index) {
      std::optional<Sum> sum = tight_sum(*sets[index]);
      if (!sum) {
        continue;
      }
      sum->members.resize(sets.size());
      sum->members.set(index);
      if (const std::optional<Bits> members = eliminate(std::move(*sum))) {
        cuts.push_back(cut_from(sets, *members));
      }
    }
    return cuts;
  }

 private:
  std::optional<Sum> tight_sum(const Subtour& set) {
    Sum sum{Bits(losses_.size()), false, {}};
    double used = 0;
    const int right_side =
        read_constraint(support_.graph(), set, hits_, [&](int edge, int coefficient) {
          used += coefficient * support_.value(edge);
          if (coefficient % 2 != 0) {
            sum.is_odd = sum.is_odd != (support_.value(edge) > 0.5);
            if (column_of_[edge] >= 0) {
              sum.odd_edges.set(column_of_[edge]);
            }
          }
        });
    sum.is_odd = sum.is_odd != (right_side % 2 != 0);
    const bool is_of_use = right_side - used < 1e-4 && (sum.is_odd || sum.odd_edges.any());
    return is_of_use ? std::optional(std::move(sum)) : std::nullopt;
  }

  // Each edge that stays odd costs the violation its distance from a whole value.
  [[nodiscard]] bool is_violated(const Sum& sum) const {
    double loss = sum.is_odd ? 0 : 1;

    for (auto column = sum.odd_edges.find_first(); column != Bits::npos && loss < most_loss;
         column = sum.odd_edges.find_next(column)) {
      loss += losses_[column];
    }
    return loss < most_loss;
  }

  // The members of the first violated sum on the way, if there is one.
  std::optional<Bits> eliminate(Sum sum) {
    std::optional<Bits> found;
    for (;;) {
      if (!found && is_violated(sum)) {
        found = sum.members;
      }
      const auto column = sum.odd_edges.find_first();
      if (column == Bits::npos) {
        return found;
      }
      if (!pivots_[column]) {
        pivots_[column] = std::move(sum);
        return found;
      }
      const Sum& pivot = *pivots_[column];
      sum.odd_edges ^= pivot.odd_edges;
      sum.is_odd = sum.is_odd != pivot.is_odd;
      sum.members ^= pivot.members;
    }
  }

  SubtourRow cut_from(const std::vector<const Subtour*>& sets, const Bits& members) {
    SubtourRow cut;
    std::vector<int> sums(graph_.edge_count());
    int right_side = 0;
    for (auto index = members.find_first(); index != Bits::npos; index = members.find_next(index)) {
      right_side += read_constraint(graph_, *sets[index], hits_,
                                    [&](int edge, int coefficient) { sums[edge] += coefficient; });
      cut.missing_merge_allowance += sets[index]->is_large() ? 1 : 0;
    }
    for (int edge = 0; edge < graph_.edge_count(); ++edge) {
      // An odd coefficient is made even by adding x <= 1 or -x <= 0.
      const int raised = sums[edge] % 2 != 0 && values_[edge] > 0.5 ? 1 : 0;
      right_side += raised;
      if (const int coefficient = (sums[edge] + raised) >> 1; coefficient != 0) {
        cut.terms.push_back({edge, coefficient});
      }
    }
    cut.right_side = right_side >> 1;
    cut.is_stated = true;
    return cut;
  }

  const Hypergraph& graph_;
  const std::vector<double>& values_;
  Support support_;
  std::vector<int> hits_;
  std::vector<int> column_of_;
  std::vector<double> losses_;
  std::vector<std::optional<Sum>> pivots_;
};

}  // namespace

std::vector<SubtourRow> parity_cuts(const Hypergraph& graph, const std::vector<SubtourRow>& rows,
                                    const std::vector<double>& values) {
  std::vector<const Subtour*> sets;
  for (const SubtourRow& row : rows) {
    if (row.set) {
      sets.push_back(row.set.get());
    }
  }
  std::stable_sort(sets.begin() + 1, sets.end(), [](const Subtour* a, const Subtour* b) {
    return a->smaller_side().size() < b->smaller_side().size();
  });
  std::rotate(sets.begin(), sets.begin() + 1, sets.end());
  std::vector<SubtourRow> cuts = ParitySearch(graph, values).run(sets);
  std::ranges::stable_sort(cuts, {}, [](const SubtourRow& cut) { return cut.terms.size(); });
  // Together they may have only so many terms, or every pivot would pay for them.
  std::ptrdiff_t room = std::ptrdiff_t{2} * graph.edge_count();
  cuts.erase(std::ranges::find_if(
                 cuts, [&](const SubtourRow& cut) { return (room -= std::ssize(cut.terms)) < 0; }),
             cuts.end());
  return cuts;
}

}  // namespace leaf
