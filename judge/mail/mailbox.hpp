// Finds the messages in a file: one e-mail, Apple's .emlx, or a mailbox.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "judge/base/byte_source.hpp"

namespace leaf {

constexpr std::size_t largest_message = std::size_t{512} << 20;

struct StoredMessage {
  /// With its mailbox's "From " line. Empty if it is too large.
  std::string bytes;
  bool is_in_mailbox = false;
  bool is_too_large = false;
  /// What the file that holds it says, as in Mail.
  std::string reason_to_skip = {};
};

/// By a file's first bytes, or else its ending.
bool is_mail(std::string_view name, std::string_view head);

/// Streams, in memory that follows the largest message.
void split_mailbox(ByteSource& file, const std::function<void(StoredMessage)>& take,
                   std::size_t largest = largest_message);

/// The number of the first line in `message` that may start another one, or else 0. Splitting
/// leaves such lines where a file does not start as a mailbox, or an editor has changed their
/// spaces.
int line_of_other_message(std::string_view message);

/// Without the blank space and the marks that a file may put in front of a message.
std::string_view without_preamble(std::string_view text);

/// Why the mail at this path is no entrant's, by the name of its folder or its Maildir flags.
std::string reason_to_skip_folder(std::string_view path);

/// The same by one folder's name, or one of Gmail's labels.
std::string reason_to_skip_label(std::string_view label);

/// Whether mail programs keep such a file beside their messages.
bool is_mail_index(std::string_view name);

/// For Outlook's own formats, what the file is and what to do; otherwise empty.
std::string outlook_advice(std::string_view name, std::string_view head);

}  // namespace leaf
