#include "reference_solver/relaxation/subtour_rows.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// A base costs the program a column, so it must save more vertices than this.
constexpr int least_saving = 4;
// Enough to pay for handing a job to another thread.
constexpr std::size_t rows_per_job = 32;

}  // namespace

SubtourRows::SubtourRows(const Hypergraph& graph) : graph_(&graph) {
  add(std::make_shared<const Subtour>(graph.vertex_count(), std::span<const int>(), true));
  SubtourRow& whole = rows_.front();
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    whole.terms.push_back({edge, graph.rank(edge)});
  }
  whole.right_side = graph.vertex_count() - 1;
  whole.is_stated = true;
  whole.slack.is_basic = false;
  whole.artificial.is_basic = true;
}

bool SubtourRows::add(std::shared_ptr<const Subtour> set) {
  if (set->size() < 2 || !hashes_.insert(set->hash()).second) {
    return false;
  }
  rows_.emplace_back().set = std::move(set);
  return true;
}

std::vector<std::shared_ptr<const Subtour>> SubtourRows::remove_idle(int solves) {
  std::vector<std::shared_ptr<const Subtour>> removed;
  std::vector<int> new_index(rows_.size(), -1);
  std::vector<SubtourRow> kept;
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    SubtourRow& row = rows_[index];
    if (index > 0 && row.idle_solves > solves) {
      if (row.set) {
        hashes_.erase(row.set->hash());
        removed.push_back(std::move(row.set));
      }
    } else {
      new_index[index] = static_cast<int>(kept.size());
      kept.push_back(std::move(row));
    }
  }
  rows_ = std::move(kept);
  for (SubtourRow& row : rows_) {
    if (row.base >= 0) {
      row.base = new_index[row.base];
      row.is_stated = row.is_stated && row.base >= 0;
    }
  }
  return removed;
}

void SubtourRows::state_rows(const Choices& choices) {
  // A base comes earlier in this order, which removing rows does not change; so none is its own.
  std::vector<int> order(rows_.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int row) { return !rows_[row].set; });
  std::ranges::stable_sort(order, {},
                           [&](int row) { return rows_[row].set->smaller_side().size(); });
  std::vector<std::size_t> unstated;
  for (std::size_t position = 0; position < order.size(); ++position) {
    if (!rows_[order[position]].is_stated) {
      unstated.push_back(position);
    }
  }
  fork_join_ranges(unstated.size(), rows_per_job, [&](std::size_t first, std::size_t end) {
    std::vector<char> is_met(graph_->edge_count());
    for (const std::size_t position : std::span(unstated).subspan(first, end - first)) {
      SubtourRow& row = rows_[order[position]];
      choose_base(row, std::span(order).first(position));
      state(row, choices, is_met);
    }
  });
}

void SubtourRows::choose_base(SubtourRow& row, std::span<const int> earlier) const {
  row.base = row.set->is_large() ? 0 : -1;
  const int side = static_cast<int>(row.set->smaller_side().size());
  int nearest = side - least_saving;
  for (auto index = earlier.rbegin(); index != earlier.rend(); ++index) {
    const Subtour& other = *rows_[*index].set;
    if (side - std::ssize(other.smaller_side()) >= nearest) {
      break;
    }
    // A base shares most of its vertices, so one that shares neither of these is not worth a look.
    const auto is_shared = [&](int vertex) {
      return row.set->contains(vertex) != other.is_large();
    };
    if (other.smaller_side().empty() ||
        (!is_shared(other.smaller_side().front()) && !is_shared(other.smaller_side().back()))) {
      continue;
    }
    if (const int apart = row.set->distance_to(other, nearest); apart < nearest) {
      nearest = apart;
      row.base = *index;
    }
  }
}

// `is_met` is for each edge, and all 0 before and after.
void SubtourRows::state(SubtourRow& row, const Choices& choices, std::vector<char>& is_met) const {
  const Subtour* base = row.base < 0 ? nullptr : rows_[row.base].set.get();
  row.right_side = row.set->size() - (base == nullptr ? 1 : base->size());
  row.is_stated = true;
  const std::vector<int> differing =
      base == nullptr ? row.set->smaller_side() : row.set->difference_from(*base);
  std::size_t count = 0;
  for (const int vertex : differing) {
    count += graph_->edges_at(vertex).size();
  }
  std::vector<Term> terms(count);
  count = 0;
  for (const int vertex : differing) {
    for (const int edge : graph_->edges_at(vertex)) {
      terms[count].edge = edge;
      count += std::exchange(is_met[edge], 1) == 0 ? 1 : 0;
    }
  }
  std::size_t kept = 0;
  for (const Term term : std::span(terms).first(count)) {
    is_met[term.edge] = 0;
    int in_set = 0;
    int in_base = 0;
    for (const int vertex : graph_->ends(term.edge)) {
      in_set += row.set->contains(vertex) ? 1 : 0;
      in_base += base != nullptr && base->contains(vertex) ? 1 : 0;
    }
    terms[kept] = {term.edge, std::max(in_set, 1) - std::max(in_base, 1)};
    kept += terms[kept].coefficient != 0 && choices[term.edge] != Choice::banned ? 1 : 0;
  }
  row.terms.assign(terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(kept));
}

}  // namespace leaf::solver
