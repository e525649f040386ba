// The names of Leaf Blower's files, and how they look. This is also compiled for browsers.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace leaf {

/// "leaf.K.in" and "leaf.K.out".
std::string input_name(int test);
std::string output_name(int test);

/// K, if `file_name` is exactly input_name(K).
std::optional<int> test_of_input(std::string_view file_name);

/// Whether the first line is four whole numbers.
bool begins_like_moves(std::string_view head);

}  // namespace leaf
