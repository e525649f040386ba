// Where the parsers get their bytes: a file, memory, or anything else that can be read once.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace leaf {

class ByteSource {
 public:
  virtual ~ByteSource() = default;

  /// Fills a prefix of the buffer and returns its length, which is 0 only at the end.
  virtual std::size_t read(char* buffer, std::size_t capacity) = 0;

  /// The total number of bytes, where that is known without reading them.
  [[nodiscard]] virtual std::optional<std::uint64_t> size() const { return std::nullopt; }
};

/// Reads bytes that the caller keeps alive.
class MemorySource final : public ByteSource {
 public:
  explicit MemorySource(std::string_view bytes) : rest_(bytes), size_(bytes.size()) {}

  std::size_t read(char* buffer, std::size_t capacity) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return size_; }

 private:
  std::string_view rest_;
  std::uint64_t size_;
};

/// Reads a file. A file that cannot be opened or read is a JudgeError.
class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::string& path);
  /// Reads a stream that the caller keeps open, such as stdin.
  FileSource(std::FILE* stream, std::string name);

  std::size_t read(char* buffer, std::size_t capacity) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return size_; }
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
  std::optional<std::uint64_t> size_;
};

}  // namespace leaf
