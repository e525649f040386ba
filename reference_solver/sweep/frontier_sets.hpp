// The priced sets as one step of a sweep sees them. Sets that hold the same vertices of the
// frontier share a bit, so that a word or two says which of them a component meets.
#pragma once

#include <span>
#include <vector>

#include "reference_solver/sweep/frontier.hpp"

namespace leaf::solver {

class FrontierSets {
 public:
  /// Only sets count whose `last_places` are beyond the vertex that is being closed.
  FrontierSets(const PricedGraph& priced, const Frontier& frontier,
               std::span<const int> last_places);

  [[nodiscard]] int words() const { return words_; }

  /// One word of those that hold the vertex being closed.
  [[nodiscard]] Word own(int word) const { return own_[word]; }

  /// One word of those that hold another vertex.
  [[nodiscard]] Word of_seat(int word, unsigned seat) const {
    return by_seats_[(word * seat_words_ + seat / seats_per_word) * byte_values +
                     (1U << seat % seats_per_word)];
  }

  /// One word of those that hold any other vertex of a component, which has these flags.
  [[nodiscard]] Word met(int word, const Word* flags) const {
    const Word* table = &by_seats_[word * seat_words_ * byte_values];
    Word sets = 0;
    for (int index = 0; index < seat_words_; ++index) {
      sets |= table[index * byte_values + packed(flags[index])];
    }
    return sets;
  }

  /// That of the sets in one word.
  [[nodiscard]] Amount price(int word, Word sets) const {
    Amount total = 0;
    for (int byte = 8 * word; byte < std::min(8 * word + 8, bytes_); ++byte, sets >>= 8U) {
      total += by_byte_[byte * byte_values + sets % byte_values];
    }
    return total;
  }

 private:
  static constexpr std::size_t byte_values = 256;

  int seat_words_;
  int words_;
  int bytes_;
  std::vector<Word> own_;
  // For each word, and each eight seats, the sets that each choice of those seats meets.
  std::vector<Word> by_seats_;
  // For each eight bits, the price of each choice of them.
  std::vector<Amount> by_byte_;
};

}  // namespace leaf::solver
