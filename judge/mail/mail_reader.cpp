#include "judge/mail/mail_reader.hpp"

#include <nlohmann/json.hpp>

#include "judge/mail/mail_parser.hpp"

template <>
struct nlohmann::adl_serializer<std::optional<leaf::Time>> {
  static void to_json(json& value, const std::optional<leaf::Time>& time) {
    value = time ? json(time->time_since_epoch().count()) : json();
  }

  static void from_json(const json& value, std::optional<leaf::Time>& time) {
    time = value.is_null()
               ? std::nullopt
               : std::optional(leaf::Time(std::chrono::seconds(value.get<std::int64_t>())));
  }
};

namespace leaf {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(MailAttachment, name, bytes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Correspondent, address, name)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Mail, sender, relay, recipient, reply_to, quoted_sender,
                                   message_id, subject, received, dated, reason_to_skip,
                                   attachments, forwarded, unread, has_link, bytes)

namespace {

// Many times what the largest honest message takes.
constexpr int seconds_for_a_message = 60;

// CBOR, unlike JSON's own text, holds any bytes.
std::string parsed_as_cbor(const std::string& bytes) {
  std::string cbor;
  if (const std::optional<Mail> mail = parse_mail(bytes)) {
    nlohmann::json::to_cbor(*mail, cbor);
  }
  return cbor;
}

}  // namespace

MailReader::MailReader() : worker_(parsed_as_cbor, seconds_for_a_message) {}

std::optional<Mail> MailReader::read(std::string_view bytes) {
  const std::string cbor = worker_.ask(bytes).value_or("");
  return cbor.empty() ? std::nullopt : std::optional(nlohmann::json::from_cbor(cbor).get<Mail>());
}

}  // namespace leaf
