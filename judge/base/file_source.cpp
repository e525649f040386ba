// Apart from the other sources, since a browser has no files.
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "byte_source.hpp"
#include "judge_error.hpp"

namespace leaf {
namespace {

[[noreturn]] void throw_unreadable(const std::string& name) {
  const std::string cause = std::generic_category().message(errno);
  throw JudgeError(located(name, 0, "cannot be read: " + cause));
}

}  // namespace

FileSource::FileSource(const std::string& path)
    : name_(path),
      stream_(std::fopen(path.c_str(), "rb"), [](std::FILE* file) { return std::fclose(file); }) {
  if (!stream_) {
    throw_unreadable(name_);
  }
  std::error_code not_a_regular_file;
  const std::uintmax_t bytes = std::filesystem::file_size(path, not_a_regular_file);
  if (!not_a_regular_file) {
    size_ = bytes;
  }
}

FileSource::FileSource(std::FILE* stream, std::string name)
    : name_(std::move(name)), stream_(stream, [](std::FILE* /*borrowed*/) { return 0; }) {}

std::size_t FileSource::read(char* buffer, std::size_t capacity) {
  const std::size_t count = std::fread(buffer, 1, capacity, stream_.get());
  if (std::ferror(stream_.get()) != 0) {
    throw_unreadable(name_);
  }
  return count;
}

}  // namespace leaf
