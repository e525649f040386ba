#include "judge/submissions/compression.hpp"

#include <lzma.h>
#include <sys/mman.h>
#include <zlib.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <utility>
#include <vector>

#include "judge/base/archive_fault.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/submissions/seven_zip.hpp"
#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBLZMA, lzma_code);
LEAF_IMPORT(LEAF_LIBLZMA, lzma_end);
LEAF_IMPORT(LEAF_LIBLZMA, lzma_properties_decode);
LEAF_IMPORT(LEAF_LIBLZMA, lzma_raw_decoder);
LEAF_IMPORT(LEAF_LIBLZMA, lzma_stream_decoder);
LEAF_IMPORT(LEAF_LIBZ, inflate);
LEAF_IMPORT(LEAF_LIBZ, inflateEnd);
LEAF_IMPORT(LEAF_LIBZ, inflateInit2_);
LEAF_IMPORT(LEAF_LIBZ, inflateReset);

using namespace std::string_view_literals;

constexpr std::size_t decoding_chunk = std::size_t{1} << 16;
// What a decoder needs beside its dictionary.
constexpr std::uint64_t decoder_overhead = std::uint64_t{1} << 20;

[[noreturn]] void throw_lack_of_memory() {
  throw JudgeError(
      "there is not enough memory to unpack an archive; free some, or use fewer --threads");
}

// Feeds a zlib or liblzma stream, and throws the output away. `step` is false once it is done.
template <typename Stream, typename Step>
std::uint64_t drain(Stream& stream, const StoredBytes& bytes, std::uint64_t most, Step step) {
  std::vector<unsigned char> output(decoding_chunk);
  std::string input;
  std::uint64_t decoded = 0;
  for (std::uint64_t offset = 0; decoded <= most;) {
    if (stream.avail_in == 0) {
      input = bytes.slice(offset, decoding_chunk);
      offset += input.size();
      stream.next_in = reinterpret_cast<unsigned char*>(input.data());
      stream.avail_in = static_cast<unsigned>(input.size());
    }
    stream.next_out = output.data();
    stream.avail_out = decoding_chunk;
    const bool goes_on = step(offset - stream.avail_in);
    decoded += decoding_chunk - stream.avail_out;
    if (!goes_on) {
      break;
    }
  }
  return decoded;
}

std::uint64_t check_gzip(const StoredBytes& bytes, std::uint64_t most) {
  constexpr int gzip_window = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) {
    throw_lack_of_memory();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
  return drain(stream, bytes, most, [&](std::uint64_t offset) {
    const unsigned before = stream.avail_in;
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) {
      throw_lack_of_memory();
    }
    if (status == Z_DATA_ERROR) {
      throw ArchiveFault(ArchiveFault::Kind::damaged);
    }
    if (status != Z_STREAM_END) {
      return status == Z_OK;
    }
    // Files may be joined end to end.
    return packing_of(bytes.slice(offset + before - stream.avail_in, 2)) == Packing::gzip &&
           inflateReset(&stream) == Z_OK;
  });
}

bool goes_on_after(lzma_ret status) {
  if (status == LZMA_MEM_ERROR) {
    throw_lack_of_memory();
  }
  if (status == LZMA_MEMLIMIT_ERROR) {
    throw ArchiveFault(ArchiveFault::Kind::memory, most_archive_memory);
  }
  return status == LZMA_OK;
}

// Each block names its own dictionary, so they are all gone through.
std::uint64_t check_xz(const StoredBytes& bytes, std::uint64_t most) {
  lzma_stream stream{};
  const std::unique_ptr<lzma_stream, void (*)(lzma_stream*)> owner(&stream, lzma_end);
  goes_on_after(
      lzma_stream_decoder(&stream, most_archive_memory + decoder_overhead, LZMA_CONCATENATED));
  return drain(stream, bytes, most, [&](std::uint64_t /*offset*/) {
    return goes_on_after(lzma_code(&stream, LZMA_RUN));
  });
}

std::string decode_header(const PackedHeader& header) {
  std::array<lzma_filter, 2> filters = {
      {{header.is_lzma2 ? LZMA_FILTER_LZMA2 : LZMA_FILTER_LZMA1, nullptr},
       {LZMA_VLI_UNKNOWN, nullptr}}};
  const auto octets = [](const std::string& text) {
    return reinterpret_cast<const std::uint8_t*>(text.data());
  };
  std::string decoded(header.size, '\0');
  lzma_stream stream{};
  const std::unique_ptr<lzma_stream, void (*)(lzma_stream*)> owner(&stream, lzma_end);
  const bool has_options = goes_on_after(lzma_properties_decode(
      filters.data(), nullptr, octets(header.properties), header.properties.size()));
  const std::unique_ptr<void, void (*)(void*)> options(filters[0].options, std::free);
  if (!has_options || !goes_on_after(lzma_raw_decoder(&stream, filters.data()))) {
    throw ArchiveFault(ArchiveFault::Kind::damaged);
  }
  stream.next_in = octets(header.bytes);
  stream.avail_in = header.bytes.size();
  stream.next_out = reinterpret_cast<std::uint8_t*>(decoded.data());
  stream.avail_out = decoded.size();
  goes_on_after(lzma_code(&stream, LZMA_RUN));
  return decoded;
}

}  // namespace

Packing packing_of(std::string_view head) {
  constexpr std::array<std::pair<std::string_view, Packing>, 12> signatures = {{
      {"PK\3\4", Packing::zip},
      {"PK\5\6", Packing::zip},
      {"PK\7\x08", Packing::zip},
      {"7z\xBC\xAF", Packing::seven_zip},
      {"Rar!\x1A\7", Packing::rar},
      {"\x1F\x8B", Packing::gzip},
      {"\xFD\x37zXZ", Packing::xz},
      {"\x28\xB5\x2F\xFD", Packing::zstd},
      {"\4\x22\x4D\x18", Packing::lz4},
      {"LZIP\1", Packing::lzip},
      {"\x1F\x9D", Packing::compress},
      {"MSCF\0"sv, Packing::cabinet},
  }};
  for (const auto& [signature, packing] : signatures) {
    if (head.starts_with(signature)) {
      return packing;
    }
  }
  if (head.starts_with("BZh") && head.size() > 4 && head[4] == '1') {
    return Packing::bzip2;
  }
  constexpr std::size_t tar_signature_at = 257;
  return head.size() > tar_signature_at && head.substr(tar_signature_at).starts_with("ustar")
             ? Packing::tar
             : Packing::none;
}

std::uint64_t check_compression(const StoredBytes& bytes, std::uint64_t most) {
  switch (packing_of(bytes.slice(0, 8))) {
    case Packing::gzip:
      return check_gzip(bytes, most);
    case Packing::xz:
      return check_xz(bytes, most);
    case Packing::seven_zip:
      return check_seven_zip(bytes, decode_header);
    default:
      return 0;
  }
}

void blame_lack_of_memory() {
  constexpr std::size_t plenty = 4 * most_archive_memory;
  void* trial = mmap(nullptr, plenty, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (trial == MAP_FAILED) {
    throw_lack_of_memory();
  }
  munmap(trial, plenty);
}

}  // namespace leaf
