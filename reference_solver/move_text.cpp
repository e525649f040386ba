#include "reference_solver/move_text.hpp"

#include <array>
#include <charconv>
#include <cstring>
#include <utility>

namespace leaf {
namespace {

// As much as the judge reads at once.
constexpr std::size_t text_chunk_size = std::size_t{1} << 16;
constexpr std::size_t longest_number = 11;
constexpr std::size_t longest_line = 4 * (longest_number + 1);

char* spell(Cell cell, char* at) {
  at = std::to_chars(at, at + longest_number, cell.x).ptr;
  *at++ = ' ';
  return std::to_chars(at, at + longest_number, cell.y).ptr;
}

}  // namespace

MoveText::MoveText(std::vector<Walk> walks) : walks_(std::move(walks)) {}

std::size_t MoveText::read(char* buffer, std::size_t capacity) {
  if (delivered_ == text_.size()) {
    spell_more();
  }
  const std::size_t count = text_.copy(buffer, capacity, delivered_);
  delivered_ += count;
  return count;
}

void MoveText::spell_more() {
  text_.resize(text_chunk_size + longest_line);
  char* at = text_.data();
  while (current_ < walks_.size() && at < text_.data() + text_chunk_size) {
    auto [from, to] = walks_[current_];
    // Each cell is spelt once, and copied to the start of the next line.
    std::array<char, 2 * longest_number + 2> spelling{};
    auto length = static_cast<std::size_t>(spell(from, spelling.data()) - spelling.data());
    while (from != to && at < text_.data() + text_chunk_size) {
      std::memcpy(at, spelling.data(), spelling.size());
      at += length;
      *at++ = ' ';
      if (from.x != to.x) {
        from.x += from.x < to.x ? 1 : -1;
      } else {
        from.y += from.y < to.y ? 1 : -1;
      }
      length = static_cast<std::size_t>(spell(from, at) - at);
      std::memcpy(spelling.data(), at, spelling.size());
      at += length;
      *at++ = '\n';
    }
    walks_[current_].from = from;
    current_ += from == to ? 1 : 0;
  }
  text_.resize(static_cast<std::size_t>(at - text_.data()));
  delivered_ = 0;
}

}  // namespace leaf
