// An e-mail, as far as filing its answers needs it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/system/time.hpp"

namespace leaf {

struct MailAttachment {
  std::string name;
  std::string bytes;
};

struct Correspondent {
  /// In lower case; empty if it cannot be told.
  std::string address;
  std::string name;
};

struct Mail {
  /// Behind a mailing list, the member who wrote.
  Correspondent sender;
  /// The From address, if it was taken for a list's or a service's.
  std::string relay;
  /// The address, if it went to exactly one.
  std::string recipient;
  /// The address, if Reply-To has exactly one.
  std::string reply_to;
  /// If the text forwards another message, that one's sender; it may give the name alone.
  Correspondent quoted_sender;
  std::string message_id;
  std::string subject;
  /// When the receiving server got it.
  std::optional<Time> received;
  /// The sender's own claim.
  std::optional<Time> dated;
  /// Such as "it is a bounce", for a message that is no entrant's; otherwise empty.
  std::string reason_to_skip;
  /// Decoded, and out of any winmail.dat.
  std::vector<MailAttachment> attachments;
  /// Attached e-mails.
  std::vector<Mail> forwarded;
  /// What may hold answers and cannot be read, each with what to ask the sender for.
  std::vector<std::string> unread;
  bool has_link = false;
  /// For an attached e-mail: its bytes.
  std::string bytes;
};

}  // namespace leaf
