// The routes of `leaf serve`. Every response is made from memory: no path of a request is ever
// looked up on disk, so there is no way to ask for a reference or a setting.
#pragma once

#include <atomic>

#include "judge/formats/json.hpp"
#include "judge/report/site.hpp"
#include "judge/server/authenticator.hpp"
#include "judge/server/public_board.hpp"
#include "judge/server/uploads.hpp"

namespace leaf {

class SubmissionSite final : public Service {
 public:
  /// `log` is called from many threads, and is never given a token.
  SubmissionSite(const FolderOpener& open_folder, UploadLimits limits, int threads, const Log& log);

  Reply handle(const Request& request) override;
  Response explain_failure(const std::exception& error) override;

  /// Gives what has just changed in the folder a moment to show, unless uploads are under way.
  /// Says whether it has.
  bool catch_up();
  /// The contest as it is now, for the desk.
  std::shared_ptr<const Snapshot> snapshot();
  std::map<std::string, RefusedUploads> refused_uploads() { return uploads_.refused(); }

 private:
  Response get(const Request& request, const std::string& name);
  void note_opening(const std::string& id);
  std::string status();
  std::optional<std::string> open_file(const std::string& name);
  std::string page(const std::string& path, Json values);

  Log log_;
  LiveContest live_;
  FairShare share_;
  FolderWatcher watcher_;
  Authenticator authenticator_;
  Uploads uploads_;
  PublicBoard board_;
  Files assets_;
  std::atomic<Language> language_;
};

}  // namespace leaf
