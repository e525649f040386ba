#include "judge/intake/arrived_files.hpp"

#include <fcntl.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <map>

#include "judge/identity/safe_names.hpp"
#include "judge/intake/attempt_layout.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/entrant.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

std::shared_ptr<const Descriptor> new_spool() {
  const Path path = new_draft_path(boost::filesystem::temp_directory_path());
  auto spool = std::make_shared<const Descriptor>(path, O_RDWR | O_CREAT | O_EXCL);
  boost::filesystem::remove(path);
  return spool;
}

}  // namespace

ArrivedFile file_on_disk(const Path& file, std::string path) {
  return {std::move(path), file.string(), [file] { return stored_file(file); }};
}

ArrivedFile file_in_memory(std::string bytes, std::string path, std::string source) {
  return {std::move(path), std::move(source),
          [stored = stored_text(std::move(bytes))] { return stored; }};
}

std::uint64_t limit_for_many(const StoredBytes& archive, std::uint64_t max_unpacked_size) {
  return std::max(max_unpacked_size, 50 * archive.size);
}

ArrivedFiles take_out(const ArrivedFile& archive, std::uint64_t max_unpacked_size,
                      const std::function<void(const std::string&)>& on_fault) {
  const std::shared_ptr<const Descriptor> spool = new_spool();
  ArrivedFiles files;
  const auto fail = [&](const Member& member, Notice::Kind kind, const Finding& finding) {
    on_fault(located(archive.source + member.inner_path, 0,
                     describe({kind, {}, finding}, Language::en)));
  };
  const auto keep = [&](const Member& member, PeekedSource& content) {
    if (member.type != EntryType::file) {
      fail(member, Notice::Kind::not_a_file, {});
      return;
    }
    const std::uint64_t start = spool->size();
    spool->write(content);
    const std::uint64_t size = spool->size() - start;
    const auto read_at = [spool, start, size](std::uint64_t offset, char* buffer,
                                              std::size_t capacity) {
      return spool->read_at(start + offset, buffer,
                            std::min<std::uint64_t>(capacity, size - std::min(size, offset)));
    };
    files.push_back(
        {archive.path + '/' + member.name, archive.source + member.inner_path, [read_at, size] {
           return StoredBytes{size, read_at};
         }});
  };
  const StoredBytes bytes = archive.open();
  unpack(Path(archive.path).filename().string(), bytes, limit_for_many(bytes, max_unpacked_size),
         {keep,
          [&](const Member& member, const Finding& finding) {
            fail(member, Notice::Kind::bad_archive, finding);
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
