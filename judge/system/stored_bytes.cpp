#include "judge/system/stored_bytes.hpp"

#include <fcntl.h>

#include <algorithm>
#include <memory>

#include "judge/system/descriptor.hpp"

namespace leaf {
namespace {

std::string read_up_to(std::size_t count,
                       const std::function<std::size_t(std::size_t, char*, std::size_t)>& read) {
  std::string bytes(count, '\0');
  std::size_t filled = 0;
  for (std::size_t more = 1; more > 0 && filled < count; filled += more) {
    more = read(filled, &bytes[filled], count - filled);
  }
  bytes.resize(filled);
  return bytes;
}

}  // namespace

std::string StoredBytes::slice(std::uint64_t offset, std::size_t count) const {
  return read_up_to(std::min<std::uint64_t>(count, size - std::min(offset, size)),
                    [&](std::size_t done, char* buffer, std::size_t capacity) {
                      return read_at(offset + done, buffer, capacity);
                    });
}

StoredBytes stored_file(const Path& path, int flags) {
  const auto file = std::make_shared<const Descriptor>(path, O_RDONLY | flags);
  return {file->size(), [file](std::uint64_t offset, char* buffer, std::size_t capacity) {
            return file->read_at(offset, buffer, capacity);
          }};
}

StoredBytes stored_text(std::string bytes) {
  const auto text = std::make_shared<const std::string>(std::move(bytes));
  return {text->size(), [text](std::uint64_t offset, char* buffer, std::size_t capacity) {
            return text->copy(buffer, capacity, std::min<std::uint64_t>(offset, text->size()));
          }};
}

std::size_t StoredSource::read(char* buffer, std::size_t capacity) {
  const std::size_t count = bytes_.read_at(position_, buffer, capacity);
  position_ += count;
  return count;
}

std::string_view PeekedSource::head() {
  if (!head_) {
    head_ = read_up_to(head_size, [&](std::size_t /*done*/, char* buffer, std::size_t capacity) {
      return source_.read(buffer, capacity);
    });
  }
  return *head_;
}

std::string_view PeekedSource::head(std::size_t size) {
  if (const std::size_t known = head().size(); known >= head_size && known < size) {
    head_->append(
        read_up_to(size - known, [&](std::size_t /*done*/, char* buffer, std::size_t capacity) {
          return source_.read(buffer, capacity);
        }));
  }
  return *head_;
}

std::size_t PeekedSource::read(char* buffer, std::size_t capacity) {
  if (!head_ || delivered_ == head_->size()) {
    return source_.read(buffer, capacity);
  }
  const std::size_t count = head_->copy(buffer, capacity, delivered_);
  delivered_ += count;
  return count;
}

}  // namespace leaf
