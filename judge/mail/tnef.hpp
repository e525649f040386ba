// Outlook's winmail.dat, in the format that Microsoft's MS-OXTNEF specifies. Only files and
// their sender are read.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/mail/mail.hpp"

namespace leaf {

inline bool is_tnef(std::string_view bytes) { return bytes.starts_with("\x78\x9F\x3E\x22"); }

struct TnefMessage {
  /// Only a message within another says this, as a rule.
  Correspondent sender;
  std::vector<MailAttachment> files;
  /// The messages that are attached to it, each in this format again. They point into its bytes.
  std::vector<std::string_view> messages;
  /// The first thing that is wrong, such as "it is cut short"; empty if all was read.
  std::string damage;
};

/// Gives all that is whole, and never a part of a file. No content makes it throw.
TnefMessage read_tnef(std::string_view bytes);

}  // namespace leaf
