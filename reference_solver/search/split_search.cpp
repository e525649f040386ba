#include "reference_solver/search/split_search.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/block_search.hpp"
#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf::solver {
namespace {

Subtours hints_for(const Block& block, const Subtours& hints) {
  Subtours mapped;
  const int count = block.graph.vertex_count();
  std::vector<int> vertices;
  for (std::size_t hint = 0; hint < hints.size() && count > most_tiny_vertices; ++hint) {
    vertices.clear();
    for (int vertex = 0; vertex < count; ++vertex) {
      if (hints[hint]->contains(block.vertex_origins[vertex])) {
        vertices.push_back(vertex);
      }
    }
    if (vertices.size() > 1 && std::ssize(vertices) < count) {
      mapped.push_back(std::make_shared<const Subtour>(count, vertices, false));
    }
  }
  return mapped;
}

}  // namespace

SplitSearch::SplitSearch(const Hypergraph& graph, const Choices& choices, const Subtours& hints,
                         Role role, const Context& context)
    : reduction_(reduce(graph, choices)) {
  if (reduction_) {
    for (const Block& block : reduction_->blocks) {
      searches_.push_back(
          std::make_unique<BlockSearch>(block.graph, hints_for(block, hints), role, context));
    }
  }
}

SplitSearch::~SplitSearch() = default;

void SplitSearch::advance(Length cutoff) {
  // A block may exceed its bound by only as much as the whole may.
  const Length room = cutoff - bound();
  std::vector<BlockSearch*> unfinished;
  for (const auto& search : searches_) {
    if (search->bound() < search->best().cost) {
      unfinished.push_back(search.get());
    }
  }
  fork_join(unfinished.size(), [&](std::size_t index) {
    unfinished[index]->advance(unfinished[index]->bound() + room, unfinished.size());
  });
}

Length SplitSearch::bound() const {
  Length total = reduction_ ? reduction_->taken.cost : unreachable;
  for (const auto& search : searches_) {
    total += search->bound();
  }
  return std::min(total, unreachable);
}

Length SplitSearch::best_cost() const {
  Length total = reduction_ ? reduction_->taken.cost : unreachable;
  for (const auto& search : searches_) {
    total += search->best().cost;
  }
  return std::min(total, unreachable);
}

Selection SplitSearch::best() const {
  Selection tree{{}, best_cost()};
  if (tree.exists()) {
    tree.edges = reduction_->taken.edges;
    for (std::size_t block = 0; block < searches_.size(); ++block) {
      for (const int edge : searches_[block]->best().edges) {
        tree.edges.push_back(reduction_->blocks[block].edge_origins[edge]);
      }
    }
  }
  return tree;
}

std::int64_t SplitSearch::work() const {
  std::int64_t total = 0;
  for (const auto& search : searches_) {
    total += search->work();
  }
  return total;
}

}  // namespace leaf::solver
