#include "reference_solver/search/windowed_search.hpp"

#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {

WindowedSearch::WindowedSearch(const Hypergraph& graph, Subtours hints, Role role,
                               const Context& context)
    : role_(role), proof_(graph, std::move(hints), role, context), windows_(graph, context) {}

void WindowedSearch::advance() {
  if (role_ != Role::main || proof_.relaxation() == nullptr || !proof_.best().exists() ||
      !windows_.is_due(proof_.work())) {
    proof_.advance();
    return;
  }
  // The windows get copies, as the proof may be changing both.
  Selection improved = proof_.best();
  const std::vector<double> values = proof_.relaxation()->last().values;
  parallel_invoke([&] { proof_.advance(); }, [&] { windows_.improve(improved, values); });
  proof_.offer(std::move(improved));
}

}  // namespace leaf::solver
