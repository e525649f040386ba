// Bytes that can be read again and in any order, wherever they are.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "judge/system/files.hpp"

namespace leaf {

struct StoredBytes {
  std::uint64_t size = 0;
  std::function<std::size_t(std::uint64_t offset, char* buffer, std::size_t capacity)> read_at;

  /// Fewer at the end.
  [[nodiscard]] std::string slice(std::uint64_t offset, std::size_t count) const;
};

/// Keeps the file open. `flags` are added to those of open().
StoredBytes stored_file(const Path& path, int flags = 0);

StoredBytes stored_text(std::string bytes);

class StoredSource final : public ByteSource {
 public:
  explicit StoredSource(StoredBytes bytes) : bytes_(std::move(bytes)) {}

  std::size_t read(char* buffer, std::size_t capacity) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return bytes_.size; }

 private:
  StoredBytes bytes_;
  std::uint64_t position_ = 0;
};

/// A source whose first bytes can be looked at before it is read.
class PeekedSource final : public ByteSource {
 public:
  /// Enough for the signature of any format, and for the first headers of an e-mail.
  static constexpr std::size_t head_size = 16384;

  explicit PeekedSource(ByteSource& source) : source_(source) {}

  /// Ask before the first read.
  std::string_view head();
  /// The same, and at least `size` bytes if there are so many.
  std::string_view head(std::size_t size);

  std::size_t read(char* buffer, std::size_t capacity) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return source_.size(); }

 private:
  ByteSource& source_;
  std::optional<std::string> head_;
  std::size_t delivered_ = 0;
};

}  // namespace leaf
