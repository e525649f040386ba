#include "judge/mail/mailbox.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "judge/base/size_text.hpp"
#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/files.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::string_view mbox_marker = "From ";
constexpr std::string_view mmdf_marker = "\1\1\1\1";
// A separator, and the line after it, are within this many bytes.
constexpr std::size_t lookahead = 4096;

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line.substr(0, line.find_last_not_of('\r') + 1);
}

// Empty unless the line is a header.
std::string header_name(std::string_view line) {
  const std::string_view name = line.substr(0, line.find(':'));
  const bool is_header = name.size() < line.size() && std::ranges::all_of(name, [](char byte) {
                           return byte > ' ' && byte <= '~';
                         });
  return is_header ? lower_case(name) : "";
}

// Some programs leave "From " at the start of a line of text unescaped. A real separator has a date
// or else at most one word, and a header follows it.
bool starts_with_separator(std::string_view text) {
  const std::string_view line = take_line(text);
  if (!line.starts_with(mbox_marker)) {
    return false;
  }
  const std::vector<std::string_view> words = split(line.substr(mbox_marker.size()), " \t");
  const bool has_time = std::ranges::any_of(words, [](std::string_view word) {
    return contains(word, ":") && is_digits(word.substr(0, word.find(':')));
  });
  const bool has_year = std::ranges::any_of(
      words, [](std::string_view word) { return word.size() == 4 && is_digits(word); });
  const bool is_bare = words.empty() || (words.size() == 1 && !words[0].ends_with(':'));
  while (text.starts_with(">From ")) {
    take_line(text);
  }
  return (is_bare || (has_time && (has_year || words.size() == 6))) &&
         !header_name(take_line(text)).empty();
}

std::string with_plain_spaces(std::string_view line) {
  std::string text;
  while (!line.empty()) {
    const Decoded next = decode_first(line);
    text += look_of(next.character) == Look::space ? " " : line.substr(0, next.length);
    line.remove_prefix(next.length);
  }
  return text;
}

// A note may start with "From:" too, but only mail has these.
bool starts_with_headers(std::string_view text) {
  constexpr std::string_view of_transport =
      "received message-id mime-version return-path delivered-to content-type dkim-signature "
      "authentication-results arc-seal";
  std::set<std::string> names;
  for (std::string_view line = take_line(text); !line.empty(); line = take_line(text)) {
    if (line.front() != ' ' && line.front() != '\t' &&
        names.insert(header_name(line)).first->empty()) {
      break;
    }
  }
  names.erase("");
  return names.size() >= 2 && std::ranges::any_of(names, [&](const std::string& name) {
           return is_one_of(name, of_transport);
         });
}

// An .emlx file is the length of a message, the message, and Apple Mail's flags.
std::optional<std::size_t> take_emlx_length(std::string_view& text) {
  std::string_view rest = text;
  const auto length = parse_number<std::size_t>(trimmed(take_line(rest)));
  if (!length || header_name(rest.substr(0, rest.find('\n'))).empty()) {
    return std::nullopt;
  }
  text = rest;
  return length;
}

StoredMessage emlx_message(std::string_view text) {
  const std::size_t length = std::min(take_emlx_length(text).value_or(text.size()), text.size());
  const std::vector<std::string_view> words = split(text.substr(length), "<> \t\r\n");
  const auto key = std::ranges::find(words, "flags");
  // "flags", "/key", "integer", and the number.
  const auto flags = words.end() - key > 3 ? parse_number<std::uint64_t>(key[3]).value_or(0) : 0;
  constexpr std::uint64_t deleted = 1U << 1U;
  constexpr std::uint64_t junk = 1U << 24U;
  return {
      std::string(text.substr(0, length)), false, false,
      reason_to_skip_label((flags & deleted) != 0 ? "trash" : ((flags & junk) != 0 ? "spam" : ""))};
}

// Old Macs end lines with CR alone.
bool has_bare_returns(std::string_view head) {
  return contains(head, "\r") && !contains(head, "\n");
}

class Splitter {
 public:
  Splitter(std::string_view head, const std::function<void(StoredMessage)>& take,
           std::size_t largest)
      : take_(take), largest_(largest) {
    if (head.starts_with(mmdf_marker)) {
      marker_ = '\n' + std::string(mmdf_marker);
    } else if (head = without_preamble(head); head.starts_with(mbox_marker)) {
      marker_ = '\n' + std::string(mbox_marker);
    }
    is_emlx_ = take_emlx_length(head).has_value();
  }

  void add(std::string_view bytes, bool has_more) {
    pending_ += bytes;
    if (marker_.empty()) {
      searched_ = pending_.size();
    }
    for (std::size_t found = 0; !marker_.empty(); searched_ = found + 1) {
      found = pending_.find(marker_, searched_);
      if (found == std::string::npos || (has_more && found + lookahead > pending_.size())) {
        searched_ = std::max(searched_, std::max(pending_.size(), lookahead) - lookahead);
        break;
      }
      if (marker_.ends_with(mmdf_marker) ||
          starts_with_separator(std::string_view(pending_).substr(found + 1, lookahead - 1))) {
        finish(found + 1);
      }
    }
    if (!has_more) {
      finish(pending_.size());
    }
    // Of a message that is too large, only the end is sought.
    is_too_large_ = is_too_large_ || searched_ > start_ + largest_;
    const std::size_t done = is_too_large_ ? std::max(start_, searched_) : start_;
    pending_.erase(0, done);
    searched_ -= std::min(searched_, done);
    start_ = 0;
  }

 private:
  void finish(std::size_t end) {
    const std::string_view text = std::string_view(pending_).substr(start_, end - start_);
    start_ = end;
    if (std::exchange(is_too_large_, false) || text.size() > largest_) {
      take_({"", !marker_.empty(), true});
    } else if (is_emlx_) {
      take_(emlx_message(without_preamble(text)));
    } else if (!without_preamble(text).empty()) {
      take_({std::string(text), !marker_.empty()});
    }
  }

  const std::function<void(StoredMessage)>& take_;
  std::size_t largest_;
  std::string marker_;
  bool is_emlx_ = false;
  std::string pending_;
  std::size_t start_ = 0;
  std::size_t searched_ = 0;
  bool is_too_large_ = false;
};

}  // namespace

std::string_view without_preamble(std::string_view text) {
  text.remove_prefix(text.starts_with("\uFEFF") ? 3 : 0);
  return text.substr(std::min(text.find_first_not_of(" \t\r\n\1"), text.size()));
}

bool is_mail(std::string_view name, std::string_view head) {
  MemorySource bytes(head);
  TextDecoder decoder(bytes, head.size());
  std::string decoded = read_all(decoder, "", largest_max_file_size);
  if (has_bare_returns(decoded)) {
    std::ranges::replace(decoded, '\r', '\n');
  }
  std::string_view text = without_preamble(decoded);
  if (starts_with_separator(text) && !contains(text.substr(0, text.find('\n')), ":")) {
    take_line(text);
    while (text.starts_with(">From ")) {
      take_line(text);
    }
  }
  take_emlx_length(text);
  return starts_with_separator(text) || starts_with_headers(text) ||
         (is_one_of(lower_case(Path(std::string(name)).extension().string()),
                    ".eml .emlx .mbox .mbx") &&
          decoder.kind() == FileKind::text);
}

void split_mailbox(ByteSource& file, const std::function<void(StoredMessage)>& take,
                   std::size_t largest) {
  TextDecoder decoder(file, largest_max_file_size);
  PeekedSource text(decoder);
  std::string buffer(text.head());
  const bool mends_line_ends = has_bare_returns(buffer);
  std::ranges::replace(buffer, mends_line_ends ? '\r' : '\n', '\n');
  Splitter splitter(buffer, take, largest);
  buffer.resize(std::size_t{1} << 16);
  for (std::size_t count = 1; count > 0;) {
    count = text.read(buffer.data(), buffer.size());
    if (mends_line_ends) {
      std::replace(buffer.data(), buffer.data() + count, '\r', '\n');
    }
    splitter.add({buffer.data(), count}, count > 0);
  }
}

int line_of_other_message(std::string_view message) {
  const std::string_view word = trimmed(mbox_marker);
  const auto start = message.size() - without_preamble(message).size();
  for (auto at = message.find(word, start + 1); at != std::string_view::npos;
       at = message.find(word, at + 1)) {
    // Two files that were joined may have a byte order mark between them.
    const std::string_view before = message.substr(0, at);
    if (!before.ends_with('\n') && !before.ends_with("\n\uFEFF")) {
      continue;
    }
    std::string_view rest = message.substr(at, lookahead);
    std::string text = with_plain_spaces(take_line(rest));
    if (starts_with_separator(text.append("\n").append(rest))) {
      return static_cast<int>(std::ranges::count(before, '\n')) + 1;
    }
  }
  return 0;
}

std::string reason_to_skip_label(std::string_view label) {
  // IMAP spells "é" as "&AOk-", and "É" as "&AMk-".
  std::string name(label);
  for (const std::string_view accent : {"&AOk-", "&AMk-"}) {
    for (auto at = name.find(accent); at != std::string::npos; at = name.find(accent, at)) {
      name.replace(at, accent.size(), "e");
    }
  }
  name = squashed(name);
  if (is_one_of(name,
                "sent sentitems sentmail sentmessages outbox unsentmessages envoye envoyes "
                "gesendet enviados "
                "messagesenvoyes elementsenvoyes boitedenvoi")) {
    return "it is among your sent messages";
  }
  if (is_one_of(name,
                "spam junk junkemail junkmail bulkmail indesirables courrierindesirable pourriel "
                "pourriels")) {
    return "it is marked as spam";
  }
  if (is_one_of(name,
                "trash bin deleted deleteditems deletedmessages corbeille elementssupprimes")) {
    return "it was deleted";
  }
  return is_one_of(name, "draft drafts brouillon brouillons") ? "it is a draft" : "";
}

std::string reason_to_skip_folder(std::string_view path) {
  const std::vector<std::string_view> parts = split(path, "/\\");
  for (const std::string_view part : parts) {
    // "Sent.mbox", "Sent.sbd" and ".INBOX.Sent"; but not "Sent.eml", or a host in a Maildir's name.
    const bool has_levels = part.starts_with('.') || part.starts_with("INBOX.") ||
                            part.ends_with(".mbox") || part.ends_with(".sbd");
    for (const std::string_view label : split(part, has_levels ? "." : "")) {
      if (std::string reason = reason_to_skip_label(label); !reason.empty()) {
        return reason;
      }
    }
  }
  for (const std::string_view mark : {":2,", ";2,", "!2,"}) {
    if (const std::size_t at = parts.empty() ? std::string_view::npos : parts.back().rfind(mark);
        at != std::string_view::npos) {
      const std::string_view flags = parts.back().substr(at);
      return reason_to_skip_label(contains(flags, "T") ? "trash"
                                                       : (contains(flags, "D") ? "draft" : ""));
    }
  }
  return "";
}

bool is_mail_index(std::string_view name) {
  return name.ends_with(".msf") || name.starts_with("dovecot") ||
         is_one_of(name,
                   "table_of_contents Info.plist maildirfolder subscriptions msgFilterRules.dat "
                   "popstate.dat archive_browser.html .uidvalidity .mbsyncstate");
}

std::string outlook_advice(std::string_view name, std::string_view head) {
  if (head.starts_with("!BDN")) {
    return "is an Outlook data file; save the messages as .eml";
  }
  const bool is_compound = head.starts_with("\xD0\xCF\x11\xE0");
  const bool is_message = lower_case(name).ends_with(".msg") ||
                          contains(head, std::string_view("_\0_\0s\0u\0b\0s\0t\0g\0", 16));
  return is_compound && is_message ? "is a message in Outlook's own format; save it as .eml" : "";
}

}  // namespace leaf
