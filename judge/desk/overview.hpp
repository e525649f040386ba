// All that the desk's page shows, as JSON. web/state.js has its shape as a type.
#pragma once

#include <array>
#include <chrono>
#include <mutex>
#include <string>

#include "judge/desk/desk_form.hpp"
#include "judge/server/submission_site.hpp"

namespace leaf {

/// Safe for many threads. It is made again only after a change, and while uploads keep coming, so
/// seldom that it takes at most a twentieth of one processor.
class Overview {
 public:
  /// `constants` go into each.
  Overview(SubmissionSite& site, Json constants) : site_(site) {
    constants_ = std::move(constants);
  }

  /// Just the serial number, if that is the one that the page has `known`.
  std::string since(const std::string& known, Language language);

  /// The next one is fresh, whatever it costs.
  void forget();

 private:
  using Clock = std::chrono::steady_clock;

  struct Made {
    std::string serial;
    std::shared_ptr<const Contest> contest;
    std::weak_ptr<const Snapshot> snapshot;
    std::map<std::string, RefusedUploads> refused;
    std::string stamp;
    Clock::time_point expires;
    std::string text;
  };

  SubmissionSite& site_;
  Json constants_;
  std::mutex mutex_;
  std::uint64_t serial_ = 0;
  // By Language.
  std::array<Made, 2> made_;
};

}  // namespace leaf
