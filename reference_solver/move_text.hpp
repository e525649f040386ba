#pragma once

#include <string>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "reference_solver/solution.hpp"

namespace leaf {

/// The move file of some walks, made as it is read: on a large yard it would not fit in memory.
class MoveText final : public ByteSource {
 public:
  explicit MoveText(std::vector<Walk> walks);

  std::size_t read(char* buffer, std::size_t capacity) override;

 private:
  void spell_more();

  std::vector<Walk> walks_;
  std::size_t current_ = 0;
  std::string text_;
  std::size_t delivered_ = 0;
};

}  // namespace leaf
