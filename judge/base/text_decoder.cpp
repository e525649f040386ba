#include "text_decoder.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "unicode.hpp"

namespace leaf {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t head_size = 64;
constexpr std::size_t chunk_size = std::size_t{1} << 16;

bool has_prefix(std::string_view bytes, std::string_view prefix) {
  return bytes.substr(0, prefix.size()) == prefix;
}

FileKind kind_of(std::string_view head) {
  if (has_prefix(head, "PK\3\4")) {
    // Office files are zip archives, told apart by the name of their first entry.
    for (const auto entry : {"[Content_Types]"sv, "_rels/"sv, "word/"sv, "mimetype"sv}) {
      if (head.find(entry) != std::string_view::npos) {
        return FileKind::word;
      }
    }
    return FileKind::archive;
  }
  constexpr std::array<std::pair<std::string_view, FileKind>, 8> signatures = {{
      {"{\\rtf", FileKind::rtf},
      {"%PDF-", FileKind::pdf},
      {"\xD0\xCF\x11\xE0", FileKind::word},
      {"\x1F\x8B", FileKind::archive},
      {"BZh", FileKind::archive},
      {"\xFD\x37zXZ", FileKind::archive},
      {"7z\xBC\xAF", FileKind::archive},
      {"Rar!", FileKind::archive},
  }};
  for (const auto& [signature, kind] : signatures) {
    if (has_prefix(head, signature)) {
      return kind;
    }
  }
  return FileKind::text;
}

struct Encoding {
  std::size_t unit_size;
  bool big_endian;
};

// Without a byte-order mark, the zero bytes around the first character give the encoding away.
Encoding encoding_of(std::string_view head) {
  if (head.size() >= 4 && head.substr(2, 2) == "\0\0"sv &&
      (head[1] == 0 || has_prefix(head, "\xFF\xFE"))) {
    return {4, false};
  }
  if (has_prefix(head, "\0\0"sv)) {
    return {4, true};
  }
  if (has_prefix(head, "\xFF\xFE") || (head.size() >= 2 && head[1] == 0)) {
    return {2, false};
  }
  if (has_prefix(head, "\xFE\xFF") || has_prefix(head, "\0"sv)) {
    return {2, true};
  }
  return {1, false};
}

}  // namespace

TextDecoder::TextDecoder(ByteSource& source, std::uint64_t max_bytes)
    : source_(source), max_bytes_(max_bytes) {
  if (const std::uint64_t size = source.size().value_or(0); size > max_bytes) {
    bytes_seen_ = size;
  }
  while (raw_.size() < head_size && append_raw(head_size - raw_.size())) {
  }
  kind_ = kind_of(raw_);
  const Encoding encoding = encoding_of(raw_);
  unit_size_ = encoding.unit_size;
  big_endian_ = encoding.big_endian;
  if (unit_size_ == 1) {
    decoded_.swap(raw_);
  }
}

std::size_t TextDecoder::read(char* buffer, std::size_t capacity) {
  while (delivered_ == decoded_.size()) {
    if (unit_size_ == 1) {
      return read_raw(buffer, capacity);
    }
    const bool at_end = !append_raw(chunk_size);
    if (raw_.empty()) {
      return 0;
    }
    transcode(at_end);
  }
  const std::size_t count = decoded_.copy(buffer, capacity, delivered_);
  delivered_ += count;
  return count;
}

bool TextDecoder::is_too_large() {
  if (!source_.size()) {
    do {
      raw_.clear();
    } while (append_raw(chunk_size));
  }
  return bytes_seen_ > max_bytes_;
}

std::size_t TextDecoder::read_raw(char* buffer, std::size_t capacity) {
  if (bytes_seen_ > max_bytes_) {
    return 0;
  }
  const std::size_t count = source_.read(buffer, capacity);
  bytes_seen_ += count;
  return count;
}

bool TextDecoder::append_raw(std::size_t count) {
  const std::size_t kept = raw_.size();
  raw_.resize(kept + count);
  raw_.resize(kept + read_raw(&raw_[kept], count));
  return raw_.size() > kept;
}

char32_t TextDecoder::unit_at(std::size_t offset) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_size_; ++i) {
    const char byte = raw_[offset + (big_endian_ ? i : unit_size_ - 1 - i)];
    unit = unit << 8U | static_cast<unsigned char>(byte);
  }
  return unit;
}

void TextDecoder::transcode(bool at_end) {
  decoded_.clear();
  delivered_ = 0;
  std::size_t offset = 0;
  for (; offset + unit_size_ <= raw_.size(); offset += unit_size_) {
    char32_t character = unit_at(offset);
    if (unit_size_ == 2 && (character & 0xFC00U) == 0xD800U) {
      const bool has_next = offset + 4 <= raw_.size();
      if (!has_next && !at_end) {
        break;
      }
      if (has_next && (unit_at(offset + 2) & 0xFC00U) == 0xDC00U) {
        offset += 2;
        character = 0x10000 + ((character & 0x3FFU) << 10U | (unit_at(offset) & 0x3FFU));
      }
    }
    append_utf8(decoded_, character);
  }
  raw_.erase(0, offset);
  if (at_end && !raw_.empty()) {
    // Tools that know nothing of wide text close it with a one-byte newline or Ctrl-Z.
    const bool is_closing = raw_.find_first_not_of("\r\n\x1A") == std::string::npos;
    append_utf8(decoded_, is_closing ? U'\n' : replacement_character);
    raw_.clear();
  }
}

}  // namespace leaf
