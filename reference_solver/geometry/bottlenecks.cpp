#include "reference_solver/geometry/bottlenecks.hpp"

#include <numeric>
#include <utility>

#include "reference_solver/geometry/disjoint_sets.hpp"

namespace leaf::solver {

Bottlenecks::Bottlenecks(std::vector<Edge> tree)
    : tree_(std::move(tree)), position_(tree_.size() + 1) {
  const int count = static_cast<int>(position_.size());
  DisjointSets rows(count);
  std::vector<int> first(count);
  std::iota(first.begin(), first.end(), 0);
  std::vector<int> last = first;
  std::vector<int> next(count);
  std::vector<int> edge_after(count);
  for (int edge = 0; edge < count - 1; ++edge) {
    const int left = rows.find(tree_[edge].a);
    const int right = rows.find(tree_[edge].b);
    next[last[left]] = first[right];
    edge_after[last[left]] = edge;
    rows.unite(left, right);
    first[rows.find(left)] = first[left];
    last[rows.find(left)] = last[right];
  }

  std::vector<int> latest(count);
  for (int position = 0, point = first[rows.find(0)]; position < count; ++position) {
    position_[point] = position;
    latest[position] = edge_after[point];
    point = next[point];
  }
  for (int span = 1; span < count; span *= 2) {
    edges_.insert(edges_.end(), latest.begin(), latest.end());
    for (int gap = 0; gap + span < count; ++gap) {
      latest[gap] = std::max(latest[gap], latest[gap + span]);
    }
  }
  lengths_.resize(edges_.size());
  std::ranges::transform(edges_, lengths_.begin(), [&](int edge) { return tree_[edge].length; });
}

Length Bottlenecks::spanning_length(std::vector<int>& points) const {
  for (int& point : points) {
    point = position_[point];
  }
  std::ranges::sort(points);
  Length length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    length += largest(lengths_, points[i - 1], points[i]);
  }
  return length;
}

}  // namespace leaf::solver
