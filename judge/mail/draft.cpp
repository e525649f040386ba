#include "judge/mail/draft.hpp"

#include <algorithm>

#include "judge/mail/encoded_words.hpp"
#include "judge/mail/gmime.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// RFC 5322's dot-atom.
bool is_dot_atom(std::string_view text) {
  return !text.empty() && !text.starts_with('.') && !text.ends_with('.') && !contains(text, "..") &&
         !contains(text, "=?") && std::ranges::all_of(text, [](char byte) {
           return byte > ' ' && byte <= '~' && !contains("()<>[]:;@\\,\"", {&byte, 1});
         });
}

// GMime writes "=?" as it is, and a reader would decode what follows as an encoded word.
std::string header_text(std::string_view bytes) {
  std::string text = printable(bytes);
  for (auto at = text.find("=?"); at != std::string::npos; at = text.find("=?", at)) {
    text.insert(at + 1, " ");
  }
  return text;
}

}  // namespace

bool is_plain_address(std::string_view address) {
  constexpr std::size_t longest = 254;
  const std::size_t at = address.find('@');
  return at != std::string_view::npos && address.size() <= longest &&
         is_dot_atom(address.substr(0, at)) && is_dot_atom(address.substr(at + 1));
}

std::string draft_bytes(const Draft& draft, Time now) {
  start_gmime();
  const auto message = owned(g_mime_message_new(TRUE));
  auto* headers = GMIME_OBJECT(message.get());
  if (!draft.from.empty()) {
    g_mime_message_add_mailbox(message.get(), GMIME_ADDRESS_TYPE_FROM, nullptr, draft.from.c_str());
  }
  g_mime_message_add_mailbox(message.get(), GMIME_ADDRESS_TYPE_TO,
                             header_text(draft.to.name).c_str(), draft.to.address.c_str());
  g_mime_message_set_subject(message.get(), header_text(draft.subject).c_str(), "utf-8");
  shorten_words(headers, "To", header_text(draft.to.name), " <" + draft.to.address + ">\n");
  shorten_words(headers, "Subject", header_text(draft.subject), "");
  const std::unique_ptr<GDateTime, void (*)(GDateTime*)> date(
      g_date_time_new_from_unix_utc(now.time_since_epoch().count()), g_date_time_unref);
  g_mime_message_set_date(message.get(), date.get());
  if (const std::string& id = draft.in_reply_to;
      id.starts_with('<') && id.ends_with('>') && is_plain_address(id.substr(1, id.size() - 2))) {
    g_mime_object_set_header(headers, "In-Reply-To", id.c_str(), nullptr);
    g_mime_object_set_header(headers, "References", id.c_str(), nullptr);
  }
  // Asks a mail program to open it as a draft.
  g_mime_object_set_header(headers, "X-Unsent", "1", nullptr);

  const auto body = owned(g_mime_text_part_new());
  g_mime_text_part_set_text(body.get(), draft.text.c_str());
  g_mime_part_set_content_encoding(GMIME_PART(body.get()), GMIME_CONTENT_ENCODING_QUOTEDPRINTABLE);
  g_mime_message_set_mime_part(message.get(), GMIME_OBJECT(body.get()));
  const std::unique_ptr<GMimeFormatOptions, void (*)(GMimeFormatOptions*)> format(
      g_mime_format_options_new(), g_mime_format_options_free);
  g_mime_format_options_set_newline_format(format.get(), GMIME_NEWLINE_FORMAT_DOS);
  return take_text(g_mime_object_to_string(headers, format.get()));
}

}  // namespace leaf
