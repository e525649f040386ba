#include "judge/submissions/seven_zip.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "judge/base/archive_fault.hpp"

namespace leaf {
namespace {

constexpr std::size_t signature_header_size = 32;
// Far more than the most entries that an archive may have.
constexpr std::uint64_t largest_header = std::uint64_t{16} << 20;

enum Tag : std::uint8_t {
  end_tag = 0,
  plain_header = 1,
  main_streams = 4,
  files_info = 5,
  pack_info = 6,
  unpack_info = 7,
  sizes_tag = 9,
  checksums_tag = 10,
  folders_tag = 11,
  unpack_sizes = 12,
  packed_header = 23
};

constexpr std::string_view lzma_method = "\3\1\1";
constexpr std::string_view lzma2_method = "\x21";
constexpr std::string_view ppmd_method = "\3\4\1";
constexpr std::string_view aes_method = "\6\xF1\7\1";

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
    value = value << 8U | static_cast<unsigned char>(*byte);
  }
  return value;
}

struct Coder {
  std::string_view method;
  std::string_view properties;

  [[nodiscard]] std::uint64_t memory() const {
    if (method == lzma2_method && !properties.empty()) {
      const auto code = std::min<std::uint64_t>(little_endian(properties.substr(0, 1)), 40);
      return (2 | (code & 1U)) << (code / 2 + 11);
    }
    const bool names_memory =
        (method == lzma_method || method == ppmd_method) && !properties.empty();
    return names_memory ? little_endian(properties.substr(1, 4)) : 0;
  }
};

// The start of a StreamsInfo record. Of its lists, the first items are all that a header needs.
class StreamsReader {
 public:
  explicit StreamsReader(std::string_view bytes) : rest_(bytes) {}

  bool skip(Tag tag) {
    const bool is_there = rest_.starts_with(static_cast<char>(tag));
    rest_.remove_prefix(is_there ? 1 : 0);
    return is_there;
  }

  void read() {
    if (skip(pack_info)) {
      read_pack_info();
    }
    if (!skip(unpack_info)) {
      return;
    }
    require(skip(folders_tag));
    std::uint64_t folders = number();
    require(folders > 0 && skip(end_tag));
    for (; folders > 0; --folders) {
      read_folder();
    }
    require(skip(unpack_sizes));
    unpacked_size = number();
  }

  static void require(bool is_sound) {
    if (!is_sound) {
      throw ArchiveFault(ArchiveFault::Kind::damaged);
    }
  }

  std::uint64_t packed_at = 0;
  std::uint64_t packed_size = 0;
  std::uint64_t unpacked_size = 0;
  std::vector<Coder> coders;

 private:
  std::string_view take(std::uint64_t count) {
    require(count <= rest_.size());
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  unsigned char byte() { return static_cast<unsigned char>(take(1)[0]); }

  // The first byte's leading ones count the bytes that follow, and its other bits are the highest.
  std::uint64_t number() {
    const unsigned char first = byte();
    const int more = std::countl_one(first);
    const std::uint64_t high = more >= 7 ? 0 : std::uint64_t{first & (0x7FU >> more)} << (8 * more);
    return high | little_endian(take(more));
  }

  void read_pack_info() {
    packed_at = number();
    const std::uint64_t streams = number();
    require(skip(sizes_tag));
    for (std::uint64_t stream = 0; stream < streams; ++stream) {
      const std::uint64_t size = number();
      packed_size = stream == 0 ? size : packed_size;
    }
    if (skip(checksums_tag)) {
      std::uint64_t checksums = streams;
      if (byte() == 0) {
        checksums = 0;
        for (const char bits : take((streams + 7) / 8)) {
          checksums += std::popcount(static_cast<unsigned char>(bits));
        }
      }
      take(4 * checksums);
    }
    require(skip(end_tag));
  }

  void read_folder() {
    std::uint64_t inputs = 0;
    std::uint64_t outputs = 0;
    std::uint64_t memory = 0;
    for (std::uint64_t count = number(); count > 0; --count) {
      const unsigned flags = byte();
      Coder& coder = coders.emplace_back(Coder{take(flags & 0xFU), {}});
      inputs += (flags & 0x10U) != 0 ? number() : 1;
      outputs += (flags & 0x10U) != 0 ? number() : 1;
      coder.properties = (flags & 0x20U) != 0 ? take(number()) : "";
      memory = std::max(memory, coder.memory());
    }
    if (memory > most_archive_memory) {
      throw ArchiveFault(ArchiveFault::Kind::memory, most_archive_memory);
    }
    require(outputs > 0 && inputs >= outputs && inputs < rest_.size() + 2);
    // Pairs that bind the coders, and then the packed streams if there are several.
    const std::uint64_t packed = inputs - (outputs - 1);
    for (std::uint64_t left = 2 * (outputs - 1) + (packed > 1 ? packed : 0); left > 0; --left) {
      number();
    }
  }

  std::string_view rest_;
};

std::string unpacked_header(const StoredBytes& bytes, StreamsReader& streams,
                            const std::function<std::string(const PackedHeader&)>& decode) {
  streams.read();
  if (std::ranges::count(streams.coders, aes_method, &Coder::method) > 0) {
    throw ArchiveFault(ArchiveFault::Kind::encrypted);
  }
  StreamsReader::require(streams.coders.size() == 1 && streams.packed_at < bytes.size &&
                         std::max(streams.packed_size, streams.unpacked_size) <= largest_header);
  const auto [method, properties] = streams.coders[0];
  std::string packed = bytes.slice(signature_header_size + streams.packed_at, streams.packed_size);
  if (method != lzma_method && method != lzma2_method) {
    return packed;
  }
  return decode(
      {method == lzma2_method, std::string(properties), std::move(packed), streams.unpacked_size});
}

}  // namespace

std::uint64_t check_seven_zip(const StoredBytes& bytes,
                              const std::function<std::string(const PackedHeader&)>& decode) {
  const std::string start = bytes.slice(0, signature_header_size);
  StreamsReader::require(start.size() == signature_header_size);
  const std::uint64_t offset = little_endian(std::string_view(start).substr(12, 8));
  const std::uint64_t size = little_endian(std::string_view(start).substr(20, 8));
  if (size == 0) {
    return 0;
  }
  StreamsReader::require(offset < bytes.size && size <= largest_header);
  std::string header = bytes.slice(signature_header_size + offset, size);
  if (StreamsReader outer(header); outer.skip(packed_header)) {
    header = unpacked_header(bytes, outer, decode);
  }
  StreamsReader streams(header);
  StreamsReader::require(streams.skip(plain_header));
  if (streams.skip(main_streams)) {
    streams.read();
  } else {
    // Only the list of files may come instead: anything else would hide the streams behind it.
    StreamsReader::require(streams.skip(files_info) || streams.skip(end_tag));
  }
  return header.size();
}

}  // namespace leaf
