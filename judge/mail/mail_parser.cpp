#include "judge/mail/mail_parser.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "judge/mail/body_text.hpp"
#include "judge/mail/encoded_words.hpp"
#include "judge/mail/gmime.hpp"
#include "judge/mail/headers.hpp"
#include "judge/mail/mailbox.hpp"
#include "judge/mail/tnef.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Each level holds a copy of all within it.
constexpr int most_forwarding_depth = 8;

std::optional<Time> time_of(GDateTime* date) {
  return date == nullptr ? std::nullopt
                         : std::optional(Time(std::chrono::seconds(g_date_time_to_unix(date))));
}

std::optional<Time> parse_mail_date(const std::string& text) {
  const std::unique_ptr<GDateTime, void (*)(GDateTime*)> date(
      g_mime_utils_header_decode_date(text.c_str()), g_date_time_unref);
  return time_of(date.get());
}

std::vector<Correspondent> correspondents(InternetAddressList* list) {
  std::vector<Correspondent> all(list == nullptr ? 0 : internet_address_list_length(list));
  for (std::size_t index = 0; index < all.size(); ++index) {
    InternetAddress* entry = internet_address_list_get_address(list, static_cast<int>(index));
    const std::string address =
        INTERNET_ADDRESS_IS_MAILBOX(entry) == 0
            ? ""
            : text_or_empty(internet_address_mailbox_get_addr(INTERNET_ADDRESS_MAILBOX(entry)));
    if (contains(address, "@")) {
      all[index] = {lower_case(address), text_or_empty(internet_address_get_name(entry))};
    }
  }
  return all;
}

Correspondent only_one(const std::vector<Correspondent>& all) {
  return all.size() == 1 ? all.front() : Correspondent();
}

std::vector<Correspondent> correspondents_in(const std::string& text) {
  return correspondents(owned(internet_address_list_parse(nullptr, text.c_str())).get());
}

// Mail programs quote a sender in many ways, such as "Name [mailto:a@example.org]".
Correspondent quoted_correspondent(std::string_view text) {
  for (const std::string_view word : split(text, " \t<>[]():;\"'*")) {
    if (contains(word, "@")) {
      const auto start = static_cast<std::size_t>(word.data() - text.data());
      std::string name(text.substr(0, std::min(text.find_first_of("<["), start)));
      std::erase_if(name, [](char byte) { return byte == '"' || byte == '*'; });
      return {lower_case(word), std::string(trimmed(name))};
    }
  }
  return {"", std::string(trimmed(text))};
}

Correspondent member_behind(const Correspondent& from, GMimeMessage* message,
                            const MailHeaders& headers) {
  const std::string name =
      from.name.substr(0, std::min(from.name.find(" via "), from.name.find(" (via ")));
  for (std::vector<Correspondent> others :
       {correspondents_in(headers.value("x-original-from")),
        correspondents_in(headers.value("x-original-sender")),
        correspondents_in(headers.value("x-mailfrom")),
        correspondents(g_mime_message_get_reply_to(message)),
        // Mailman moves the member to Cc when it puts its own address in From.
        lower_case(headers.value("x-beenthere")) == from.address
            ? correspondents(g_mime_message_get_cc(message))
            : std::vector<Correspondent>()}) {
    std::erase_if(others, [&](const Correspondent& other) {
      return other.address == from.address || headers.is_relay(other.address, "");
    });
    if (const Correspondent member = only_one(others); !member.address.empty()) {
      return {member.address, member.name.empty() ? name : member.name};
    }
  }
  return {};
}

std::optional<Mail> parse_at_depth(std::string_view bytes, int depth);

class MessageReader {
 public:
  MessageReader(GMimeMessage* message, int depth) : depth_(depth) {
    respell_padded_words(GMIME_OBJECT(message));
    MailHeaders headers;
    GMimeObject* body = g_mime_message_get_mime_part(message);
    for (GMimeObject* object : {GMIME_OBJECT(message), body}) {
      GMimeHeaderList* list = object == nullptr ? nullptr : g_mime_object_get_header_list(object);
      for (int index = 0; list != nullptr && index < g_mime_header_list_get_count(list); ++index) {
        GMimeHeader* header = g_mime_header_list_get_header_at(list, index);
        headers.add(g_mime_header_get_name(header), text_or_empty(g_mime_header_get_value(header)));
      }
    }
    mail.sender = only_one(correspondents(g_mime_message_get_from(message)));
    if (!mail.sender.address.empty() && headers.is_relay(mail.sender.address, mail.sender.name)) {
      mail.relay = mail.sender.address;
      mail.sender = member_behind(mail.sender, message, headers);
    }
    mail.recipient = only_one(correspondents(g_mime_message_get_to(message))).address;
    mail.reply_to = only_one(correspondents(g_mime_message_get_reply_to(message))).address;
    mail.message_id = headers.value("message-id");
    mail.subject = headers.value("subject");
    mail.received = parse_mail_date(headers.date_received());
    mail.dated = time_of(g_mime_message_get_date(message));
    mail.reason_to_skip = headers.reason_to_skip(mail.sender.address);
    // Nothing may be thrown through GMime, so the parts are only listed there.
    std::vector<GMimeObject*> parts;
    if (body != nullptr) {
      g_mime_message_foreach(
          message,
          [](GMimeObject*, GMimeObject* part, void* list) {
            static_cast<std::vector<GMimeObject*>*>(list)->push_back(part);
          },
          &parts);
    }
    for (GMimeObject* part : parts) {
      read_part(part);
    }
  }

  MessageReader(TnefMessage message, int depth) : depth_(depth) { take_tnef(std::move(message)); }

  Mail mail;

 private:
  void note(const std::string& unread) {
    if (mail.unread.empty() || mail.unread.back() != unread) {
      mail.unread.push_back(unread);
    }
  }

  void read_part(GMimeObject* object) {
    const auto has_type = [&](const char* type, const char* subtype) {
      return g_mime_content_type_is_type(g_mime_object_get_content_type(object), type, subtype) !=
             0;
    };
    if (GMIME_IS_MESSAGE_PART(object) != 0) {
      if (GMimeMessage* inner = g_mime_message_part_get_message(GMIME_MESSAGE_PART(object));
          inner != nullptr && may_go_deeper()) {
        // Reading may respell its headers.
        std::string bytes = take_text(g_mime_object_to_string(GMIME_OBJECT(inner), nullptr));
        mail.forwarded.push_back(MessageReader(inner, depth_ + 1).mail);
        mail.forwarded.back().bytes = std::move(bytes);
      }
      return;
    }
    if (GMIME_IS_PART(object) == 0) {
      return;
    }
    respell_padded_words(object);
    GMimePart* part = GMIME_PART(object);
    const char* name = g_mime_part_get_filename(part);
    if (name == nullptr && GMIME_IS_TEXT_PART(object) != 0 &&
        g_mime_part_is_attachment(part) == 0) {
      read_text(take_text(g_mime_text_part_get_text(GMIME_TEXT_PART(object))),
                has_type("text", "html"));
      return;
    }
    if (has_type("application", "pkcs7-mime") || has_type("application", "x-pkcs7-mime") ||
        has_type("application", "pgp-encrypted") ||
        lower_case(text_or_empty(name)).ends_with(".p7m")) {
      note(
          "it is wrapped by S/MIME or PGP; ask the sender to send it again with no signature or "
          "encryption");
    }
    const auto decoded = owned(g_mime_stream_mem_new());
    if (GMimeDataWrapper* content = g_mime_part_get_content(part)) {
      g_mime_data_wrapper_write_to_stream(content, decoded.get());
    }
    const GByteArray* bytes = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(decoded.get()));
    if (bytes->len == 0 && g_mime_object_get_header(object, "X-Apple-Content-Length") != nullptr) {
      note("Apple Mail keeps " + text_or_empty(name) +
           " outside this file; export the mailbox, and import that");
      return;
    }
    attach({text_or_empty(name), {bytes->data, bytes->data + bytes->len}});
  }

  void read_text(const std::string& text, bool is_html) {
    const BodyText body = read_body_text(text, is_html, mail.subject);
    if (body.has_moves) {
      note(
          "it has moves pasted into its text, which are not judged; ask the sender to attach them "
          "as leaf.K.out");
    }
    if (body.has_uuencode) {
      note("it has a uuencoded file in its text; ask the sender to attach it in the usual way");
    }
    mail.has_link = mail.has_link || body.has_link;
    if (mail.quoted_sender.address.empty() && !body.forwarded_from.empty()) {
      mail.quoted_sender = quoted_correspondent(body.forwarded_from);
    }
  }

  void attach(MailAttachment attachment) {
    const std::string_view head =
        std::string_view(attachment.bytes).substr(0, PeekedSource::head_size);
    if (const std::string advice = outlook_advice(attachment.name, head); !advice.empty()) {
      note(attachment.name + ' ' + advice + ", or ask the sender for the files themselves");
    }
    const bool is_opened = is_tnef(head)
                               ? open_tnef(attachment.bytes)
                               : is_mail(attachment.name, head) && open_mails(attachment.bytes);
    if (!is_opened) {
      mail.attachments.push_back(std::move(attachment));
    }
  }

  bool open_tnef(std::string_view bytes) {
    if (!may_go_deeper()) {
      return false;
    }
    ++depth_;
    take_tnef(read_tnef(bytes));
    --depth_;
    return true;
  }

  void take_tnef(TnefMessage message) {
    if (!message.damage.empty()) {
      note("its winmail.dat cannot be read in full, as " + message.damage +
           "; ask the sender to send the files again, in a plain-text e-mail");
    }
    for (MailAttachment& file : message.files) {
      attach(std::move(file));
    }
    for (const std::string_view inner : message.messages) {
      if (may_go_deeper()) {
        forward_tnef(read_tnef(inner));
      }
    }
  }

  // Files with no sender would pass for the forwarder's own, so they are only named.
  void forward_tnef(TnefMessage message) {
    const Correspondent sender = message.sender;
    Mail inner = std::move(MessageReader(std::move(message), depth_ + 1).mail);
    inner.sender = sender;
    if (sender.address.empty() && !inner.attachments.empty()) {
      const std::size_t others = inner.attachments.size() - 1;
      note("its winmail.dat holds a message from " +
           (sender.name.empty() ? "somebody" : printable(sender.name)) +
           " with no address, so leaf leaves out " + printable(inner.attachments.front().name) +
           (others == 0 ? "" : " and " + std::to_string(others) + " more") +
           "; ask the sender for the files themselves, and whose they are");
      inner.attachments.clear();
    }
    mail.forwarded.push_back(std::move(inner));
  }

  // False if they hold no files, read or unread.
  bool open_mails(const std::string& bytes) {
    const std::size_t before = mail.forwarded.size();
    MemorySource source(bytes);
    split_mailbox(source, [&](StoredMessage message) {
      std::optional<Mail> inner =
          may_go_deeper() ? parse_at_depth(message.bytes, depth_ + 1) : std::nullopt;
      if (inner &&
          (!inner->attachments.empty() || !inner->forwarded.empty() || !inner->unread.empty())) {
        inner->bytes = std::move(message.bytes);
        mail.forwarded.push_back(std::move(*inner));
      }
    });
    return mail.forwarded.size() > before;
  }

  bool may_go_deeper() {
    if (depth_ >= most_forwarding_depth) {
      note(
          "it has messages within messages, too deep to read; ask the sender for the files "
          "themselves");
    }
    return depth_ < most_forwarding_depth;
  }

  int depth_;
};

std::optional<Mail> parse_at_depth(std::string_view bytes, int depth) {
  std::string_view text = without_preamble(bytes);
  std::optional<Time> delivered;
  // "From sender Sun Mar  1 10:15:00 2026", in UTC.
  for (bool is_first = true; text.starts_with("From ") || text.starts_with(">From ");
       is_first = false) {
    const std::string line(text.substr(0, text.find('\n')));
    delivered = is_first ? parse_mail_date(line.substr(std::min(line.find(' ', 5), line.size())))
                         : delivered;
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  const auto stream = owned(g_mime_stream_mem_new_with_buffer(text.data(), text.size()));
  const auto parser = owned(g_mime_parser_new_with_stream(stream.get()));
  const auto message = owned(g_mime_parser_construct_message(parser.get(), nullptr));
  if (!message) {
    return std::nullopt;
  }
  Mail mail = std::move(MessageReader(message.get(), depth).mail);
  mail.received = mail.received ? mail.received : delivered;
  return mail;
}

}  // namespace

std::optional<Mail> parse_mail(std::string_view bytes) {
  start_gmime();
  if (is_tnef(bytes)) {
    return std::move(MessageReader(read_tnef(bytes), 0).mail);
  }
  return parse_at_depth(bytes, 0);
}

}  // namespace leaf
