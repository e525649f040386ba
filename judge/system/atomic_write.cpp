#include "judge/system/atomic_write.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <boost/filesystem/operations.hpp>
#include <cerrno>
#include <system_error>
#include <vector>

#include "judge/rules/judge_error.hpp"

namespace leaf {
namespace {

namespace fs = boost::filesystem;

// Boost.Filesystem has no fsync, so the writing itself is POSIX.
class Descriptor {
 public:
  Descriptor(const Path& path, int flags) : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
    require(number_ >= 0);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { ::close(number_); }

  static void require(bool has_succeeded) {
    if (!has_succeeded) {
      throw std::system_error(errno, std::generic_category());
    }
  }

  void write(ByteSource& content) const {
    std::vector<char> buffer(std::size_t{1} << 16);
    while (const std::size_t count = content.read(buffer.data(), buffer.size())) {
      for (std::size_t done = 0; done < count;) {
        const ssize_t written = ::write(number_, buffer.data() + done, count - done);
        require(written >= 0 || errno == EINTR);
        done += written > 0 ? static_cast<std::size_t>(written) : 0;
      }
    }
  }

  // Some file systems cannot sync a folder, and say EINVAL.
  void sync() const { require(::fsync(number_) == 0 || errno == EINVAL); }

  void copy_permissions_of(const Path& path) const {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0) {
      ::fchmod(number_, status.st_mode & ACCESSPERMS);
    }
  }

 private:
  int number_;
};

void replace(const Path& path, ByteSource& content) {
  const Path folder = path.has_parent_path() ? path.parent_path() : Path(".");
  const Path draft = folder / fs::unique_path(".leaf-%%%%%%%%%%%%.tmp");
  const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL);
  try {
    file.copy_permissions_of(path);
    file.write(content);
    file.sync();
    Descriptor::require(::rename(draft.c_str(), path.c_str()) == 0);
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
  Descriptor(folder, O_RDONLY | O_DIRECTORY).sync();
}

}  // namespace

void write_atomically(const Path& path, ByteSource& content) {
  try {
    const EntryType type = target_type(path);
    if (type == EntryType::special || type == EntryType::folder) {
      Descriptor(path, O_WRONLY).write(content);
    } else {
      replace(type == EntryType::file ? fs::canonical(path) : path, content);
    }
  } catch (const std::system_error& error) {
    throw JudgeError(located(path.string(), 0, "cannot be written: " + error.code().message()));
  }
}

void write_atomically(const Path& path, std::string_view content) {
  MemorySource source(content);
  write_atomically(path, source);
}

void write_if_changed(const Path& path, std::string_view content) {
  if (target_type(path) != EntryType::file || read_file(path) != content) {
    create_folders(path.parent_path());
    write_atomically(path, content);
  }
}

void remove_drafts(const Path& folder) {
  for (const Path& path : list_folder(folder)) {
    if (path.filename().string().starts_with(".leaf-") && path.extension() == ".tmp") {
      boost::system::error_code left_for_next_time;
      fs::remove_all(path, left_for_next_time);
    }
  }
}

void create_folders(const Path& folder) {
  if (folder.empty() || target_type(folder) == EntryType::folder) {
    return;
  }
  boost::system::error_code error;
  fs::create_directories(folder, error);
  if (error) {
    throw JudgeError(located(folder.string(), 0, "cannot be created: " + error.message()));
  }
}

}  // namespace leaf
