// Reads an e-mail with GMime. A stranger's bytes can crash that, so use MailReader.
#pragma once

#include <optional>
#include <string_view>

#include "judge/mail/mail.hpp"

namespace leaf {

/// Nothing if it is no message at all. A bare winmail.dat is a message with no sender.
std::optional<Mail> parse_mail(std::string_view bytes);

}  // namespace leaf
