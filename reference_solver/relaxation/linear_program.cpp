#include "reference_solver/relaxation/linear_program.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// Ten times the simplex method's own, so that its noise is not taken for a value or a reduced cost.
constexpr double tolerance = 1e-6;
// The simplex method wants a bound, and one that a slack reaches could only weaken the result.
constexpr double most_slack = 1e6;
// Far more than any solve needs, unless it is going round in circles.
constexpr int most_pivots_per_row = 100;

// Larger edges wait outside until their reduced cost calls them in, and any edge leaves when that
// is more than this share of the mean cost of a merge.
constexpr int largest_first_rank = 4;
constexpr double costly_share = 0.1;
// A smaller program is quicker to solve whole than to load again.
constexpr int most_vertices_with_all_columns = 30;
constexpr int most_edges_per_vertex_with_all_columns = 2;

// Work is pivots times rows. Factorizing costs about as much as this many pivots, and each pivot
// has a fixed cost of about this many rows.
constexpr int pivots_per_factorization = 30;
constexpr int rows_of_overhead = 100;

// With ties, every solve would wander to another optimal solution with new violations. A fixed tiny
// discount on each edge keeps it in one place, and costs the bound a few hundredths in all.
double tie_breaker(int edge, int vertex_count) {
  constexpr double discount_of_a_tree = 0.03;
  // In a small block, the discount on one edge stays as small as in one of this size.
  constexpr int least_vertices = 300;
  const double scatter = (static_cast<unsigned>(edge) * 0x9E37'79B1U >> 16U) / 65536.0;
  return (1 + scatter) * discount_of_a_tree / std::max(vertex_count, least_vertices);
}

// Costs are whole, so anything clearly above this will round up to the cutoff.
double limit_for(Length cutoff) {
  constexpr double just_under_one = 0.99;
  return static_cast<double>(cutoff) - just_under_one;
}

}  // namespace

LinearProgram::LinearProgram(const Hypergraph& graph, Length penalty, const Deadline& deadline)
    : graph_(graph),
      penalty_(penalty),
      deadline_(deadline),
      rows_(graph),
      discards_(graph.edge_count(), Choice::open),
      columns_(graph.edge_count(), simplex::BasisStatus{}) {
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.rank(edge) > largest_first_rank &&
        graph.edge_count() > most_edges_per_vertex_with_all_columns * graph.vertex_count()) {
      columns_[edge].reset();
    }
  }
}

LinearProgram::LinearProgram(const LinearProgram& other)
    : graph_(other.graph_),
      penalty_(other.penalty_),
      deadline_(other.deadline_),
      rows_(other.rows_),
      discards_(other.discards_),
      columns_(other.columns_) {}

LinearProgram::LinearProgram(const Hypergraph& graph, const LinearProgram& other)
    : LinearProgram(graph, other.penalty_, other.deadline_) {
  std::ranges::copy(other.columns_, columns_.begin());
  for (const SubtourRow& row : other.rows_.all()) {
    // Row 0 is there already, and is then the only one.
    rows_.add(row.set);
    rows_.all().back().slack = row.slack;
    rows_.all().back().artificial = row.artificial;
    rows_.all().back().idle_solves = row.idle_solves;
  }
}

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
    if (!columns_[edge] && choices_[edge] == Choice::open &&
        last.bound.reduced_cost(edge) < -tolerance) {
      columns_[edge].emplace();
      has_added = true;
    }
  }
  is_loaded_ = is_loaded_ && !has_added;
  return has_added;
}

void LinearProgram::remove_costly_columns(const Relaxed& last) {
  const double threshold = costly_share * last.bound.approximate() / graph_.vertex_count();
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (columns_[edge] && !columns_[edge]->is_basic && !columns_[edge]->is_at_upper &&
        graph_.rank(edge) > 1 && last.bound.reduced_cost(edge) > threshold &&
        graph_.vertex_count() > most_vertices_with_all_columns) {
      columns_[edge].reset();
      is_loaded_ = false;
    }
  }
}

Relaxed LinearProgram::solve(const Choices& choices, Length cutoff) {
  choices_ = choices;
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (!columns_[edge] && choices[edge] == Choice::taken) {
      columns_[edge].emplace();
      is_loaded_ = false;
    }
  }
  if (!is_loaded_) {
    load();
  }
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    const Choice choice = choices[loaded_edges_[column]];
    simplex_.variables()[column].lower = choice == Choice::taken ? 1 : 0;
    simplex_.variables()[column].upper = choice == Choice::banned ? 0 : 1;
  }
  set_basis();
  count_work(simplex_.solve(limit_for(cutoff), most_pivots_per_row * matrix_.count(), deadline_));
  save_basis();
  Relaxed relaxed{std::vector<double>(graph_.edge_count()),
                  {graph_, rows_.all(), simplex_.multipliers(), choices}};
  for (std::size_t column = 0; column < loaded_edges_.size(); ++column) {
    const double value = simplex_.values()[column];
    if (value > tolerance) {
      relaxed.values[loaded_edges_[column]] = value < 1 - tolerance ? value : 1;
    }
  }
  return relaxed;
}

std::vector<double> LinearProgram::set_prices() const {
  std::vector<double> prices(rows_.all().size());
  for (std::size_t index = 0; index < prices.size(); ++index) {
    prices[index] -= simplex_.multipliers()[index];
    if (const int base = rows_.all()[index].base; base >= 0) {
      prices[base] += simplex_.multipliers()[index];
    }
  }
  return prices;
}

std::array<ExactBound, 2> LinearProgram::strong_branch(const Choices& choices, int edge,
                                                       Length cutoff, int pivots) {
  std::array<ExactBound, 2> bounds;
  std::array<int, 2> done{};
  fork_join(bounds.size(), [&](std::size_t side) {
    Choices narrowed = choices;
    narrowed[edge] = side == 0 ? Choice::banned : Choice::taken;
    simplex::DualSimplex& simplex = trial_simplexes_[side] = simplex_;
    for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
      if (const int other = loaded_edges_[column]; narrowed[other] != choices_[other]) {
        simplex.fix(column, narrowed[other] == Choice::taken);
      }
    }
    done[side] = simplex.resume(limit_for(cutoff), pivots, deadline_);
    bounds[side] = {graph_, rows_.all(), simplex.multipliers(), narrowed};
  });
  count_work(done[0] + done[1]);
  return bounds;
}

// Those of the edges, and then the slacks that need a column.
std::vector<simplex::Variable> LinearProgram::lay_out_columns() {
  std::vector<simplex::Variable> variables;
  loaded_edges_.clear();
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (discards_[edge] == Choice::banned && columns_[edge] && !columns_[edge]->is_basic) {
      columns_[edge].reset();
    }
    if (columns_[edge]) {
      variables.push_back({graph_.cost(edge) - tie_breaker(edge, graph_.vertex_count()), 0, 1, {}});
      loaded_edges_.push_back(edge);
    }
  }
  // Only a base needs a column for its slack; any other row's is its own variable.
  slack_columns_.assign(rows_.all().size(), -1);
  slack_columns_[0] = static_cast<int>(variables.size());
  variables.push_back({static_cast<double>(penalty_), 0, most_slack, {}});
  for (const SubtourRow& row : rows_.all()) {
    if (row.base >= 0 && slack_columns_[row.base] < 0) {
      slack_columns_[row.base] = static_cast<int>(variables.size());
      variables.push_back({0, 0, most_slack, {}});
    }
  }
  return variables;
}

void LinearProgram::load() {
  rows_.state_rows(discards_);
  const std::vector<SubtourRow>& rows = rows_.all();
  std::vector<simplex::Variable> variables = lay_out_columns();
  std::vector<int> column_of(graph_.edge_count(), -1);
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    column_of[loaded_edges_[column]] = column;
  }
  matrix_.clear();
  std::vector<simplex::Coefficient> entries(variables.size() + 2);
  std::vector<double> right_sides;
  for (int index = 0; index < std::ssize(rows); ++index) {
    std::size_t count = 0;
    const auto put = [&](int column, int value) {
      entries[count] = {column, value};
      count += column >= 0 ? 1 : 0;
    };
    const SubtourRow& row = rows[index];
    for (const auto [edge, coefficient] : row.terms) {
      put(column_of[edge], coefficient);
    }
    put(slack_columns_[index], 1);
    put(row.base < 0 ? -1 : slack_columns_[row.base], -1);
    put(row.missing_merge_allowance > 0 ? slack_columns_[0] : -1, -row.missing_merge_allowance);
    put(static_cast<int>(variables.size()), 1);
    matrix_.add_list(std::span(entries).first(count));
    right_sides.push_back(row.right_side);
    variables.push_back({0, 0, slack_columns_[index] < 0 ? most_slack : 0, {}});
  }
  simplex_.load(std::move(variables), matrix_, std::move(right_sides));
  is_loaded_ = true;
}

void LinearProgram::count_work(int pivots) {
  work_ += std::int64_t{pivots + pivots_per_factorization} * (matrix_.count() + rows_of_overhead);
}

void LinearProgram::set_basis() {
  std::vector<simplex::Variable>& variables = simplex_.variables();
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    variables[column].status = columns_[loaded_edges_[column]].value_or(simplex::BasisStatus{});
  }
  const auto own_variables = std::span(variables).last(slack_columns_.size());
  for (int index = 0; index < std::ssize(slack_columns_); ++index) {
    const SubtourRow& row = rows_.all()[index];
    if (const int column = slack_columns_[index]; column >= 0) {
      variables[column].status = row.slack;
      own_variables[index].status = row.artificial;
    } else {
      own_variables[index].status = row.artificial.is_basic ? row.artificial : row.slack;
    }
  }
}

void LinearProgram::save_basis() {
  const std::vector<simplex::Variable>& variables = simplex_.variables();
  for (int column = 0; column < std::ssize(loaded_edges_); ++column) {
    columns_[loaded_edges_[column]] = variables[column].status;
  }
  const auto own_variables = std::span(variables).last(slack_columns_.size());
  for (int index = 0; index < std::ssize(slack_columns_); ++index) {
    SubtourRow& row = rows_.all()[index];
    const int column = slack_columns_[index];
    row.artificial = column >= 0 ? own_variables[index].status : simplex::BasisStatus{};
    row.slack = column >= 0 ? variables[column].status : own_variables[index].status;
    row.idle_solves = row.slack.is_basic ? row.idle_solves + 1 : 0;
  }
}

}  // namespace leaf::solver
