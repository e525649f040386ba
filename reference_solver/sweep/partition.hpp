// How a forest connects the frontier.
//
// Each vertex of the frontier has a *seat*, which it keeps until it is closed. The *leader* of a
// component is the one of its vertices that will be closed last. A partition has a byte for each
// seat, which is that of its leader; an empty seat leads itself. So equal partitions have equal
// bytes, and arithmetic on words handles eight seats at once.
#pragma once

#include <cstdint>

namespace leaf::solver {

using Word = std::uint64_t;

constexpr unsigned seats_per_word = 8;
/// As many as a byte can name.
constexpr int most_seats = 256;

constexpr Word in_every_byte(unsigned value) { return value * Word{0x0101'0101'0101'0101}; }

/// `value` in the byte of `seat`, within that seat's word.
constexpr Word in_byte_of(unsigned seat, unsigned value) {
  return Word{value} << seat % seats_per_word * 8;
}

constexpr unsigned byte_of(const Word* words, unsigned seat) {
  return static_cast<std::uint8_t>(words[seat / seats_per_word] >> seat % seats_per_word * 8);
}

/// 1 in each byte that equals `value`, and 0 in the others.
constexpr Word flags_where(Word word, unsigned value) {
  constexpr Word low_bits = in_every_byte(0x7F);
  word ^= in_every_byte(value);
  return ~(((word & low_bits) + low_bits) | word | low_bits) >> 7U;
}

/// The eight flags of a word, as the bits of one byte.
constexpr unsigned packed(Word flags) {
  return static_cast<unsigned>(flags * 0x0102'0408'1020'4080 >> 56U);
}

}  // namespace leaf::solver
