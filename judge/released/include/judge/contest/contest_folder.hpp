// Where each thing lies in a contest folder.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "../rules/released.hpp"
#include "judge/system/files.hpp"

namespace leaf {
LEAF_RELEASED {
  /// "leaf.K.in" and "leaf.K.out".
  std::string input_name(int test);
  std::string output_name(int test);

  /// K, if `file_name` is exactly input_name(K).
  std::optional<int> test_of_input(std::string_view file_name);

  class ContestFolder {
   public:
    explicit ContestFolder(Path root) : root_(std::move(root)) {}

    [[nodiscard]] const Path& root() const { return root_; }
    [[nodiscard]] Path settings() const { return root_ / "contest.yaml"; }
    [[nodiscard]] Path generated() const { return root_ / "generated.yaml"; }
    [[nodiscard]] Path invitations() const { return root_ / "invitations.yaml"; }
    [[nodiscard]] Path roster() const { return root_ / "roster.yaml"; }
    [[nodiscard]] Path inputs() const { return root_ / "inputs"; }
    [[nodiscard]] Path input(int test) const { return inputs() / input_name(test); }
    [[nodiscard]] Path references() const { return root_ / "reference"; }
    [[nodiscard]] Path reference(int test) const { return references() / output_name(test); }
    [[nodiscard]] Path bounds() const { return references() / "bounds.yaml"; }
    [[nodiscard]] Path submissions() const { return root_ / "submissions"; }

   private:
    Path root_;
  };

}  // namespace released
}  // namespace leaf
