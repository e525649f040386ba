// Any winmail.dat is read to its end, and gives only bytes that it holds.
#include <string>

#include "judge/mail/tnef.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace {

using leaf::testing::insist;

void check_tnef(std::string_view bytes) {
  const leaf::TnefMessage message = leaf::read_tnef(bytes);
  insist(leaf::is_tnef(bytes) || !message.damage.empty());
  for (const leaf::MailAttachment& file : message.files) {
    insist(bytes.find(file.bytes) != std::string_view::npos);
    insist(file.name.find('\0') == std::string::npos);
  }
  for (const std::string_view inner : message.messages) {
    insist(inner.size() < bytes.size());
    check_tnef(inner);
  }
}

// Otherwise hardly any change within an attribute would get past its checksum.
std::string with_right_checksums(std::string bytes) {
  const auto at = [&](std::size_t index) { return static_cast<unsigned char>(bytes[index]); };
  for (std::size_t start = 15; start + 2 <= bytes.size();) {
    const std::size_t end = start + at(start - 4) + std::size_t{256} * at(start - 3);
    if (end + 2 > bytes.size()) {
      break;
    }
    unsigned sum = 0;
    for (std::size_t index = start; index < end; ++index) {
      sum += at(index);
    }
    bytes[end] = static_cast<char>(sum);
    bytes[end + 1] = static_cast<char>(sum >> 8);
    start = end + 11;
  }
  return bytes;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes = leaf::testing::bytes_of(data, size);
  check_tnef(bytes);
  check_tnef(with_right_checksums(std::string(bytes)));
  return 0;
}
