#include "judge/mail/headers.hpp"

#include <algorithm>
#include <charconv>

#include "judge/mail/mailbox.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Both take a Received header in lower case.
bool is_download(std::string_view hop) {
  const std::vector<std::string_view> words = split(hop, " \t");
  return std::ranges::adjacent_find(words, [](std::string_view word, std::string_view protocol) {
           return word == "with" && (protocol.starts_with("pop") || protocol.starts_with("imap") ||
                                     protocol == "apop");
         }) != words.end();
}

// A client may call itself "localhost", but the address in brackets is the server's word.
bool is_within_one_machine(std::string_view hop) {
  if (!hop.starts_with("from ")) {
    return true;
  }
  const std::string_view origin = hop.substr(0, hop.rfind(" by "));
  const std::size_t bracket = origin.rfind('[');
  const std::string_view host =
      bracket == std::string_view::npos ? origin.substr(5) : origin.substr(bracket + 1);
  return host.starts_with("127.") || host.starts_with("::1]") || host.starts_with("ipv6:::1]") ||
         host == "localhost";
}

bool has_bit(std::string_view hexadecimal, unsigned bit) {
  unsigned value = 0;
  std::from_chars(hexadecimal.data(), hexadecimal.data() + hexadecimal.size(), value, 16);
  return (value & bit) != 0;
}

}  // namespace

void MailHeaders::add(std::string_view name, std::string_view value) {
  std::string text(trimmed(value));
  std::ranges::replace(text, '\t', ' ');
  headers_.emplace_back(lower_case(name), std::move(text));
}

std::string MailHeaders::value(std::string_view name) const {
  const auto header = std::ranges::find(
      headers_, name, [](const auto& each) -> const std::string& { return each.first; });
  return header == headers_.end() ? "" : header->second;
}

// Each server puts its own header on top, so only the first is not the sender's to forge. A
// download such as fetchmail's is skipped, but only if nothing from another machine stands above
// it.
std::string MailHeaders::date_received() const {
  std::vector<std::string> hops;
  for (const auto& [name, text] : headers_) {
    if (name == "received") {
      hops.push_back(text);
    }
  }
  auto hop = std::ranges::find_if(hops, [](const std::string& text) {
    return is_download(lower_case(text)) || !is_within_one_machine(lower_case(text));
  });
  hop = hops.end() - hop >= 2 && is_download(lower_case(*hop)) ? hop + 1 : hops.begin();
  return hop == hops.end() || !contains(*hop, ";") ? "" : hop->substr(hop->rfind(';') + 1);
}

std::string MailHeaders::reason_to_skip(std::string_view sender) const {
  constexpr unsigned mozilla_expunged = 0x8;
  constexpr unsigned mozilla_imap_deleted = 0x200000;
  if (has_bit(value("x-mozilla-status"), mozilla_expunged) ||
      has_bit(value("x-mozilla-status2"), mozilla_imap_deleted) ||
      contains(value("x-status"), "D")) {
    return reason_to_skip_label("trash");
  }
  const std::string labels = value("x-gmail-labels");
  for (const std::string_view label : split(labels, ",")) {
    if (std::string reason = reason_to_skip_label(label); !reason.empty()) {
      return reason;
    }
  }
  if (lower_case(value("x-spam-flag")) == "yes" ||
      lower_case(value("x-spam-status")).starts_with("yes")) {
    return reason_to_skip_label("spam");
  }
  if (lower_case(value("content-type")).starts_with("multipart/report") ||
      !value("x-failed-recipients").empty() ||
      is_one_of(sender.substr(0, sender.find('@')), "mailer-daemon postmaster")) {
    return "it is a bounce or a receipt";
  }
  // "auto-generated" may be a pupil's own script.
  const std::string automatic = lower_case(value("auto-submitted"));
  const bool is_automatic =
      automatic.starts_with("auto-replied") || automatic.starts_with("auto-notified") ||
      value("return-path") == "<>" || !value("x-autoreply").empty() ||
      !value("x-autorespond").empty() || lower_case(value("precedence")) == "auto_reply";
  return is_automatic ? "it is an automatic reply" : "";
}

bool MailHeaders::is_relay(std::string_view address, std::string_view name) const {
  std::string list_id = lower_case(value("list-id"));
  list_id.erase(0, list_id.rfind('<') + 1);
  const std::string addresses =
      lower_case(value("list-post") + ' ' + value("x-beenthere") + ' ' + value("mailing-list"));
  const std::vector<std::string_view> of_list = split(addresses, " <>:;,?");
  const bool is_list_mail = !list_id.empty() || !of_list.empty();
  const std::string recipients = lower_case(value("to"));
  return ((contains(name, " via ") || contains(name, " (via ")) &&
          (is_list_mail || !value("reply-to").empty())) ||
         contains(squashed(address.substr(0, address.find('@'))), "noreply") ||
         address.starts_with("notification") || std::ranges::count(of_list, address) > 0 ||
         (!list_id.empty() && squashed(list_id) == squashed(address)) ||
         (is_list_mail && std::ranges::count(split(recipients, " <>,"), address) > 0);
}

}  // namespace leaf
