#include "judge/system/atomic_write.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <boost/filesystem/operations.hpp>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "judge/base/judge_error.hpp"
#include "judge/system/descriptor.hpp"

namespace leaf {
namespace {

namespace fs = boost::filesystem;

void replace(const Path& path, ByteSource& content, const Path& shown) {
  const Path folder = path.has_parent_path() ? path.parent_path() : Path(".");
  const Path draft = new_draft_path(folder);
  const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL, shown);
  try {
    file.lock();
    if (struct stat status{}; ::stat(path.c_str(), &status) == 0) {
      ::fchmod(file.number(), status.st_mode & ACCESSPERMS);
    }
    file.write(content);
    file.sync();
    move_into_place(draft, path);
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
  sync_folder(folder);
}

}  // namespace

void write_atomically(const Path& path, ByteSource& content) {
  const EntryType type = target_type(path);
  if (type == EntryType::special || type == EntryType::folder) {
    Descriptor(path, O_WRONLY).write(content);
  } else {
    replace(type == EntryType::file ? fs::canonical(path) : path, content, path);
  }
}

void write_atomically(const Path& path, std::string_view content) {
  MemorySource source(content);
  write_atomically(path, source);
}

void replace_quickly(const Path& path, std::string_view content, const Path& draft_folder) {
  const Path draft = new_draft_path(draft_folder);
  Descriptor(draft, O_WRONLY | O_CREAT | O_EXCL, path).write(content);
  move_into_place(draft, path);
}

void write_if_changed(const Path& path, std::string_view content) {
  if (target_type(path) != EntryType::file || read_file(path) != content) {
    create_folders(path.parent_path());
    write_atomically(path, content);
  }
}

Path new_draft_path(const Path& folder) {
  return folder / fs::unique_path(".leaf-%%%%%%%%%%%%.tmp");
}

bool is_draft(const Path& path) {
  return path.filename().string().starts_with(".leaf-") && path.extension() == ".tmp";
}

Path lock_of_draft(const Path& draft) {
  return draft.parent_path() / (draft.stem().string() + "-lock.tmp");
}

void move_into_place(const Path& from, const Path& to) {
  boost::system::error_code error;
  fs::rename(from, to, error);
  if (error) {
    throw JudgeError(located(to.string(), 0, "cannot be written: " + error.message()));
  }
}

bool move_unless_taken(const Path& from, const Path& to) {
  if (::rename(from.c_str(), to.c_str()) == 0) {
    return true;
  }
  if (errno != ENOTEMPTY && errno != EEXIST) {
    throw JudgeError(
        located(to.string(), 0, "cannot be written: " + std::generic_category().message(errno)));
  }
  return false;
}

void remove_drafts(const Path& folder) {
  for (const Path& path : list_folder(folder)) {
    if (!is_draft(path)) {
      continue;
    }
    try {
      // A file is its own lock, and so goes on release.
      const bool is_folder = entry_type(path) == EntryType::folder;
      const LockFile lock(is_folder ? lock_of_draft(path) : path,
                          [](bool /*is_taken*/) { return false; });
      if (is_folder && lock.is_held()) {
        boost::system::error_code left_for_next_time;
        fs::remove_all(path, left_for_next_time);
      }
    } catch (const JudgeError&) {
      // It is left for next time, and harms nothing meanwhile.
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
