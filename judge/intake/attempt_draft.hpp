// The one way into submissions/. Files are written to a hidden folder, which a single rename turns
// into a dated attempt; so after a kill or a full disk, the attempt is whole or absent.
#pragma once

#include <optional>
#include <string>

#include "judge/contest/contest_folder.hpp"
#include "judge/intake/attempt_layout.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/time.hpp"

namespace leaf {

/// Removes the drafts that killed processes have left.
void remove_abandoned_drafts(const ContestFolder& folder);

class AttemptDraft {
 public:
  explicit AttemptDraft(ContestFolder folder);
  AttemptDraft(const AttemptDraft&) = delete;
  AttemptDraft& operator=(const AttemptDraft&) = delete;
  /// Removes whatever has not been committed.
  ~AttemptDraft();

  /// Starts a file, which append() then fills. Any name is made safe, and none replaces another.
  /// `folders` are those that it was in.
  void start_file(const std::string& name, const Path& folders = {});
  void append(std::string_view bytes);
  void add_file(const std::string& name, ByteSource& content, const Path& folders = {});

  /// Keeps one of leaf's own files: the receipt, or the e-mail that the others came in.
  void keep(std::string_view name, std::string_view bytes);

  /// Files it in the folder `id`, and returns the attempt's name once it is on disk.
  std::string commit(const std::string& id, Time time, bool is_held = false);

 private:
  [[nodiscard]] Path files() const { return root_ / "attempt"; }
  void open(const Path& path);
  void close_file();

  ContestFolder folder_;
  Path root_;
  // Held so that nobody takes this draft for one that a killed process left.
  std::optional<LockFile> root_lock_;
  std::optional<Descriptor> file_;
  AttemptLayout layout_;
};

}  // namespace leaf
