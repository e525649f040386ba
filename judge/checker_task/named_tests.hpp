// The tests that the files of inputs/ are.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "judge/checker_task/answer_names.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// If the names differ only by a number, that is the ID. Otherwise tests count from 1 by name.
class NamedTests {
 public:
  /// Throws JudgeError if two inputs have one name.
  explicit NamedTests(const Path& inputs);

  [[nodiscard]] std::vector<int> ids() const;
  [[nodiscard]] std::string label(int test) const;
  /// These two also make up a name for a test that is not there.
  [[nodiscard]] std::string input_name(int test) const;
  [[nodiscard]] std::string output_name(int test) const;
  [[nodiscard]] std::optional<int> test_of_input(std::string_view file_name) const;

  [[nodiscard]] std::optional<TestName> test_named_by(std::string_view path) const {
    return test_among(known_, path);
  }
  [[nodiscard]] bool is_numbered() const { return is_numbered_; }

 private:
  std::map<int, std::string> inputs_;
  KnownNames known_;
  bool is_numbered_ = true;
};

}  // namespace leaf
