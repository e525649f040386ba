#pragma once

#include <string_view>

#include "judge/base/byte_source.hpp"

namespace leaf::testing {

/// A pipe of unknown size that gives one byte at a time.
class Trickle final : public ByteSource {
 public:
  explicit Trickle(std::string_view bytes) : source_(bytes) {}
  std::size_t read(char* buffer, std::size_t /*capacity*/) override {
    return source_.read(buffer, 1);
  }

 private:
  MemorySource source_;
};

}  // namespace leaf::testing
