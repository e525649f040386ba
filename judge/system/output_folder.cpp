#include "judge/system/output_folder.hpp"

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <set>
#include <sstream>

#include "judge/base/judge_error.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

// The hashes that each file may have: two of them while an update is under way.
using Manifest = std::map<std::string, std::set<std::string>>;

// Whether every step to the file stays within the folder.
bool is_within(const Path& folder, const Path& name) {
  Path path = folder;
  return name.is_relative() && std::all_of(name.begin(), name.end(), [&](const Path& part) {
           return part != ".." && entry_type(path /= part) != EntryType::link;
         });
}

void read_manifest(const Path& path, Manifest& manifest) {
  std::istringstream lines(entry_type(path) == EntryType::file ? read_file(path) : "");
  for (std::string hash, name; std::getline(lines >> hash >> std::ws, name);) {
    manifest[name.substr(0, name.find('\r'))].insert(hash);
  }
}

void write_manifest(const Path& path, const Manifest& manifest) {
  std::string text;
  for (const auto& [name, hashes] : manifest) {
    for (const std::string& hash : hashes) {
      text.append(hash).append("  ").append(name) += '\n';
    }
  }
  write_if_changed(path, text);
}

void remove_file(const Path& path) {
  boost::system::error_code error;
  if (boost::filesystem::remove(path, error); error) {
    throw JudgeError(located(path.string(), 0, "cannot be removed: " + error.message()));
  }
}

void remove_stale(const Path& folder, const std::string& name, const std::set<std::string>& hashes,
                  std::vector<std::string>& warnings) {
  const Path path = folder / name;
  if (!is_within(folder, name) || entry_type(path) != EntryType::file) {
    return;
  }
  if (!hashes.contains(file_sha256(path))) {
    warnings.push_back(
        located(path.string(), 0, "out of date, and kept because it has been edited"));
    return;
  }
  remove_file(path);
  if (Path(name).has_parent_path()) {
    boost::system::error_code error;
    boost::filesystem::remove(path.parent_path(), error);  // Only if it is empty.
  }
}

}  // namespace

void update_folder(const Path& folder, const Files& files, std::vector<std::string>& warnings,
                   bool hides_list) {
  create_folders(folder);
  const FolderLock lock(folder);
  Path manifest_path = folder / ".leaf-files";
  Path former_path = folder / "leaf-files.sha256";
  if (!hides_list) {
    manifest_path.swap(former_path);
  }
  Manifest either;
  read_manifest(manifest_path, either);
  read_manifest(former_path, either);
  Manifest after;
  std::vector<const std::pair<const std::string, std::string>*> changed;
  for (const auto& file : files) {
    const Path path = folder / file.first;
    const std::string hash = sha256(file.second);
    const EntryType type = entry_type(path);
    const bool is_current = type == EntryType::file && file_sha256(path) == hash;
    const bool is_ours = type == EntryType::absent || is_current ||
                         (type == EntryType::file && either.contains(file.first));
    if (!is_ours || !is_within(folder, file.first)) {
      throw JudgeError(
          located(path.string(), 0,
                  "is in the way, and leaf did not write it; move it, or choose another folder"));
    }
    if (!is_current) {
      changed.push_back(&file);
    }
    after[file.first] = {hash};
    either[file.first].insert(hash);
  }
  write_manifest(manifest_path, either);
  if (entry_type(former_path) == EntryType::file) {
    remove_file(former_path);
  }
  remove_drafts(folder);
  for (const auto* file : changed) {
    create_folders((folder / file->first).parent_path());
    replace_quickly(folder / file->first, file->second, folder);
    if (is_program(file->second)) {
      namespace fs = boost::filesystem;
      fs::permissions(folder / file->first,
                      fs::add_perms | fs::owner_exe | fs::group_exe | fs::others_exe);
    }
  }
  for (const auto& [name, hashes] : either) {
    if (!after.contains(name)) {
      remove_stale(folder, name, hashes, warnings);
    }
  }
  write_manifest(manifest_path, after);
}

}  // namespace leaf
