#include "reference_solver/sweep/closing.hpp"

#include <numeric>
#include <utility>

namespace leaf::solver {

Closing::Closing(const PricedGraph& priced, std::span<const int> places, int place,
                 std::span<const int> edges, FrontierSets sets, Beam& beam, const Context& context)
    : sets_(std::move(sets)),
      words_(sets_.words()),
      place_(place),
      beam_(beam),
      context_(context),
      leaders_(sets_.bits().size() / words_),
      met_(sets_.bits()),
      is_joined_(leaders_.size()),
      met_by_joined_(words_ * (edges.size() + 1)),
      new_followers_(leaders_.size() + 1) {
  std::iota(leaders_.begin(), leaders_.end(), 0);
  const Hypergraph& graph = priced.graph();
  std::vector<int> ends;
  for (const int edge : edges) {
    options_.push_back(
        {edge, priced.reduced_cost(edge),
         graph.cost(edge) * Prices::unit - graph.rank(edge) * priced.prices().merge()});
    owed_ -= std::min<Amount>(priced.reduced_cost(edge), 0);
    ends.clear();
    for (const int end : graph.ends(edge)) {
      if (places[end] != place) {
        ends.push_back(places[end] - place);
      }
    }
    ends_.add(ends);
  }
}

void Closing::expand(const Forests::Forest& forest, std::span<const Follower> followers) {
  edge_list_ = forest.edge_list;
  joined_.clear();
  if (!followers.empty() && followers.front().vertex == place_) {
    joined_.push_back(followers.front().leader - place_);
    followers = followers.subspan(1);
  }
  followers_ = followers;
  const std::vector<std::uint64_t>& own = sets_.bits();
  for (const Follower follower : followers) {
    leaders_[follower.vertex - place_] = follower.leader - place_;
    for (std::size_t word = 0; word < words_; ++word) {
      met_[(follower.leader - place_) * words_ + word] |=
          own[(follower.vertex - place_) * words_ + word];
    }
  }
  for (std::size_t word = 0; word < words_; ++word) {
    met_by_joined_[word] = joined_.empty() ? 0 : met_[joined_[0] * words_ + word];
  }
  const int leader = joined_.empty() ? 0 : joined_[0];
  is_joined_[leader] = 1;
  // Until the end, the excess lacks what is owed. So no negative reduced cost can lower it further.
  most_work_ = work_ + context_.tuning.most_work_per_forest;
  choose_from(0, forest.excess);
  is_joined_[leader] = 0;
  for (const Follower follower : followers) {
    leaders_[follower.vertex - place_] = follower.vertex - place_;
    for (std::size_t word = 0; word < words_; ++word) {
      met_[(follower.leader - place_) * words_ + word] =
          own[(follower.leader - place_) * words_ + word];
    }
  }
  work_ += std::ssize(followers);
}

void Closing::choose_from(int option, Amount excess) {
  // A component that left the frontier could never be joined to the rest.
  if (!joined_.empty()) {
    close(excess);
  }
  for (; option < std::ssize(options_) && !beam_.drops(excess + options_[option].reduced_cost);
       ++option) {
    if (context_.reaches(Cap::work_per_forest, work_ > most_work_)) {
      beam_.drop(excess + options_[option].reduced_cost);
      return;
    }
    try_option(option, excess);
  }
}

void Closing::try_option(int option, Amount excess) {
  ++work_;
  const std::size_t joined_before = joined_.size();
  for (const int end : ends_[option]) {
    if (std::exchange(is_joined_[leaders_[end]], 1) != 0) {
      break;
    }
    joined_.push_back(leaders_[end]);
  }
  if (joined_.size() - joined_before == ends_[option].size()) {
    excess += options_[option].net_cost;
    for (std::size_t word = 0; word < words_; ++word) {
      std::uint64_t met = met_by_joined_[taken_.size() * words_ + word];
      for (const int leader : std::span(joined_).subspan(joined_before)) {
        const std::uint64_t sets = met_[leader * words_ + word];
        excess += sets_.price(word, sets & (met | sets_.bits()[word]));
        met |= sets;
      }
      met_by_joined_[(taken_.size() + 1) * words_ + word] = met;
    }
    if (!beam_.drops(excess)) {
      taken_.push_back(options_[option].edge);
      choose_from(option + 1, excess);
      taken_.pop_back();
    }
  }
  for (; joined_.size() > joined_before; joined_.pop_back()) {
    is_joined_[joined_.back()] = 0;
  }
}

void Closing::close(Amount excess) {
  excess += owed_;
  for (std::size_t word = 0; word < words_; ++word) {
    excess +=
        sets_.price(word, sets_.bits()[word] & ~met_by_joined_[taken_.size() * words_ + word]);
  }
  if (beam_.drops(excess)) {
    return;
  }
  const auto leader = static_cast<std::uint16_t>(std::ranges::max(joined_) + place_);
  std::size_t count = 0;
  for (const Follower follower : followers_) {
    new_followers_[count++] = {
        follower.vertex, is_joined_[follower.leader - place_] != 0 ? leader : follower.leader};
  }
  for (const int former : joined_) {
    if (const auto vertex = static_cast<std::uint16_t>(former + place_); vertex != leader) {
      std::size_t at = count++;
      for (; at > 0 && new_followers_[at - 1].vertex > vertex; --at) {
        new_followers_[at] = new_followers_[at - 1];
      }
      new_followers_[at] = {vertex, leader};
    }
  }
  work_ += static_cast<std::int64_t>(count);
  beam_.offer(std::span(new_followers_).first(count), excess, edge_list_, taken_);
}

}  // namespace leaf::solver
