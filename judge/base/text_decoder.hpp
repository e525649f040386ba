// Turns a text file in UTF-8, UTF-16 or UTF-32 into a stream of UTF-8, and enforces its size limit.
#pragma once

#include <cstdint>
#include <string>

#include "byte_source.hpp"

namespace leaf {

/// What the first bytes of a file say that it is.
enum class FileKind { text, rtf, pdf, word, archive };

class TextDecoder final : public ByteSource {
 public:
  /// The text ends early once `source` has given more than `max_bytes`.
  TextDecoder(ByteSource& source, std::uint64_t max_bytes);

  std::size_t read(char* buffer, std::size_t capacity) override;

  [[nodiscard]] FileKind kind() const { return kind_; }

  /// Whether the whole file is over the limit. Skips what has not been read, so ask last.
  bool is_too_large();

 private:
  std::size_t read_raw(char* buffer, std::size_t capacity);
  bool append_raw(std::size_t count);
  [[nodiscard]] char32_t unit_at(std::size_t offset) const;
  void transcode(bool at_end);

  ByteSource& source_;
  std::uint64_t max_bytes_;
  std::uint64_t bytes_seen_ = 0;
  FileKind kind_ = FileKind::text;
  std::size_t unit_size_ = 1;
  bool big_endian_ = false;
  std::string raw_;
  std::string decoded_;
  std::size_t delivered_ = 0;
};

}  // namespace leaf
