#include "judge/intake/attempt_draft.hpp"

#include <fcntl.h>

#include <boost/filesystem/operations.hpp>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {

void remove_abandoned_drafts(const ContestFolder& folder) {
  if (target_type(folder.submissions()) == EntryType::folder) {
    remove_drafts(folder.submissions());
  }
}

AttemptDraft::AttemptDraft(ContestFolder folder)
    : folder_(std::move(folder)), root_(new_draft_path(folder_.submissions())) {
  create_folders(folder_.submissions());
  root_lock_.emplace(lock_of_draft(root_), [](bool /*is_taken*/) { return true; });
  create_folders(files());
}

AttemptDraft::~AttemptDraft() {
  // NFS cannot remove a folder that holds an open file.
  file_.reset();
  boost::system::error_code left_for_next_time;
  boost::filesystem::remove_all(root_, left_for_next_time);
}

void AttemptDraft::start_file(const std::string& name, const Path& folders) {
  const Path chosen = layout_.place(name, folders);
  create_folders((files() / chosen).parent_path());
  open(chosen);
}

void AttemptDraft::append(std::string_view bytes) { file_.value().write(bytes); }

void AttemptDraft::add_file(const std::string& name, ByteSource& content, const Path& folders) {
  start_file(name, folders);
  file_->write(content);
}

void AttemptDraft::keep(std::string_view name, std::string_view bytes) {
  open(std::string(name));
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

std::string AttemptDraft::commit(const std::string& id, Time time, bool is_held) {
  check_entrant_id(id);
  close_file();
  sync_folder(files());
  for (const std::string& folder : layout_.folders()) {
    sync_folder(files() / folder);
  }

  const Path shelf = is_held ? folder_.held() : folder_.submissions();
  create_folders(shelf);
  const Path entrant = shelf / id;
  const EntryType type = entry_type(entrant);
  if (type != EntryType::absent && type != EntryType::folder) {
    throw JudgeError(
        located(entrant.string(), 0, "expected an entrant's folder, found something else"));
  }
  std::string name = attempt_name(time, 1);
  const Path attempt = root_ / name;
  move_into_place(files(), attempt);
  // The draft becomes the entrant's folder, so that no entrant appears without their attempt. The
  // rename itself settles a race for a name.
  if (type == EntryType::folder || !move_unless_taken(root_, entrant)) {
    for (int sequence = 2; entry_type(entrant / name) != EntryType::absent ||
                           !move_unless_taken(attempt, entrant / name);
         ++sequence) {
      name = attempt_name(time, sequence);
    }
  }
  sync_folder(entrant);
  sync_folder(shelf);
  return name;
}

}  // namespace leaf
