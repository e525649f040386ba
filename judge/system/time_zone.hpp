// A contest's local time, from the system's time zone database.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "judge/system/time.hpp"

namespace leaf {

constexpr std::string_view zone_form = "a place such as Europe/Paris or Australia/Sydney";

class TimeZone {
 public:
  /// None: times are shown in UTC, and each that is read must name its own zone.
  TimeZone() = default;

  /// Such as "Europe/Paris" or "UTC". Abbreviations and offsets know nothing of summer time, and
  /// are not taken.
  static std::optional<TimeZone> named(const std::string& name);

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The moments that a text may mean, rising. If it names no zone, there are two in an hour that
  /// summer time repeats, and none in one that it skips.
  [[nodiscard]] std::vector<Time> moments_of(std::string_view text) const;
  /// What such a text should be instead, for a message, if it does not mean exactly one.
  [[nodiscard]] std::string expected_for(std::string_view text) const;

  /// The one moment that it means. Otherwise a JudgeError, which starts with `what`.
  [[nodiscard]] Time moment_of(std::string_view text, const std::string& what) const;

  /// "2026-12-21 18:00:00 CET", or in French "21/12/2026 à 18:00:00 CET".
  [[nodiscard]] std::string readable(Time time, Language language = Language::en) const;

 private:
  [[nodiscard]] std::chrono::seconds offset_at(Time time) const;

  std::string name_ = "UTC";
  // GLib's.
  std::shared_ptr<void> rules_;
};

}  // namespace leaf
