#include "reference_solver/geometry/tree_walks.hpp"

#include <algorithm>
#include <map>

namespace leaf::solver {
namespace {

// Part of a row or of a column: `line` is the coordinate that stays the same.
struct Stretch {
  int line;
  int first;
  int last;

  auto operator<=>(const Stretch&) const = default;
};

std::vector<Stretch> merge_overlaps(std::vector<Stretch> stretches) {
  std::ranges::sort(stretches);
  std::vector<Stretch> merged;
  for (const Stretch& next : stretches) {
    if (!merged.empty() && merged.back().line == next.line && merged.back().last >= next.first) {
      merged.back().last = std::max(merged.back().last, next.last);
    } else if (next.first < next.last) {
      merged.push_back(next);
    }
  }
  return merged;
}

// Every cell where a row's stretch meets a column's. `columns` is sorted.
std::vector<Cell> meetings(const std::vector<Stretch>& rows, const std::vector<Stretch>& columns) {
  std::vector<Cell> cells;
  for (const Stretch& row : rows) {
    auto column = std::ranges::lower_bound(columns, row.first, {}, &Stretch::line);
    for (; column != columns.end() && column->line <= row.last; ++column) {
      if (column->first <= row.line && row.line <= column->last) {
        cells.push_back({column->line, row.line});
      }
    }
  }
  return cells;
}

// Joins the consecutive points of each stretch. A key is a point as (line, position on the line).
void join_along(const std::vector<Stretch>& stretches, const std::map<Cell, int>& index_of,
                std::vector<Edge>& edges) {
  for (const Stretch& stretch : stretches) {
    const auto end = index_of.upper_bound({stretch.line, stretch.last});
    auto point = index_of.lower_bound({stretch.line, stretch.first});
    while (point != end && std::next(point) != end) {
      const auto previous = point++;
      edges.push_back({distance(previous->first, point->first), previous->second, point->second});
    }
  }
}

}  // namespace

std::vector<Walk> walk_inward(const std::vector<Cell>& points, std::size_t pile_count,
                              const std::vector<Edge>& tree) {
  std::vector<std::vector<int>> neighbours(points.size());
  for (const Edge& edge : tree) {
    neighbours[edge.a].push_back(edge.b);
    neighbours[edge.b].push_back(edge.a);
  }
  std::vector<int> parent(points.size(), -1);
  std::vector<int> outward;
  for (std::vector<int> stack = {0}; !stack.empty();) {
    const int point = stack.back();
    stack.pop_back();
    outward.push_back(point);
    for (const int next : neighbours[point]) {
      if (next != parent[point]) {
        parent[next] = point;
        stack.push_back(next);
      }
    }
  }
  std::vector<bool> has_pile(pile_count, true);
  has_pile.resize(points.size(), false);
  std::vector<Walk> walks;
  for (std::size_t i = outward.size() - 1; i > 0; --i) {
    if (const int point = outward[i]; has_pile[point]) {
      walks.push_back({points[point], points[parent[point]]});
      has_pile[parent[point]] = true;
    }
  }
  return walks;
}

std::vector<Walk> blow_along(const std::vector<Cell>& piles, const std::vector<Walk>& paths) {
  std::vector<Stretch> rows;
  std::vector<Stretch> columns;
  for (const auto& [from, to] : paths) {
    rows.push_back({from.y, std::min(from.x, to.x), std::max(from.x, to.x)});
    columns.push_back({to.x, std::min(from.y, to.y), std::max(from.y, to.y)});
  }
  rows = merge_overlaps(rows);
  columns = merge_overlaps(columns);

  std::vector<Cell> points;
  std::map<Cell, int> by_column;
  std::map<Cell, int> by_row;
  for (const std::vector<Cell>& cells : {piles, meetings(rows, columns)}) {
    for (const Cell cell : cells) {
      if (const int index = static_cast<int>(points.size());
          by_column.emplace(cell, index).second) {
        by_row.emplace(Cell{cell.y, cell.x}, index);
        points.push_back(cell);
      }
    }
  }
  std::vector<Edge> edges;
  join_along(rows, by_row, edges);
  join_along(columns, by_column, edges);
  return walk_inward(points, piles.size(), minimum_forest(points.size(), edges));
}

}  // namespace leaf::solver
