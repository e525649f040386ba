// Outlook's winmail.dat, read with libytnef.
#pragma once

#include <string>
#include <vector>

#include "judge/mail/mail.hpp"

namespace leaf {

inline bool is_tnef(std::string_view bytes) { return bytes.starts_with("\x78\x9F\x3E\x22"); }

/// Those before any damage.
std::vector<MailAttachment> tnef_attachments(std::string bytes);

}  // namespace leaf
