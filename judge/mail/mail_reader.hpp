#pragma once

#include <optional>
#include <string_view>

#include "judge/mail/mail.hpp"
#include "judge/system/worker_process.hpp"

namespace leaf {

/// Parses e-mails in a worker process, so that one which crashes a library harms no other.
class MailReader {
 public:
  MailReader();

  /// Nothing if it is no message, or one that the libraries cannot get through.
  std::optional<Mail> read(std::string_view bytes);

 private:
  WorkerProcess worker_;
};

}  // namespace leaf
