// The one way into submissions/. Files are written to a hidden folder, which a single rename turns
// into a dated attempt; so after a kill or a full disk, the attempt is whole or absent.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "judge/contest/contest_folder.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/time.hpp"

namespace leaf {

/// What the choice of entrant rests on.
enum class Claim {
  stated,
  /// A file's name, which proves nothing: the entrant must be new, or have this very attempt.
  file_name,
  /// An e-mail's sender. If the coach has filed this e-mail under someone else, that stands.
  sender,
};

struct Provenance {
  std::string entrant;
  Time time;
  std::string sender_name;
  /// What tells this apart from another delivery of the same files, such as an e-mail's time. The
  /// same files with the same mark are filed once; with no mark at all, they are always filed.
  std::optional<std::string> mark;
  Claim claim = Claim::stated;
};

struct Filed {
  std::string entrant;
  /// The name of the attempt's folder.
  std::string attempt;
  bool is_new = true;
  bool is_latest = true;
};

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

  /// Keeps the e-mail that the files came in.
  void keep_message(std::string_view bytes);

  /// Returns once the attempt is on disk.
  Filed commit(const Provenance& provenance);

 private:
  [[nodiscard]] Path files() const { return root_ / "attempt"; }
  void open(const Path& path);
  void close_file();
  [[nodiscard]] std::optional<Filed> find_earlier(const Provenance& provenance,
                                                  const std::string& digest) const;
  [[nodiscard]] std::string digest(const std::string& mark) const;

  ContestFolder folder_;
  Path root_;
  // Held so that nobody takes this draft for one that a killed process left.
  std::optional<Descriptor> root_lock_;
  std::optional<Descriptor> file_;
  std::set<std::string> names_;
  std::set<Path> folders_;
};

}  // namespace leaf
