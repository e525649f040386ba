// E-mails, read with GMime.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "judge/system/files.hpp"
#include "judge/system/time.hpp"

namespace leaf {

struct Attachment {
  std::string name;
  std::string bytes;
};

struct Mail {
  /// The message as it was received.
  std::string bytes;
  /// In lower case. Empty unless the message has exactly one sender.
  std::string address;
  std::string sender_name;
  /// When the receiving server got it: from the topmost Received header, or else the mbox.
  std::optional<Time> received;
  /// The sender's own claim.
  std::optional<Time> dated;
  /// Decoded, with those of forwarded messages.
  std::vector<Attachment> attachments;
  bool has_forwarded_files = false;
};

/// Whether a file is an e-mail or a mailbox, by its name or its first line.
bool is_mail_file(const Path& path);

/// Calls `take` for the message in an .eml file, or for each one of an mbox. A message that cannot
/// be parsed comes with no address.
void read_mails(const Path& path, const std::function<void(const Mail&)>& take);

}  // namespace leaf
