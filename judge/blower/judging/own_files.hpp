// The names of Leaf Blower's files, and how they look. This is also compiled for browsers.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "judge/blower/rules/yard.hpp"

namespace leaf {

/// "leaf.K.in" and "leaf.K.out".
std::string input_name(int test);
std::string output_name(int test);

/// K, if `file_name` is exactly input_name(K).
std::optional<int> test_of_input(std::string_view file_name);

/// Whether the first line is four whole numbers.
bool begins_like_moves(std::string_view head);

/// Each move is played on every yard, and it is only for a hint, so callers keep to this many
/// plays.
constexpr Length most_plays = 30'000'000;

/// The position of the first yard that the moves gather. They must be legal, which is the same on
/// all.
std::optional<std::size_t> yard_solved_by(const std::vector<const Yard*>& yards, ByteSource& moves);

}  // namespace leaf
