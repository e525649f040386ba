// Writes an e-mail that a mail program can open and send.
#pragma once

#include <string>
#include <string_view>

#include "judge/mail/mail.hpp"

namespace leaf {

struct Draft {
  /// May be empty, for the mail program to fill in.
  std::string from;
  Correspondent to;
  std::string subject;
  /// The ID of the message that it answers. One that is not well formed is left out.
  std::string in_reply_to;
  std::string text;
};

/// Whether a header can hold it as it is. Both addresses of a draft must be such.
bool is_plain_address(std::string_view address);

/// The name and the subject may be anybody's text.
std::string draft_bytes(const Draft& draft, Time now);

}  // namespace leaf
