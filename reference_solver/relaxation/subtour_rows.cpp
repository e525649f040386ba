#include "reference_solver/relaxation/subtour_rows.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace leaf {
namespace {

// A base costs the program a column, so it must save more vertices than this.
constexpr int least_saving = 4;

int merges_within(const Subtour& set, std::span<const int> ends) {
  int inside = 0;
  for (const int vertex : ends) {
    inside += set.contains(vertex) ? 1 : 0;
  }
  return std::max(inside - 1, 0);
}

}  // namespace

SubtourRows::SubtourRows(const Hypergraph& graph) : graph_(&graph), seen_at_(graph.edge_count()) {
  add(std::make_shared<const Subtour>(graph.vertex_count(), std::span<const int>(), true));
  SubtourRow& whole = rows_.front();
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    whole.terms.push_back({edge, graph.rank(edge)});
  }
  whole.right_side = graph.vertex_count() - 1;
  whole.is_stated = true;
  whole.is_slack_basic = false;
  whole.is_artificial_basic = true;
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
  for (std::size_t position = 0; position < order.size(); ++position) {
    if (SubtourRow& row = rows_[order[position]]; !row.is_stated) {
      choose_base(row, std::span(order).first(position));
      state(row, choices);
    }
  }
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
    if (const int apart = row.set->distance_to(other, nearest); apart < nearest) {
      nearest = apart;
      row.base = *index;
    }
  }
}

void SubtourRows::state(SubtourRow& row, const Choices& choices) {
  const Subtour* base = row.base < 0 ? nullptr : rows_[row.base].set.get();
  row.right_side = row.set->size() - (base == nullptr ? 1 : base->size());
  row.terms.clear();
  row.is_stated = true;
  ++clock_;
  for (const int vertex :
       base == nullptr ? row.set->smaller_side() : row.set->difference_from(*base)) {
    for (const int edge : graph_->edges_at(vertex)) {
      if (choices[edge] == Choice::banned || std::exchange(seen_at_[edge], clock_) == clock_) {
        continue;
      }
      const auto ends = graph_->ends(edge);
      const int coefficient =
          merges_within(*row.set, ends) - (base == nullptr ? 0 : merges_within(*base, ends));
      if (coefficient != 0) {
        row.terms.push_back({edge, coefficient});
      }
    }
  }
}

}  // namespace leaf
