#include "reference_solver/sweep/beam.hpp"

#include <bit>
#include <utility>

namespace leaf::solver {
namespace {

// In a wide beam, a slot is seldom in the cache. It is asked for this many forests early.
constexpr std::size_t lookahead = 16;

}  // namespace

Beam::Beam(std::size_t width, int words)
    : width_(width), room_(width + width / 3 + 1), before_(words), forests_(words) {
  forests_.add(0, -1, 0, [](int word) {
    return in_every_byte(word * seats_per_word) + Word{0x0706'0504'0302'0100};
  });
}

const Forests& Beam::start_step() {
  std::swap(before_, forests_);
  return before_;
}

void Beam::collect_below(Amount limit) {
  forests_.clear(std::min(room_, std::bit_ceil(8 * before_.size())));
  index(std::min(room_, before_.size() + before_.size() / 2));
  limit_ = least_dropped_ = limit;
}

void Beam::take(Offers& offers) {
  const std::span<const Forests::Forest> all = offers.forests.all();
  for (std::size_t next = 0; next < all.size(); ++next) {
    __builtin_prefetch(
        &slots_[all[std::min(next + lookahead, all.size() - 1)].hash & (slots_.size() - 1)]);
    if (all[next].excess >= limit_) {
      continue;
    }
    if (Forests::Forest* forest = place_for(all[next], offers.forests.partition(next))) {
      *forest = all[next];
      offers.edges.for_each(offers.added[next], [&](int edge) {
        forest->edge_list = edge_lists_.extend(forest->edge_list, edge);
      });
      if (forests_.size() == room_) {
        trim(width_);
        index(room_);
      } else if (2 * forests_.size() > slots_.size()) {
        index(forests_.size());
      }
    }
  }
  offers.forests.clear(0);
  offers.added.clear();
  offers.edges.clear();
}

// Null if one with that partition has no more excess.
Forests::Forest* Beam::place_for(const Forests::Forest& forest, const Word* partition) {
  const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
  std::uint32_t slot = forest.hash & mask;
  for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
    if (const std::uint32_t index = (slots_[slot] ^ (forest.hash & ~mask)) - 1; index < mask) {
      Word difference = 0;
      for (int word = 0; word < forests_.words(); ++word) {
        difference |= partition[word] ^ forests_.partition(index)[word];
      }
      if (Forests::Forest& known = forests_.all()[index]; difference == 0) {
        return std::pair(known.excess, known.reach) <= std::pair(forest.excess, forest.reach)
                   ? nullptr
                   : &known;
      }
    }
  }
  forests_.add(forest.excess, forest.edge_list, forest.reach,
               [&](int word) { return partition[word]; });
  slots_[slot] = (forest.hash & ~mask) | static_cast<std::uint32_t>(forests_.size());
  return &forests_.all().back();
}

void Beam::index(std::size_t room) {
  slots_.assign(std::bit_ceil(2 * room + 2), 0);
  const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
  std::uint32_t count = 0;
  for (const Forests::Forest& forest : forests_.all()) {
    std::uint32_t slot = forest.hash & mask;
    while (slots_[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots_[slot] = (forest.hash & ~mask) | ++count;
  }
}

void Beam::end_step(std::size_t count) {
  // Trimming takes an Amount for each forest, and tidying half as much again as the lists.
  bytes_ =
      std::max(bytes_, before_.bytes() + forests_.bytes() + forests_.size() * sizeof(Amount) +
                           slots_.capacity() * sizeof(slots_[0]) + edge_lists_.bytes() * 3 / 2);
  trim(std::min(count, width_));
  edge_lists_.tidy(forests_.all());
}

void Beam::trim(std::size_t count) {
  if (forests_.size() > count) {
    drop(limit_ = forests_.trim(count));
  }
}

std::vector<int> Beam::edges_of(int edge_list) const {
  std::vector<int> edges;
  edge_lists_.for_each(edge_list, [&](int edge) { edges.push_back(edge); });
  return edges;
}

}  // namespace leaf::solver
