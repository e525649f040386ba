// After a signature and a key come attributes, each with a length and a checksum. Some of them hold
// a list of properties. All numbers are little-endian. Comments give the specification's names.
#include "judge/mail/tnef.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

#include "judge/system/code_pages.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

using namespace std::string_view_literals;

enum class Attribute : std::uint32_t {
  from = 0x00008000,                    // attFrom
  title = 0x00018010,                   // attAttachTitle
  data = 0x0006800F,                    // attAttachData
  attachment_start = 0x00069002,        // attAttachRendData
  message_properties = 0x00069003,      // attMsgProps
  attachment_properties = 0x00069005,   // attAttachment
  code_page = 0x00069007,               // attOemCodepage
  original_message_class = 0x00070600,  // attOriginalMessageClass
  message_class = 0x00078008,           // attMessageClass
};

enum class Property : std::uint32_t {
  author_name = 0x0042,          // PidTagSentRepresentingName
  author_address = 0x0065,       // PidTagSentRepresentingEmailAddress
  sender_name = 0x0C1A,          // PidTagSenderName
  sender_address = 0x0C1F,       // PidTagSenderEmailAddress
  data = 0x3701,                 // PidTagAttachDataBinary and PidTagAttachDataObject
  short_name = 0x3704,           // PidTagAttachFilename
  long_name = 0x3707,            // PidTagAttachLongFilename
  sender_smtp_address = 0x5D01,  // PidTagSenderSmtpAddress
  author_smtp_address = 0x5D02,  // PidTagSentRepresentingSmtpAddress
};

constexpr std::uint32_t object_type = 0x000D;
constexpr std::uint32_t narrow_text_type = 0x001E;
constexpr std::uint32_t wide_text_type = 0x001F;
constexpr std::uint32_t binary_type = 0x0102;
constexpr std::uint32_t multi_valued_flag = 0x1000;
constexpr std::uint32_t first_named_property = 0x8000;
constexpr std::size_t guid_size = 16;
// IID_IMessage, which is in front of an attached message.
constexpr std::string_view message_interface = "\x07\x03\x02\0\0\0\0\0\xC0\0\0\0\0\0\0\x46"sv;
// In bytes; far more than any name or address has.
constexpr std::size_t longest_text = 2048;

struct Damage : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Every read goes through take(), which is the one check of bounds.
struct Cursor {
  std::string_view rest;

  std::string_view take(std::size_t size) {
    if (size > rest.size()) {
      throw Damage("it is cut short");
    }
    return std::exchange(rest, rest.substr(size)).substr(0, size);
  }

  std::string_view take_padded(std::size_t size) {
    const std::string_view value = take(size);
    take(std::min((4 - size % 4) % 4, rest.size()));
    return value;
  }

  std::uint32_t number(std::size_t size = 4) {
    const std::string_view bytes = take(size);
    std::uint32_t value = 0;
    for (std::size_t index = 0; index < size; ++index) {
      value |= std::uint32_t{static_cast<unsigned char>(bytes[index])} << (8 * index);
    }
    return value;
  }
};

struct PropertyValue {
  std::uint32_t type = narrow_text_type;
  std::string_view bytes;
};

using Properties = std::map<Property, PropertyValue>;

// Nothing if each value gives its own.
std::optional<std::size_t> size_of_type(std::uint32_t type) {
  switch (type) {
    case 0x0002:  // 16-bit integer
    case 0x000B:  // boolean
      return 2;
    case 0x0001:  // null
    case 0x0003:  // 32-bit integer
    case 0x0004:  // float
    case 0x000A:  // error code
      return 4;
    case 0x0005:  // double
    case 0x0006:  // currency
    case 0x0007:  // time in days
    case 0x0014:  // 64-bit integer
    case 0x0040:  // time in ticks
      return 8;
    case 0x0048:
      return guid_size;
    case object_type:
    case narrow_text_type:
    case wide_text_type:
    case binary_type:
      return std::nullopt;
    default:
      throw Damage("a property has an unknown type");
  }
}

// Keeps the single values that have a length, as no others are wanted. Each value takes some bytes,
// so a false count soon ends.
void read_properties(Cursor list, Properties& properties) {
  for (std::uint32_t left = list.number(); left > 0; --left) {
    const std::uint32_t type = list.number(2);
    const std::uint32_t id = list.number(2);
    if (id >= first_named_property) {
      list.take(guid_size);
      const bool is_named_by_text = list.number() != 0;
      const std::uint32_t number_or_length = list.number();
      list.take_padded(is_named_by_text ? number_or_length : 0);
    }
    const bool is_multi_valued = (type & multi_valued_flag) != 0;
    const std::optional<std::size_t> size = size_of_type(type & ~multi_valued_flag);
    for (std::uint32_t values = size && !is_multi_valued ? 1 : list.number(); values > 0;
         --values) {
      const std::string_view bytes = list.take_padded(size ? *size : list.number());
      if (!size && !is_multi_valued) {
        properties[Property{id}] = {type, bytes};
      }
    }
  }
}

std::uint32_t checksum_of(std::string_view bytes) {
  std::uint32_t sum = 0;
  for (const char byte : bytes) {
    sum += static_cast<unsigned char>(byte);
  }
  return sum & 0xFFFF;
}

class TnefReader {
 public:
  TnefMessage read(Cursor stream) {
    guarded([&] {
      if (!is_tnef(stream.take(6))) {
        throw Damage("it has no signature");
      }
      // Gateways leave a line end or padding behind the last attribute.
      while (stream.rest.find_first_not_of("\r\n\0"sv) != std::string_view::npos) {
        read_attribute(stream);
      }
    });
    guarded([&] { end_attachment(); });
    find_sender();
    return std::move(message_);
  }

 private:
  struct Attachment {
    std::string_view title;
    std::optional<std::string_view> data;
    Properties properties;
  };

  template <typename Step>
  void guarded(Step step) {
    try {
      step();
    } catch (const Damage& damage) {
      note(damage.what());
    }
  }

  void note(const std::string& damage) {
    if (message_.damage.empty()) {
      message_.damage = damage;
    }
  }

  // Damage within an attribute leaves those after it readable.
  void read_attribute(Cursor& stream) {
    if (const std::uint32_t level = stream.number(1); level != 1 && level != 2) {
      throw Damage("it has bytes that mean nothing");
    }
    const Attribute id{stream.number()};
    const std::string_view bytes = stream.take(stream.number());
    // Old writers get the checksums of the two classes wrong.
    const bool is_whole = stream.number(2) == checksum_of(bytes) ||
                          id == Attribute::message_class || id == Attribute::original_message_class;
    if (id == Attribute::attachment_start) {
      guarded([&] { end_attachment(); });
      attachment_.emplace();
    }
    if (is_whole) {
      guarded([&] { use(id, bytes); });
    } else {
      note("a checksum is wrong");
    }
  }

  void use(Attribute id, std::string_view bytes) {
    switch (id) {
      case Attribute::code_page:
        code_page_ = "CP" + std::to_string(Cursor{bytes}.number());
        break;
      case Attribute::from:
        read_from({bytes});
        break;
      case Attribute::message_properties:
        read_properties({bytes}, properties_);
        break;
      case Attribute::title:
        attachment(attachment_ && !attachment_->title.empty()).title = bytes;
        break;
      case Attribute::data:
        attachment(attachment_ && attachment_->data).data = bytes;
        break;
      case Attribute::attachment_properties:
        read_properties({bytes},
                        attachment(attachment_ && !attachment_->properties.empty()).properties);
        break;
      default:
        break;
    }
  }

  // If the attribute that starts an attachment is lost, its parts must not replace the last one's.
  Attachment& attachment(bool is_repeated) {
    if (is_repeated || !attachment_) {
      note("an attachment has no start");
      guarded([&] { end_attachment(); });
      attachment_.emplace();
    }
    return *attachment_;
  }

  void end_attachment() {
    if (!attachment_) {
      return;
    }
    Attachment whole = *std::exchange(attachment_, std::nullopt);
    std::string name = text_of(whole.properties[Property::long_name]);
    name = name.empty() ? text_of({narrow_text_type, whole.title}) : name;
    name = name.empty() ? text_of(whole.properties[Property::short_name]) : name;
    // An object's attAttachData is only a placeholder.
    if (const PropertyValue value = whole.properties[Property::data]; value.type == object_type) {
      Cursor object{value.bytes};
      if (object.take(guid_size) == message_interface || is_tnef(object.rest)) {
        message_.messages.push_back(object.rest);
        return;
      }
      whole.data = object.rest;
    } else if (value.type == binary_type && whole.data.value_or("").empty()) {
      whole.data = value.bytes;
    }
    if (whole.data) {
      message_.files.push_back({std::move(name), std::string(*whole.data)});
    } else {
      note((name.empty() ? "an attachment" : printable(name)) + " has no content");
    }
  }

  // A kind and three lengths, and then a name and "SMTP:a@example.org".
  void read_from(Cursor from) {
    from.take(4);
    const std::uint32_t name_size = from.number(2);
    const std::uint32_t address_size = from.number(2);
    const std::string_view name = from.take(name_size);
    const std::string_view address = from.take(address_size);
    properties_.try_emplace(Property::sender_name, PropertyValue{narrow_text_type, name});
    properties_.try_emplace(Property::sender_address,
                            PropertyValue{narrow_text_type, address.substr(address.find(':') + 1)});
  }

  // The author is the From of an e-mail; the sender may only act for them. An address within
  // Exchange, such as "/O=SCHOOL/CN=A", is of no use.
  void find_sender() {
    const auto text = [&](Property id) { return text_of(properties_[id]); };
    const auto address = [&](Property smtp, Property any) {
      const std::string found = text(smtp).empty() ? text(any) : text(smtp);
      return contains(found, "@") && !found.starts_with('/') ? lower_case(found) : "";
    };
    const Correspondent author{address(Property::author_smtp_address, Property::author_address),
                               text(Property::author_name)};
    const Correspondent sender{address(Property::sender_smtp_address, Property::sender_address),
                               text(Property::sender_name)};
    const bool is_sender =
        author.address.empty() && (author.name.empty() || author.name == sender.name);
    message_.sender = is_sender ? sender : author;
  }

  // A unit that means nothing becomes "_", so that the rest of a name still tells its test.
  [[nodiscard]] std::string text_of(const PropertyValue& value) const {
    const bool is_wide = value.type == wide_text_type;
    // Some converters hold a letter back until they see the next.
    const std::string bytes = std::string(value.bytes.substr(0, longest_text)) + '\0' + '\0';
    const char* code_page = is_wide ? "UTF-16LE" : code_page_.c_str();
    if (!is_wide && utf8_length(bytes) == bytes.size()) {
      return bytes.substr(0, bytes.find('\0'));
    }
    std::string text;
    for (std::string_view rest = bytes; !rest.empty() && !contains(text, "\0"sv);) {
      text += take_as_utf8(rest, code_page);
      if (!rest.empty()) {
        // In a code page that iconv lacks, ASCII still holds.
        text += !is_wide && static_cast<unsigned char>(rest[0]) < 0x80 ? rest[0] : '_';
        rest.remove_prefix(std::min<std::size_t>(is_wide ? 2 : 1, rest.size()));
      }
    }
    return text.substr(0, text.find('\0'));
  }

  TnefMessage message_;
  std::string code_page_ = "CP1252";
  Properties properties_;
  std::optional<Attachment> attachment_;
};

}  // namespace

TnefMessage read_tnef(std::string_view bytes) { return TnefReader().read({bytes}); }

}  // namespace leaf
