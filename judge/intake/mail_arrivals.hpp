// Reads e-mails as arrivals, with what each claims. Those that hold no answer are reported at once.
#pragma once

#include <string>

#include "judge/intake/arrival.hpp"
#include "judge/intake/filing.hpp"
#include "judge/mail/mail_reader.hpp"
#include "judge/mail/mailbox.hpp"

namespace leaf {

class MailArrivals {
 public:
  MailArrivals(Filing& filing, Arrivals& arrivals) : filing_(filing), arrivals_(arrivals) {}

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
  Arrivals& arrivals_;
  MailReader reader_;
  // A mailbox may be larger than the memory.
  Spool spool_;
  std::string file_;
  int number_ = 0;
  bool has_met_chosen_ = false;
};

}  // namespace leaf
