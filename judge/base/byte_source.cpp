#include "byte_source.hpp"

namespace leaf {

std::size_t MemorySource::read(char* buffer, std::size_t capacity) {
  const std::size_t count = rest_.copy(buffer, capacity);
  rest_.remove_prefix(count);
  return count;
}

}  // namespace leaf
