#include "judge/system/files.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <boost/filesystem/directory.hpp>
#include <boost/filesystem/operations.hpp>

#include "judge/base/judge_error.hpp"
#include "judge/base/size_text.hpp"

namespace leaf {
namespace {

namespace fs = boost::filesystem;

[[noreturn]] void throw_unreadable(const Path& path, const boost::system::error_code& error) {
  throw JudgeError(located(path.string(), 0, "cannot be read: " + error.message()));
}

EntryType type_of(const fs::file_status& status, const Path& path,
                  const boost::system::error_code& error) {
  switch (status.type()) {
    case fs::file_not_found:
      return EntryType::absent;
    case fs::regular_file:
      return EntryType::file;
    case fs::directory_file:
      return EntryType::folder;
    case fs::symlink_file:
      return EntryType::link;
    case fs::status_error:
      throw_unreadable(path, error);
    default:
      return EntryType::special;
  }
}

}  // namespace

EntryType entry_type(const Path& path) {
  boost::system::error_code error;
  const fs::file_status status = fs::symlink_status(path, error);
  return type_of(status, path, error);
}

EntryType target_type(const Path& path) {
  boost::system::error_code error;
  const fs::file_status status = fs::status(path, error);
  return type_of(status, path, error);
}

bool is_same_file(const Path& a, const Path& b) {
  boost::system::error_code one_is_absent;
  return fs::equivalent(a, b, one_is_absent);
}

std::string change_stamp(const Path& path) {
  struct stat status {};
  ::stat(path.c_str(), &status);
  return fmt::format("{} {} {} {}.{}", status.st_ino, status.st_nlink, status.st_size,
                     status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

std::uint64_t size_of(const Path& path) {
  boost::system::error_code not_a_file;
  const std::uint64_t size = fs::file_size(path, not_a_file);
  return not_a_file ? 0 : size;
}

std::vector<Path> list_folder(const Path& folder) {
  std::vector<Path> entries;
  if (entry_type(folder) == EntryType::absent) {
    return entries;
  }
  boost::system::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    entries.push_back(entry->path());
  }
  if (error) {
    throw_unreadable(folder, error);
  }
  std::ranges::sort(entries, [](const Path& a, const Path& b) { return a.native() < b.native(); });
  return entries;
}

std::string read_all(ByteSource& source, const std::string& name, std::uint64_t max_bytes) {
  std::string bytes;
  std::array<char, 16384> buffer{};
  while (const std::size_t count = source.read(buffer.data(), buffer.size())) {
    bytes.append(buffer.data(), count);
    if (bytes.size() > max_bytes) {
      throw JudgeError(
          located(name, 0, "expected at most " + describe_size(max_bytes) + ", found more"));
    }
  }
  return bytes;
}

std::string read_file(const Path& path) {
  FileSource source(path.string());
  return read_all(source, path.string(), largest_small_file);
}

}  // namespace leaf
