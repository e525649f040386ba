#include "judge/intake/attempt_draft.hpp"

#include <fcntl.h>

#include <boost/filesystem/operations.hpp>
#include <utility>

#include "judge/intake/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {

void remove_abandoned_drafts(const ContestFolder& folder) {
  if (target_type(folder.submissions()) == EntryType::folder) {
    const FolderLock lock(folder.submissions());
    remove_drafts(folder.submissions());
  }
}

AttemptDraft::AttemptDraft(ContestFolder folder)
    : folder_(std::move(folder)), root_(new_draft_path(folder_.submissions())), folders_{files()} {
  create_folders(folder_.submissions());
  const FolderLock lock(folder_.submissions());
  create_folders(files());
  root_lock_.emplace(root_, O_RDONLY | O_DIRECTORY).lock();
}

AttemptDraft::~AttemptDraft() {
  boost::system::error_code left_for_next_time;
  boost::filesystem::remove_all(root_, left_for_next_time);
}

void AttemptDraft::start_file(const std::string& name, const Path& folders) {
  Path relative;
  for (const Path& part : folders) {
    relative /= safe_file_name(part.string());
  }
  relative /= safe_file_name(name);
  const auto is_free = [&](const Path& path) {
    for (Path parent = path.parent_path(); !parent.empty(); parent = parent.parent_path()) {
      if (names_.contains(parent.string())) {
        return false;
      }
    }
    return entry_type(files() / path) == EntryType::absent;
  };
  // A second file of one name goes into a numbered folder, where its name still says its test.
  Path chosen = relative;
  for (int copy = 2; !is_free(chosen); ++copy) {
    chosen = std::to_string(copy) / relative;
  }
  for (Path parent = chosen.parent_path(); !parent.empty(); parent = parent.parent_path()) {
    folders_.insert(files() / parent);
  }
  create_folders((files() / chosen).parent_path());
  names_.insert(chosen.string());
  open(chosen);
}

void AttemptDraft::append(std::string_view bytes) { file_.value().write(bytes); }

void AttemptDraft::add_file(const std::string& name, ByteSource& content, const Path& folders) {
  start_file(name, folders);
  file_->write(content);
}

void AttemptDraft::keep_message(std::string_view bytes) {
  open(std::string(message_name));
  append(bytes);
}

void AttemptDraft::open(const Path& path) {
  close_file();
  file_.emplace(files() / path, O_WRONLY | O_CREAT | O_EXCL, folder_.submissions());
}

void AttemptDraft::close_file() {
  if (file_) {
    file_->sync();
    file_.reset();
  }
}

std::string AttemptDraft::digest(const std::string& mark) const {
  std::string summary = mark + '\n';
  for (const std::string& name : names_) {
    summary += file_sha256(files() / name) + ' ' + name + '\n';
  }
  return sha256(summary);
}

std::optional<Filed> AttemptDraft::find_earlier(const Provenance& provenance,
                                                const std::string& digest) const {
  const Path own = folder_.submissions() / provenance.entrant;
  for (const Path& entrant :
       provenance.claim == Claim::sender ? list_folder(folder_.submissions()) : std::vector{own}) {
    if (is_draft(entrant) || entry_type(entrant) != EntryType::folder) {
      continue;
    }
    for (const Path& attempt : list_folder(entrant)) {
      if (entry_type(attempt) == EntryType::folder && read_receipt(attempt).digest == digest) {
        const std::string name = attempt.filename().string();
        const std::vector<ListedAttempt> all = list_entrant("", {entrant}).attempts;
        return Filed{entrant.filename().string(), name, false,
                     all.empty() || all.back().name == name};
      }
    }
  }
  return std::nullopt;
}

Filed AttemptDraft::commit(const Provenance& provenance) {
  check_entrant_id(provenance.entrant);
  const std::string own_digest = provenance.mark ? digest(*provenance.mark) : "";
  if (provenance.mark) {
    open(std::string(receipt_name));
    append(receipt_text({own_digest, provenance.sender_name}));
  }
  close_file();
  for (const Path& folder : folders_) {
    sync_folder(folder);
  }

  const Path entrant = folder_.submissions() / provenance.entrant;
  std::optional<FolderLock> lock(folder_.submissions());
  const EntryType type = entry_type(entrant);
  if (type != EntryType::absent && type != EntryType::folder) {
    throw JudgeError(
        located(entrant.string(), 0, "expected an entrant's folder, found something else"));
  }
  if (const std::optional<Filed> earlier =
          provenance.mark ? find_earlier(provenance, own_digest) : std::nullopt) {
    return *earlier;
  }
  Warnings ignored;
  if (provenance.claim == Claim::file_name &&
      find_entrants(folder_, ignored, provenance.entrant).contains(provenance.entrant)) {
    throw JudgeError(located(entrant.string(), 0,
                             "this entrant exists already, and a file's name does not prove whose "
                             "it is; say so with --entrant"));
  }
  std::string name = attempt_name(provenance.time, 1);
  for (int sequence = 2; entry_type(entrant / name) != EntryType::absent; ++sequence) {
    name = attempt_name(provenance.time, sequence);
  }
  if (type == EntryType::folder) {
    move_into_place(files(), entrant / name);
  } else {
    // The draft becomes the entrant's folder, so that no entrant appears without their attempt.
    move_into_place(files(), root_ / name);
    move_into_place(root_, entrant);
  }
  lock.reset();
  sync_folder(entrant);
  sync_folder(folder_.submissions());
  return {provenance.entrant, name};
}

}  // namespace leaf
