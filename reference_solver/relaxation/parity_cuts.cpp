#include "reference_solver/relaxation/parity_cuts.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <cmath>
#include <optional>

#include "reference_solver/relaxation/support.hpp"
#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

using Bits = boost::dynamic_bitset<>;

// A cut is violated by (1 - loss) / 2. One that is violated by less does not pay for its row.
constexpr double most_loss = 0.6;
// A constraint with less slack than this counts as met exactly.
constexpr double most_tight_slack = 1e-4;
// A round's cuts together may have only so many terms, or every pivot would pay for them.
constexpr std::ptrdiff_t cut_terms_per_edge = 2;
// Enough to pay for handing a job to another thread.
constexpr std::size_t cuts_per_job = 8;
// Numbers grow as cuts build on cuts. Large ones are hard on the simplex method, and in the end
// would overflow.
constexpr std::int64_t largest_coefficient = 100;
constexpr std::int64_t largest_right_side = 100'000;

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
      : support_(graph, values),
        hits_(support_.graph().edge_count()),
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
    int used = 0;
    for (const double value : values) {
      in_support_.push_back(value > 0 ? used++ : -1);
    }
  }

  // The members of each violated sum.
  std::vector<Bits> run(const std::vector<const SubtourRow*>& constraints) {
    std::vector<Bits> found;
    for (std::size_t index = 0; index < constraints.size(); ++index) {
      std::optional<Sum> sum = tight_sum(*constraints[index]);
      if (!sum) {
        continue;
      }
      sum->members.resize(constraints.size());
      sum->members.set(index);
      if (std::optional<Bits> members = eliminate(std::move(*sum))) {
        found.push_back(std::move(*members));
      }
    }
    return found;
  }

 private:
  std::optional<Sum> tight_sum(const SubtourRow& row) {
    Sum sum{Bits(losses_.size()), false, {}};
    double used = 0;
    const auto take = [&](int edge, int coefficient) {
      used += coefficient * support_.value(edge);
      if (coefficient % 2 != 0) {
        sum.is_odd = sum.is_odd != (support_.value(edge) > 0.5);
        if (column_of_[edge] >= 0) {
          sum.odd_edges.set(column_of_[edge]);
        }
      }
    };
    int right_side = row.right_side;
    if (row.set) {
      right_side = read_constraint(support_.graph(), *row.set, hits_, take);
    } else {
      for (const auto [edge, coefficient] : row.terms) {
        if (in_support_[edge] >= 0) {
          take(in_support_[edge], coefficient);
        }
      }
    }
    sum.is_odd = sum.is_odd != (right_side % 2 != 0);
    const bool is_of_use =
        right_side - used < most_tight_slack && (sum.is_odd || sum.odd_edges.any());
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

  Support support_;
  std::vector<int> hits_;
  std::vector<int> column_of_;
  // For each edge of the graph: its index in the support, or -1.
  std::vector<int> in_support_;
  std::vector<double> losses_;
  std::vector<std::optional<Sum>> pivots_;
};

class CutWriter {
 public:
  CutWriter(const Hypergraph& graph, const std::vector<double>& values)
      : graph_(graph), values_(values), hits_(graph.edge_count()), sums_(graph.edge_count()) {}

  // Nothing if its numbers would be too large.
  std::optional<SubtourRow> halve(const std::vector<const SubtourRow*>& constraints,
                                  const Bits& members) {
    std::int64_t right_side = 0;
    std::int64_t allowance = 0;
    touched_.clear();
    for (auto index = members.find_first(); index != Bits::npos; index = members.find_next(index)) {
      const auto take = [&](int edge, int coefficient) {
        if (coefficient != 0 && std::exchange(sums_[edge], sums_[edge] + coefficient) == 0) {
          touched_.push_back(edge);
        }
      };
      const SubtourRow& row = *constraints[index];
      if (row.set) {
        right_side += read_constraint(graph_, *row.set, hits_, take);
        allowance += row.set->is_large() ? 1 : 0;
      } else {
        for (const auto [edge, coefficient] : row.terms) {
          take(edge, coefficient);
        }
        right_side += row.right_side;
        allowance += row.missing_merge_allowance;
      }
    }
    SubtourRow cut;
    std::int64_t largest = 0;
    for (const int edge : touched_) {
      const std::int64_t sum = std::exchange(sums_[edge], 0);
      // An odd coefficient is made even by adding x <= 1 or -x <= 0.
      const int raised = sum % 2 != 0 && values_[edge] > 0.5 ? 1 : 0;
      right_side += raised;
      if (const std::int64_t coefficient = (sum + raised) >> 1; coefficient != 0) {
        largest = std::max(largest, std::abs(coefficient));
        cut.terms.push_back({edge, static_cast<int>(coefficient)});
      }
    }
    right_side >>= 1;
    allowance = (allowance + 1) / 2;
    if (largest > largest_coefficient ||
        std::max(std::abs(right_side), allowance) > largest_right_side) {
      return std::nullopt;
    }
    cut.right_side = static_cast<int>(right_side);
    cut.missing_merge_allowance = static_cast<int>(allowance);
    cut.is_stated = true;
    return cut;
  }

 private:
  const Hypergraph& graph_;
  const std::vector<double>& values_;
  // For each edge, and all 0 between cuts.
  std::vector<int> hits_;
  std::vector<std::int64_t> sums_;
  std::vector<int> touched_;
};

}  // namespace

std::vector<SubtourRow> parity_cuts(const Hypergraph& graph, const std::vector<SubtourRow>& rows,
                                    const std::vector<double>& values) {
  std::vector<const SubtourRow*> constraints;
  constraints.reserve(rows.size());
  for (const SubtourRow& row : rows) {
    constraints.push_back(&row);
  }
  // By about their number of terms, with the row of all vertices last.
  std::ranges::stable_sort(
      constraints.begin() + 1, constraints.end(), {}, [&](const SubtourRow* row) {
        return row->set ? std::ssize(row->set->smaller_side()) * graph.edge_count()
                        : std::ssize(row->terms) * graph.vertex_count();
      });
  std::rotate(constraints.begin(), constraints.begin() + 1, constraints.end());
  const std::vector<Bits> sums = ParitySearch(graph, values).run(constraints);
  std::vector<std::optional<SubtourRow>> halves(sums.size());
  fork_join_ranges(sums.size(), cuts_per_job, [&](std::size_t first, std::size_t end) {
    CutWriter writer(graph, values);
    for (std::size_t index = first; index < end; ++index) {
      halves[index] = writer.halve(constraints, sums[index]);
    }
  });
  std::vector<SubtourRow> cuts;
  for (std::optional<SubtourRow>& half : halves) {
    if (half) {
      cuts.push_back(std::move(*half));
    }
  }
  std::ranges::stable_sort(cuts, {}, [](const SubtourRow& cut) { return cut.terms.size(); });
  std::ptrdiff_t room = cut_terms_per_edge * graph.edge_count();
  cuts.erase(std::ranges::find_if(
                 cuts, [&](const SubtourRow& cut) { return (room -= std::ssize(cut.terms)) < 0; }),
             cuts.end());
  return cuts;
}

}  // namespace leaf::solver
