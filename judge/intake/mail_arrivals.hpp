// Decides whose the answers in e-mails are, and files them.
#pragma once

#include <array>
#include <map>
#include <string>

#include "judge/intake/filing.hpp"
#include "judge/mail/mail_reader.hpp"
#include "judge/mail/mailbox.hpp"

namespace leaf {

class MailImport {
 public:
  /// By address, what its last message had as its name, its Reply-To and the label of its files.
  using Guises = std::map<std::string, std::array<std::string, 3>>;

  explicit MailImport(Filing& filing) : filing_(filing) {}

  /// Takes the messages at `inner_path` of a file on disk. `folders` is the part of their path that
  /// a mail program may have named. Messages are numbered through all of one file.
  void take(const std::string& file, const std::string& inner_path, const std::string& folders,
            ByteSource& content);

  /// Whether the message that the options ask for has been met.
  [[nodiscard]] bool has_met_chosen() const { return has_met_chosen_; }

 private:
  void take_message(const std::string& inner_path, const std::string& folders,
                    const StoredMessage& message);

  Filing& filing_;
  MailReader reader_;
  Guises guises_;
  std::string file_;
  int number_ = 0;
  bool has_met_chosen_ = false;
};

}  // namespace leaf
