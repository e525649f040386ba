#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace leaf::solver::simplex {

/// Many short lists that grow and shrink, in one allocation. A list that outgrows its place moves
/// to the end, so adding to any list invalidates every span.
template <typename Item>
class PooledLists {
 public:
  /// Empties all lists, and gives each that much room.
  void reset(std::span<const int> capacities) {
    places_.resize(capacities.size());
    used_ = 0;
    for (std::size_t list = 0; list < capacities.size(); ++list) {
      places_[list] = {used_, used_, used_ + capacities[list]};
      used_ += capacities[list];
    }
    make_room();
  }

  /// Removes all lists.
  void clear() {
    places_.clear();
    used_ = 0;
  }

  void add_list(std::span<const Item> items) {
    const int start = used_;
    used_ += static_cast<int>(items.size());
    make_room();
    std::ranges::copy(items, items_.begin() + start);
    places_.push_back({start, used_, used_});
  }

  void add(int list, Item item) {
    if (places_[list].end == places_[list].limit) [[unlikely]] {
      move_to_end(places_[list]);
    }
    add_within_room(list, item);
  }

  /// reset() must have given the list room for it.
  void add_within_room(int list, Item item) { items_[places_[list].end++] = item; }

  /// The last item takes its position.
  void remove(int list, Item& item) { item = items_[--places_[list].end]; }

  [[nodiscard]] int count() const { return static_cast<int>(places_.size()); }
  [[nodiscard]] int size(int list) const { return places_[list].end - places_[list].start; }

  std::span<Item> operator[](int list) {
    return {items_.data() + places_[list].start, items_.data() + places_[list].end};
  }
  std::span<const Item> operator[](int list) const {
    return {items_.data() + places_[list].start, items_.data() + places_[list].end};
  }

 private:
  struct Place {
    int start;
    int end;
    int limit;
  };

  void make_room() {
    if (used_ > std::ssize(items_)) {
      items_.resize(used_ + used_ / 2);
    }
  }

  void move_to_end(Place& place) {
    const int size = place.end - place.start;
    const int start = used_;
    used_ += 2 * size + 4;
    make_room();
    std::copy_n(items_.begin() + place.start, size, items_.begin() + start);
    place = {start, start + size, used_};
  }

  std::vector<Place> places_;
  std::vector<Item> items_;
  int used_ = 0;
};

/// Turns rows into `count` columns, or the reverse. Only the wanted lists of `from` are read.
template <typename Item, typename Predicate>
void transpose(const PooledLists<Item>& from, int count, PooledLists<Item>& to,
               Predicate is_wanted) {
  std::vector<int> sizes(count);
  std::vector<int> wanted;
  for (int list = 0; list < from.count(); ++list) {
    if (is_wanted(list)) {
      wanted.push_back(list);
      for (const Item& item : from[list]) {
        ++sizes[item.index];
      }
    }
  }
  to.reset(sizes);
  for (const int list : wanted) {
    for (const Item& item : from[list]) {
      to.add_within_room(item.index, {list, item.value});
    }
  }
}

}  // namespace leaf::solver::simplex
