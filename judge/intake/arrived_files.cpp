#include "judge/intake/arrived_files.hpp"

#include <fcntl.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <map>

#include "judge/base/judge_error.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/intake/attempt_layout.hpp"
#include "judge/submissions/entrant.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {

ArrivedFile Spool::keep(ByteSource& content, std::string path, std::string source) {
  if (!file_) {
    const Path name = new_draft_path(boost::filesystem::temp_directory_path());
    file_ = std::make_shared<const Descriptor>(name, O_RDWR | O_CREAT | O_EXCL);
    boost::filesystem::remove(name);
  }
  const std::uint64_t start = file_->size();
  file_->write(content);
  const std::uint64_t size = file_->size() - start;
  return {std::move(path), std::move(source), [file = file_, start, size] {
            return StoredBytes{size, [=](std::uint64_t offset, char* buffer, std::size_t capacity) {
                                 const std::uint64_t left = size - std::min(size, offset);
                                 return file->read_at(start + offset, buffer,
                                                      std::min<std::uint64_t>(capacity, left));
                               }};
          }};
}

ArrivedFile file_on_disk(const Path& file, std::string path) {
  return {std::move(path), file.string(), [file] { return stored_file(file); }};
}

Unpacking limit_for_many(const StoredBytes& archive, const Unpacking& unpacking) {
  return {std::max(unpacking.max_size, 50 * archive.size), unpacking.task};
}

ArrivedFiles take_out(const ArrivedFile& archive, const Unpacking& unpacking,
                      const std::function<void(const std::string&)>& on_fault) {
  Spool spool;
  ArrivedFiles files;
  const auto fail = [&](const Member& member, Notice::Kind kind, const ArchiveFault& fault) {
    on_fault(located(archive.source + member.inner_path, 0,
                     describe(*unpacking.task, {kind, {}, fault}, Language::en)));
  };
  const auto keep = [&](const Member& member, PeekedSource& content) {
    if (member.type != EntryType::file) {
      fail(member, Notice::Kind::not_a_file, {});
      return;
    }
    files.push_back(
        spool.keep(content, archive.path + '/' + member.name, archive.source + member.inner_path));
  };
  const StoredBytes bytes = archive.open();
  unpack(Path(archive.path).filename().string(), bytes, limit_for_many(bytes, unpacking),
         {keep,
          [&](const Member& member, const ArchiveFault& fault) {
            fail(member, Notice::Kind::bad_archive, fault);
          },
          [](const Member& /*inner*/) { return false; }});
  return files;
}

std::string digest_of(const ArrivedFiles& files, const std::string& mark) {
  AttemptLayout layout;
  std::multimap<std::string, std::string> hashes;
  for (const ArrivedFile& file : files) {
    const Path path = file.path;
    StoredSource content(file.open());
    hashes.emplace(
        with_git_names(layout.place(path.filename().string(), path.parent_path()).string()),
        sha256(content));
  }
  std::string summary = mark + '\n';
  for (const auto& [name, hash] : hashes) {
    summary.append(hash).append(" ").append(name) += '\n';
  }
  return sha256(summary);
}

}  // namespace leaf
