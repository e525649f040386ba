#include "reference_solver/sweep/forests.hpp"

#include <algorithm>
#include <bit>

namespace leaf::solver {
namespace {

constexpr unsigned half_word = 32;

std::uint32_t hash_of(std::span<const Follower> followers) {
  std::uint64_t hash = 0;
  for (const Follower follower : followers) {
    hash = (std::rotl(hash, 23) ^ std::bit_cast<std::uint32_t>(follower)) * 0x9E37'79B9'7F4A'7C15U;
  }
  return static_cast<std::uint32_t>(hash >> half_word);
}

}  // namespace

void Forests::clear() {
  const std::size_t room = forests_.size();
  forests_.clear();
  followers_.clear();
  index(room);
}

void Forests::index(std::size_t room) {
  slots_.assign(std::bit_ceil(3 * room + 4), 0);
  for (std::size_t forest = 0; forest < forests_.size(); ++forest) {
    std::size_t slot = forests_[forest].hash & (slots_.size() - 1);
    while (slots_[slot] != 0) {
      slot = (slot + 1) & (slots_.size() - 1);
    }
    slots_[slot] = std::uint64_t{forests_[forest].hash} << half_word | (forest + 1);
  }
}

Forests::Forest* Forests::offer(std::span<const Follower> followers, Amount excess) {
  if (2 * forests_.size() >= slots_.size()) {
    index(forests_.size());
  }
  const std::uint32_t hash = hash_of(followers);
  std::size_t slot = hash & (slots_.size() - 1);
  for (; slots_[slot] != 0; slot = (slot + 1) & (slots_.size() - 1)) {
    if (slots_[slot] >> half_word != hash) {
      continue;
    }
    Forest& known = forests_[static_cast<std::uint32_t>(slots_[slot]) - 1];
    if (std::ranges::equal(std::as_bytes(followers_of(known)), std::as_bytes(followers))) {
      if (known.excess <= excess) {
        return nullptr;
      }
      known.excess = excess;
      return &known;
    }
  }
  slots_[slot] = std::uint64_t{hash} << half_word | (forests_.size() + 1);
  const auto first = static_cast<std::uint32_t>(followers_.size());
  followers_.insert(followers_.end(), followers.begin(), followers.end());
  forests_.push_back({excess, first, static_cast<std::uint32_t>(followers_.size()), hash, -1});
  return &forests_.back();
}

Amount Forests::trim(std::size_t count) {
  std::vector<Amount> excesses(forests_.size());
  std::ranges::transform(forests_, excesses.begin(), &Forest::excess);
  const auto first_dropped = excesses.begin() + static_cast<std::ptrdiff_t>(count);
  std::ranges::nth_element(excesses, first_dropped);
  const Amount limit = *first_dropped;
  auto room_at_limit = std::count(excesses.begin(), first_dropped, limit);
  std::size_t kept = 0;
  std::uint32_t end_follower = 0;
  for (Forest forest : forests_) {
    if (forest.excess < limit || (forest.excess == limit && room_at_limit-- > 0)) {
      const std::uint32_t size = forest.end_follower - forest.first_follower;
      if (end_follower < forest.first_follower) {
        std::ranges::copy(followers_of(forest), followers_.begin() + end_follower);
      }
      forest.first_follower = end_follower;
      forest.end_follower = end_follower += size;
      forests_[kept++] = forest;
    }
  }
  forests_.resize(kept);
  followers_.resize(end_follower);
  // The next offer makes the index again.
  slots_.clear();
  return limit;
}

std::vector<int> EdgeLists::edges_of(int edge_list) const {
  std::vector<int> edges;
  for (; edge_list >= 0; edge_list = links_[edge_list].before) {
    edges.push_back(links_[edge_list].edge);
  }
  return edges;
}

void EdgeLists::tidy(Forests& forests) {
  if (links_.size() < 2 * size_when_tidied_) {
    return;
  }
  // By index plus one: first whether a link is wanted, and then its new index.
  std::vector<int> moved(links_.size() + 1, -1);
  for (const Forests::Forest& forest : forests.all()) {
    moved[forest.edge_list + 1] = 0;
  }
  for (std::size_t end = links_.size(); end > 0; --end) {
    if (moved[end] == 0) {
      moved[links_[end - 1].before + 1] = 0;
    }
  }
  moved[0] = -1;
  int kept = 0;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    if (moved[link + 1] == 0) {
      links_[kept] = {links_[link].edge, moved[links_[link].before + 1]};
      moved[link + 1] = kept++;
    }
  }
  links_.resize(size_when_tidied_ = kept);
  for (Forests::Forest& forest : forests.all()) {
    forest.edge_list = moved[forest.edge_list + 1];
  }
}

}  // namespace leaf::solver
