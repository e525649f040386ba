// Decides whose the answers in e-mails are, and files them.
#pragma once

#include <string>

#include "judge/intake/filing.hpp"
#include "judge/mail/mail_reader.hpp"

namespace leaf {

class MailImport {
 public:
  explicit MailImport(Filing& filing) : filing_(filing) {}

  /// Takes the messages at `inner_path` of a file on disk. `folders` is the part of their path that
  /// a mail program may have named. Messages are numbered through all of one file.
  void take(const std::string& file, const std::string& inner_path, const std::string& folders,
            ByteSource& content);

  /// Whether the message that the options ask for has been met.
  [[nodiscard]] bool has_met_chosen() const { return has_met_chosen_; }

 private:
  Filing& filing_;
  MailReader reader_;
  std::string file_;
  int number_ = 0;
  bool has_met_chosen_ = false;
};

}  // namespace leaf
