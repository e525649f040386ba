// Random numbers that are the same on every platform: SplitMix64 (Steele, Lea and Flood, 2014),
// and integer arithmetic on top of it. The standard distributions and std::shuffle differ between
// libraries, and libm between machines.
//
// Generated inputs depend on every detail here, so none may change. Never make two draws in one
// expression, other than in braces: the order of evaluation is the compiler's choice.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace leaf {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E37'79B9'7F4A'7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58'476D'1CE4'E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D0'49BB'1331'11EBU;
    return bits ^ bits >> 31U;
  }

  /// From `least` to `most`, both included. The bias of the remainder is under 2^-32.
  int between(int least, int most) {
    const auto count = static_cast<std::uint64_t>(std::int64_t{most} - least + 1);
    return static_cast<int>(least + static_cast<std::int64_t>(next() % count));
  }

  /// From -reach to reach, in the bell shape of a mean of three.
  int bell(int reach) {
    int sum = 0;
    for (int draw = 0; draw < 3; ++draw) {
      sum += between(-reach, reach);
    }
    return (sum + (sum < 0 ? -1 : 1)) / 3;
  }

  template <typename Item>
  const Item& pick(const std::vector<Item>& items) {
    return items[between(0, static_cast<int>(items.size()) - 1)];
  }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (int last = static_cast<int>(items.size()) - 1; last > 0; --last) {
      std::swap(items[last], items[between(0, last)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace leaf
