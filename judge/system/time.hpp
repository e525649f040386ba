// Moments, to the second, in UTC.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "judge/base/language.hpp"

namespace leaf {

using Time = std::chrono::sys_seconds;

Time current_time();

/// ISO 8601 with a zone: "2026-03-01T10:15:00Z", "2026-03-01 11:15 +01:00", "2026-03-01T101500Z".
/// A time with no zone is refused, as it would mean different moments on different machines.
std::optional<Time> parse_time(std::string_view text);

constexpr std::string_view time_form = "a time with its zone, such as 2026-03-01T10:15:00+01:00";

/// "2026-03-01T10:15:00Z".
std::string iso_time(Time time);

/// "2026-03-01 10:15:00 UTC", or in French "01/03/2026 à 10:15:00 UTC".
std::string readable_time(Time time);
std::string readable_time(Time time, Language language);

}  // namespace leaf
