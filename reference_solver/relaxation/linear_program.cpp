#include "reference_solver/relaxation/linear_program.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>
#include <algorithm>
#include <limits>

namespace leaf {
namespace {

constexpr double tolerance = 1e-6;

// Larger edges wait outside until their reduced cost calls them in, and any edge leaves when that
// is more than this share of the mean cost of a merge.
constexpr int largest_first_rank = 4;
constexpr double dear_share = 0.1;
constexpr int most_vertices_with_all_columns = 30;

// Clp's switches for use within a search. They skip checks of the matrix and of the final
// solution, which ExactBound makes needless.
constexpr unsigned lean_options = 128 | 1024 | 2048 | 4096 | 32768 | 262144 | 2097152;

// With ties, every solve would wander to another optimal solution with new violations. A fixed tiny
// discount on each edge keeps it in one place, and costs the bound a few hundredths in all.
double tie_breaker(int edge, int vertex_count) {
  const double scatter = (static_cast<unsigned>(edge) * 0x9E37'79B1U >> 16U) / 65536.0;
  return (1 + scatter) * 0.03 / std::max(vertex_count, 300);
}

class DeadlineWatcher final : public ClpEventHandler {
 public:
  explicit DeadlineWatcher(const Deadline& deadline) : deadline_(deadline) {}

  // Clp goes on after -1, and stops after 0.
  int event(Event which) override {
    return which == endOfIteration && ++pivots_ % 16 == 0 && deadline_.has_passed() ? 0 : -1;
  }

  [[nodiscard]] ClpEventHandler* clone() const override { return new DeadlineWatcher(*this); }

 private:
  const Deadline& deadline_;
  unsigned pivots_ = 0;
};

std::unique_ptr<ClpSimplex> make_simplex(const Deadline& deadline) {
  auto simplex = std::make_unique<ClpSimplex>();
  simplex->setLogLevel(0);
  simplex->scaling(0);
  simplex->setSpecialOptions(lean_options);
  const DeadlineWatcher watcher(deadline);
  simplex->passInEventHandler(&watcher);
  return simplex;
}

}  // namespace

LinearProgram::LinearProgram(const Hypergraph& graph, Length penalty, const Deadline& deadline)
    : graph_(graph),
      penalty_(penalty),
      deadline_(deadline),
      rows_(graph),
      discards_(graph.edge_count(), Choice::open),
      columns_(graph.edge_count(), Column::at_zero),
      simplex_(make_simplex(deadline)) {
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.rank(edge) > largest_first_rank && graph.edge_count() > 2 * graph.vertex_count()) {
      columns_[edge] = Column::absent;
    }
  }
}

LinearProgram::LinearProgram(const LinearProgram& other)
    : graph_(other.graph_),
      penalty_(other.penalty_),
      deadline_(other.deadline_),
      rows_(other.rows_),
      discards_(other.discards_),
      columns_(other.columns_),
      simplex_(make_simplex(deadline_)) {}

LinearProgram::~LinearProgram() = default;

bool LinearProgram::add_row(std::shared_ptr<const Subtour> set) {
  const bool is_new = rows_.add(std::move(set));
  is_loaded_ = is_loaded_ && !is_new;
  return is_new;
}

std::vector<std::shared_ptr<const Subtour>> LinearProgram::remove_idle_rows(int solves) {
  is_loaded_ = false;
  return rows_.remove_idle(solves);
}

void LinearProgram::add_cut(SubtourRow cut) {
  rows_.add_cut(std::move(cut));
  is_loaded_ = false;
}

void LinearProgram::discard(int edge) { discards_[edge] = Choice::banned; }

bool LinearProgram::add_columns(const Relaxed& last) {
  bool has_added = false;
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (columns_[edge] == Column::absent && choices_[edge] == Choice::open &&
        last.bound.reduced_cost(edge) < -tolerance) {
      columns_[edge] = Column::at_one;
      has_added = true;
    }
  }
  is_loaded_ = is_loaded_ && !has_added;
  return has_added;
}

void LinearProgram::remove_dear_columns(const Relaxed& last) {
  const double dear = dear_share * last.bound.approximate() / graph_.vertex_count();
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (columns_[edge] == Column::at_zero && graph_.rank(edge) > 1 &&
        last.bound.reduced_cost(edge) > dear &&
        graph_.vertex_count() > most_vertices_with_all_columns) {
      columns_[edge] = Column::absent;
      is_loaded_ = false;
    }
  }
}

Relaxed LinearProgram::solve(const Choices& choices, Length cutoff) {
  choices_ = choices;
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (columns_[edge] == Column::absent && choices[edge] == Choice::taken) {
      columns_[edge] = Column::at_one;
      is_loaded_ = false;
    }
  }
  run(choices, cutoff, std::numeric_limits<int>::max());
  save_basis();
  Relaxed relaxed{
      std::vector<double>(graph_.edge_count()),
      {graph_, rows_.all(), {simplex_->dualRowSolution(), rows_.all().size()}, choices}};
  for (std::size_t column = 0; column < loaded_edges_.size(); ++column) {
    const double value = simplex_->primalColumnSolution()[column];
    if (value > tolerance) {
      relaxed.values[loaded_edges_[column]] = value < 1 - tolerance ? value : 1;
    }
  }
  return relaxed;
}

ExactBound LinearProgram::probe(const Choices& choices, Length cutoff, int pivots) {
  run(choices, cutoff, pivots);
  return {graph_, rows_.all(), {simplex_->dualRowSolution(), rows_.all().size()}, choices};
}

void LinearProgram::load() {
  rows_.state_rows(discards_);
  const std::vector<SubtourRow>& rows = rows_.all();
  std::vector<int> column_of(graph_.edge_count(), -1);
  std::vector<double> costs;
  loaded_edges_.clear();
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (discards_[edge] == Choice::banned && columns_[edge] != Column::basic) {
      columns_[edge] = Column::absent;
    }
    if (columns_[edge] != Column::absent) {
      column_of[edge] = static_cast<int>(costs.size());
      costs.push_back(graph_.cost(edge) - tie_breaker(edge, graph_.vertex_count()));
      loaded_edges_.push_back(edge);
    }
  }
  // Only a base needs a column for its slack; any other row is an inequality.
  slack_columns_.assign(rows.size(), -1);
  slack_columns_[0] = static_cast<int>(costs.size());
  costs.push_back(static_cast<double>(penalty_));
  for (const SubtourRow& row : rows) {
    if (row.base >= 0 && slack_columns_[row.base] < 0) {
      slack_columns_[row.base] = static_cast<int>(costs.size());
      costs.push_back(0);
    }
  }

  std::vector<int> starts = {0};
  std::vector<int> indexes;
  std::vector<double> values;
  std::vector<double> least;
  std::vector<double> most;
  const auto put = [&](int column, int value) {
    if (column >= 0) {
      indexes.push_back(column);
      values.push_back(value);
    }
  };
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const SubtourRow& row = rows[index];
    for (const auto [edge, coefficient] : row.terms) {
      put(column_of[edge], coefficient);
    }
    put(slack_columns_[index], 1);
    put(row.base < 0 ? -1 : slack_columns_[row.base], -1);
    put(row.missing_merge_allowance > 0 ? slack_columns_[0] : -1, -row.missing_merge_allowance);
    starts.push_back(static_cast<int>(indexes.size()));
    least.push_back(slack_columns_[index] < 0 ? -COIN_DBL_MAX : row.right_side);
    most.push_back(row.right_side);
  }
  const CoinPackedMatrix matrix(false, static_cast<int>(costs.size()),
                                static_cast<int>(rows.size()), starts.back(), values.data(),
                                indexes.data(), starts.data(), nullptr);
  const std::vector<double> ceilings(costs.size(), graph_.vertex_count());
  simplex_->loadProblem(matrix, nullptr, ceilings.data(), costs.data(), least.data(), most.data());
  is_loaded_ = true;
}

void LinearProgram::run(const Choices& choices, Length cutoff, int pivots) {
  if (!is_loaded_) {
    load();
  }
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    const Choice choice = choices[loaded_edges_[column]];
    simplex_->setColumnBounds(column, choice == Choice::taken ? 1 : 0,
                              choice == Choice::banned ? 0 : 1);
  }
  set_basis();
  // Costs are whole, so anything clearly above cutoff - 1 will round up to the cutoff.
  simplex_->setDualObjectiveLimit(static_cast<double>(cutoff) - 0.99);
  simplex_->setMaximumIterations(pivots);
  simplex_->dual();
  work_ += std::int64_t{simplex_->numberIterations() + 30} * (simplex_->numberRows() + 100);
}

void LinearProgram::set_basis() {
  const auto status = [](bool is_basic, bool is_high) {
    return is_basic ? ClpSimplex::basic
                    : (is_high ? ClpSimplex::atUpperBound : ClpSimplex::atLowerBound);
  };
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    const Column state = columns_[loaded_edges_[column]];
    simplex_->setColumnStatus(column, status(state == Column::basic, state == Column::at_one));
  }
  for (int index = 0; index < std::ssize(slack_columns_); ++index) {
    const SubtourRow& row = rows_.all()[index];
    const bool has_column = slack_columns_[index] >= 0;
    simplex_->setRowStatus(
        index, status(row.is_artificial_basic || (row.is_slack_basic && !has_column), true));
    if (has_column) {
      simplex_->setColumnStatus(slack_columns_[index], status(row.is_slack_basic, false));
    }
  }
}

void LinearProgram::save_basis() {
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    const bool is_high = simplex_->primalColumnSolution()[column] > 0.5;
    Column& state = columns_[loaded_edges_[column]];
    state = is_high ? Column::at_one : Column::at_zero;
    if (simplex_->getColumnStatus(column) == ClpSimplex::basic) {
      state = Column::basic;
    }
  }
  for (int index = 0; index < std::ssize(slack_columns_); ++index) {
    SubtourRow& row = rows_.all()[index];
    const int column = slack_columns_[index];
    const bool is_row_basic = simplex_->getRowStatus(index) == ClpSimplex::basic;
    row.is_artificial_basic = column >= 0 && is_row_basic;
    row.is_slack_basic =
        column >= 0 ? simplex_->getColumnStatus(column) == ClpSimplex::basic : is_row_basic;
    row.idle_solves = row.is_slack_basic ? row.idle_solves + 1 : 0;
  }
}

}  // namespace leaf
