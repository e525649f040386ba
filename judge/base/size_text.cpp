#include "size_text.hpp"

namespace leaf {

std::string describe_size(std::uint64_t bytes, Language language) {
  Phrase unit = bytes == 1 ? Phrase{"byte", "octet"} : Phrase{"bytes", "octets"};
  for (const Phrase larger : {Phrase{"KiB", "Kio"}, Phrase{"MiB", "Mio"}, Phrase{"GiB", "Gio"}}) {
    if (bytes == 0 || bytes % 1024 != 0) {
      break;
    }
    bytes /= 1024;
    unit = larger;
  }
  return std::to_string(bytes) + ' ' + std::string(unit.in(language));
}

}  // namespace leaf
