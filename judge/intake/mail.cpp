#include "judge/intake/mail.hpp"

#include <gmime/gmime.h>

#include <algorithm>
#include <array>
#include <memory>
#include <mutex>
#include <utility>

#include "judge/rules/judge_error.hpp"
#include "judge/rules/limits.hpp"
#include "judge/rules/text_decoder.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBGMIME, g_date_time_to_unix);
LEAF_IMPORT(LEAF_LIBGMIME, g_date_time_unref);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_data_wrapper_write_to_stream);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_init);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_foreach);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_date);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_from);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_mime_part);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_part_get_message);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_header);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_parser_construct_message);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_parser_new_with_stream);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_content);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_filename);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_is_attachment);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_get_byte_array);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_new);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_new_with_buffer);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_text_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_utils_header_decode_date);
LEAF_IMPORT(LEAF_LIBGMIME, g_object_unref);
LEAF_IMPORT(LEAF_LIBGMIME, g_type_check_instance_cast);
LEAF_IMPORT(LEAF_LIBGMIME, g_type_check_instance_is_a);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_get_name);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_list_get_address);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_list_length);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_mailbox_get_addr);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_mailbox_get_type);

constexpr std::string_view mbox_marker = "From ";
constexpr std::size_t largest_message = std::size_t{512} << 20;

template <typename Object>
auto owned(Object* object) {
  return std::unique_ptr<Object, void (*)(void*)>(object, g_object_unref);
}

std::optional<Time> time_of(GDateTime* date) {
  return date == nullptr ? std::nullopt
                         : std::optional(Time(std::chrono::seconds(g_date_time_to_unix(date))));
}

std::optional<Time> parse_mail_date(const std::string& text) {
  const std::unique_ptr<GDateTime, void (*)(GDateTime*)> date(
      g_mime_utils_header_decode_date(text.c_str()), g_date_time_unref);
  return time_of(date.get());
}

// Each server puts its own header on top, so only the first one is not the sender's to forge.
std::optional<Time> time_received(GMimeMessage* message) {
  const char* header = g_mime_object_get_header(GMIME_OBJECT(message), "Received");
  const std::string text = header == nullptr ? "" : header;
  const std::size_t semicolon = text.rfind(';');
  return semicolon == std::string::npos ? std::nullopt
                                        : parse_mail_date(text.substr(semicolon + 1));
}

void read_sender(GMimeMessage* message, Mail& mail) {
  InternetAddressList* senders = g_mime_message_get_from(message);
  if (senders == nullptr || internet_address_list_length(senders) != 1) {
    return;
  }
  InternetAddress* sender = internet_address_list_get_address(senders, 0);
  if (INTERNET_ADDRESS_IS_MAILBOX(sender) == 0) {
    return;
  }
  const char* address = internet_address_mailbox_get_addr(INTERNET_ADDRESS_MAILBOX(sender));
  const char* name = internet_address_get_name(sender);
  if (address != nullptr && std::string_view(address).find('@') != std::string_view::npos) {
    mail.address = lower_case(address);
    mail.sender_name = name == nullptr ? "" : name;
  }
}

void collect_attachments(GMimeObject* /*parent*/, GMimeObject* object, void* data) {
  Mail& mail = *static_cast<Mail*>(data);
  if (GMIME_IS_MESSAGE_PART(object) != 0) {
    GMimeMessage* inner = g_mime_message_part_get_message(GMIME_MESSAGE_PART(object));
    if (inner != nullptr && g_mime_message_get_mime_part(inner) != nullptr) {
      const std::size_t before = mail.attachments.size();
      g_mime_message_foreach(inner, collect_attachments, data);
      mail.has_forwarded_files = mail.has_forwarded_files || mail.attachments.size() > before;
    }
    return;
  }
  if (GMIME_IS_PART(object) == 0) {
    return;
  }
  GMimePart* part = GMIME_PART(object);
  const char* name = g_mime_part_get_filename(part);
  if (name == nullptr && GMIME_IS_TEXT_PART(object) != 0 && g_mime_part_is_attachment(part) == 0) {
    return;
  }
  const auto decoded = owned(g_mime_stream_mem_new());
  if (GMimeDataWrapper* content = g_mime_part_get_content(part)) {
    g_mime_data_wrapper_write_to_stream(content, decoded.get());
  }
  const GByteArray* bytes = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(decoded.get()));
  mail.attachments.push_back(
      {name == nullptr ? "" : name, {bytes->data, bytes->data + bytes->len}});
}

// What an editor may have put in front.
std::string_view without_preamble(std::string_view text) {
  text.remove_prefix(text.starts_with("\uFEFF") ? 3 : 0);
  return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
}

Mail parse_mail(std::string bytes) {
  static std::once_flag once;
  std::call_once(once, [] { g_mime_init(); });
  Mail mail;
  mail.bytes = std::move(bytes);
  std::string_view text = mail.bytes;
  text = without_preamble(text);
  if (text.starts_with(mbox_marker)) {
    // "From sender Sun Mar  1 10:15:00 2026", in UTC.
    const std::string line(text.substr(0, text.find('\n')));
    mail.received =
        parse_mail_date(line.substr(std::min(line.find(' ', mbox_marker.size()), line.size())));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  const auto stream = owned(g_mime_stream_mem_new_with_buffer(text.data(), text.size()));
  const auto parser = owned(g_mime_parser_new_with_stream(stream.get()));
  const auto message = owned(g_mime_parser_construct_message(parser.get(), nullptr));
  if (!message) {
    return mail;
  }
  read_sender(message.get(), mail);
  if (const std::optional<Time> received = time_received(message.get())) {
    mail.received = received;
  }
  mail.dated = time_of(g_mime_message_get_date(message.get()));
  if (g_mime_message_get_mime_part(message.get()) != nullptr) {
    g_mime_message_foreach(message.get(), collect_attachments, &mail);
  }
  return mail;
}

std::string head_of(const Path& path) {
  std::array<char, 64> head{};
  FileSource file(path.string());
  TextDecoder text(file, largest_max_file_size);
  return std::string(without_preamble({head.data(), text.read(head.data(), head.size())}));
}

// Some programs leave "From " at the start of a line of text unescaped. A real marker has a time,
// and a header follows it.
bool starts_message(std::string_view text) {
  const std::size_t end = text.find('\n');
  const std::string_view header = text.substr(end + 1, text.find('\n', end + 1) - end - 1);
  return text.substr(0, end).find(':') != std::string_view::npos &&
         header.find(':') < header.find(' ');
}

}  // namespace

bool is_mail_file(const Path& path) {
  const std::string extension = lower_case(path.extension().string());
  if (extension == ".eml" || extension == ".mbox" || extension == ".mbx") {
    return true;
  }
  const std::string head = lower_case(head_of(path));
  const std::array starts = {"from ",         "from:",         "return-path:", "received:",
                             "delivered-to:", "mime-version:", "message-id:",  "x-"};
  return std::ranges::any_of(starts, [&](const char* start) { return head.starts_with(start); }) &&
         !test_named_by(path.string(), {});
}

void read_mails(const Path& path, const std::function<void(const Mail&)>& take) {
  constexpr std::size_t lookahead = 4096;
  const bool is_mbox = head_of(path).starts_with(mbox_marker);
  FileSource file(path.string());
  TextDecoder source(file, largest_max_file_size);
  std::string pending;
  std::size_t searched = 0;
  std::vector<char> buffer(std::size_t{1} << 16);
  for (bool has_more = true; has_more;) {
    const std::size_t count = source.read(buffer.data(), buffer.size());
    has_more = count > 0;
    pending.append(buffer.data(), count);
    while (is_mbox) {
      const std::size_t found = pending.find("\nFrom ", searched);
      if (found == std::string::npos || (has_more && found + lookahead > pending.size())) {
        searched = std::max(searched, std::max(pending.size(), lookahead) - lookahead);
        break;
      }
      searched = found + 1;
      if (starts_message(std::string_view(pending).substr(searched, lookahead - 1))) {
        if (!without_preamble(std::string_view(pending).substr(0, searched)).empty()) {
          take(parse_mail(pending.substr(0, searched)));
        }
        pending.erase(0, std::exchange(searched, 0));
      }
    }
    if (pending.size() > largest_message) {
      throw JudgeError(
          located(path.string(), 0, "expected messages of at most 512 MiB, found a larger one"));
    }
  }
  take(parse_mail(std::move(pending)));
}

}  // namespace leaf
