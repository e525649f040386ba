// What a submitted file is, by its name and its first bytes. Scoring, importing and the site all
// ask here.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "judge/submissions/entrant.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/task/task.hpp"

namespace leaf {

/// With neither, the file is passed over in silence.
struct FileRole {
  /// The test that it answers.
  std::optional<int> test;
  /// Why it is not judged.
  std::optional<Notice::Kind> notice;
  /// Whether it may be any text that happens to have the test in its name.
  bool is_doubtful = false;
  /// The test whose input it is, under a name that an answer may have. The notice is needed only
  /// if that test has no answer beside it.
  std::optional<int> copied_input = {};
};

/// `content` can still be read whole if it is an answer. `test_ids` are rising.
FileRole role_of(const Task& task, std::string_view name, EntryType type, PeekedSource& content,
                 const std::vector<int>& test_ids);

/// By its content, whatever its name. One that is only named so counts too, to be called damaged,
/// unless it begins like an answer to `task`, which may be null.
bool is_archive(const Task* task, std::string_view name, std::string_view head);

}  // namespace leaf
