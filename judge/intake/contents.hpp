// What scoring would find in some files, without judging them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "judge/intake/arrived_files.hpp"
#include "judge/submissions/path_claims.hpp"

namespace leaf {

struct Contents {
  std::vector<AnswerPath> answers;
  /// Every archive, at any depth.
  std::vector<std::string> archives;
  /// Whole messages about what is not judged.
  std::vector<std::string> remarks;
  /// Whether one of those is about mail in a form that the coach must convert.
  bool has_unread_mail = false;
  /// Whether any went to the handler.
  bool has_mail = false;
};

/// Gets the file that holds some mail, the mail's place within that, and its bytes.
using MailHandler = std::function<void(const ArrivedFile& file, const std::string& inner_path,
                                       ByteSource& content)>;

struct ContentsReader {
  std::vector<int> test_ids;
  /// It has a task.
  Unpacking unpacking;

  /// With `may_be_many`, archives have the limit of a class's. Without `on_mail`, mail is a remark.
  [[nodiscard]] Contents read(const ArrivedFiles& files, bool may_be_many = false,
                              const MailHandler& on_mail = {}) const;
};

}  // namespace leaf
