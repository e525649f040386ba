#pragma once

#include <cstdint>
#include <cstdlib>
#include <string_view>

namespace leaf::testing {

inline std::string_view bytes_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// libFuzzer reports the abort, and keeps the input that caused it.
inline void insist(bool holds) {
  if (!holds) {
    std::abort();
  }
}

}  // namespace leaf::testing
