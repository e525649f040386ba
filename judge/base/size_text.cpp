#include "size_text.hpp"

#include "wording.hpp"

namespace leaf {

std::string describe_size(std::uint64_t bytes, Language language) {
  Phrase unit = bytes == 1 ? wording::byte : wording::bytes;
  for (const Phrase larger : {wording::kibibytes, wording::mebibytes, wording::gibibytes}) {
    if (bytes == 0 || bytes % 1024 != 0) {
      break;
    }
    bytes /= 1024;
    unit = larger;
  }
  return std::to_string(bytes) + ' ' + std::string(unit.in(language));
}

}  // namespace leaf
